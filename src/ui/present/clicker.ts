import { useRef, useState } from 'react';
import { PAUSES, type Pause, pauseBetween } from '../../run/pauses.ts';
import { momentAt, nextStepOf } from '../state/finding.ts';
import { cursorOf, getState, stepFrom, useStore } from '../state/store.ts';
import { goTo, goToEnd, stepBy } from '../state/time.ts';

export const ASKING = {
  all: { label: 'Ask at every chance', pauses: PAUSES },
  results: { label: 'Ask, but no decisions', pauses: PAUSES.filter(({ kind }) => kind !== 'decision') },
  never: { label: 'Never ask', pauses: [] },
} as const;
export type Asking = keyof typeof ASKING;

interface Clicker {
  /** What the class is being asked. The next click answers it. */
  readonly question?: string;
  next(): void;
  back(): void;
  /** Goes on to the next question. */
  skip(): void;
}

async function pauseAt(from: number, to: number, pauses: readonly Pause[]): Promise<Pause | undefined> {
  const [now, next] = await Promise.all([momentAt(from), momentAt(to)]);
  return now && next && to > from ? pauseBetween(now, next, pauses) : undefined;
}

export function useClicker(asking: Asking): Clicker {
  const { pauses } = ASKING[asking];
  const cursor = useStore(cursorOf);
  const [shown, show] = useState<{ step: number; question: string }>();
  const open = useRef(shown);
  // Clicks take turns, so that a quick hand cannot jump a question.
  const queue = useRef(Promise.resolve());
  const inTurn = (action: (step: number, isAsked: boolean) => Promise<typeof shown>) => (): void => {
    queue.current = queue.current.then(async () => {
      const step = cursorOf(getState());
      open.current = await action(step, open.current?.step === step);
      show(open.current);
    });
  };
  return {
    question: shown?.step === cursor ? shown.question : undefined,
    next: inTurn(async (step, isAsked) => {
      const pause = isAsked ? undefined : await pauseAt(step, stepFrom(getState(), 1), pauses);
      if (!pause) stepBy(1);
      return pause && { step, question: pause.question };
    }),
    back: inTurn(async (_, isAsked) => {
      if (!isAsked) stepBy(-1);
      return undefined;
    }),
    skip: inTurn(async (from, isAsked) => {
      const moments = pauses.flatMap(({ before }) => before);
      let answer = await nextStepOf(moments, from + (isAsked ? 2 : 1));
      for (; answer !== undefined; answer = await nextStepOf(moments, answer + 1)) {
        const step = stepFrom({ ...getState(), target: answer }, -1);
        const pause = await pauseAt(step, answer, pauses);
        if (!pause) continue;
        goTo(step);
        return { step, question: pause.question };
      }
      goToEnd();
      return undefined;
    }),
  };
}
