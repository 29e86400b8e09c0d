import { useEffect, useRef, useState } from 'react';
import { type Anchor, locate } from '../../../course/lessons/anchors.ts';
import type { Views } from '../../../course/lessons/lesson.ts';
import { isSameSetup } from '../../../run/same-setup.ts';
import type { Setup } from '../../../run/setup.ts';
import { nextStepOf } from '../../state/finding.ts';
import { getState, lastStepOf, type Store, setState, useStore } from '../../state/store.ts';
import { setViewOptions } from '../../state/views.ts';
import { borrowWorkbench, currentSetup } from '../../state/work.ts';

/** What a lesson wants on the workbench. */
export interface Scene {
  readonly setup: Setup;
  readonly at: Anchor;
  readonly views: Views;
  /** Nothing past its step may be seen. */
  readonly isVeiled: boolean;
}

export interface Staging {
  readonly isReady: boolean;
  /** The step that the scene is at, or why there is none. */
  readonly step?: number;
  readonly fault?: string;
  /** Puts the scene back after the reader has wandered off. */
  readonly restore: () => void;
}

export const isRunOf = (setup: Setup, { info, solvedInput }: Store): boolean =>
  info !== undefined && isSameSetup(setup, { ...info.method, input: solvedInput });

function until(isMet: (store: Store) => boolean, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const check = (store: Store): void => {
      if (!isMet(store)) return;
      stop();
      resolve();
    };
    const stop = useStore.subscribe(check);
    signal.addEventListener('abort', stop);
    check(getState());
  });
}

/** Once the signal aborts, it changes nothing more. */
async function stage(scene: Scene, borrows: boolean, signal: AbortSignal): Promise<Pick<Staging, 'step' | 'fault'>> {
  const { setup, at, views, isVeiled } = scene;
  const before = getState();
  if (borrows) borrowWorkbench(setup);
  const isRefused = ({ refusal }: Store): boolean => refusal !== undefined && refusal !== before.refusal;
  const isOpen = (store: Store): boolean =>
    !store.reading && isRunOf(setup, store) && !(borrows && store.info === before.info);
  const reaches = (store: Store): boolean =>
    store.status?.phase !== 'running' || (typeof at === 'object' && 'step' in at && at.step <= lastStepOf(store));
  await until((store) => isRefused(store) || (isOpen(store) && reaches(store)), signal);
  const { refusal } = getState();
  if (refusal) {
    const why = refusal.kind === 'bad-input' ? refusal.error.message : refusal.message;
    return { fault: `This page’s problem cannot be run: ${why}` };
  }
  const step = await locate(at, {
    lastStep: lastStepOf(getState()),
    next: (moment, from) => nextStepOf([moment], from),
  });
  if (signal.aborted) return {};
  if (step === undefined) return { fault: 'This page points at a step that its run does not reach.' };
  setViewOptions({ why: undefined, cut: undefined, maximised: undefined });
  const tabs = { picture: views[0] ?? 'picture', beside: views[1] ?? '' };
  setState({ target: step, horizon: isVeiled ? step : undefined, playing: false, inspected: undefined, tabs });
  await until(({ frame }) => frame?.step === step, signal);
  return { step };
}

/** Borrows the workbench for a scene, which must keep its identity from one rendering to the next. */
export function useScene(scene: Scene): Staging {
  const [staged, setStaged] = useState<{ scene: Scene; attempt: number } & Pick<Staging, 'step' | 'fault'>>();
  const [attempt, setAttempt] = useState(0);
  const hasBorrowed = useRef(false);
  useEffect(() => {
    const staging = new AbortController();
    const isThere = hasBorrowed.current && isSameSetup(currentSetup(), scene.setup) && isRunOf(scene.setup, getState());
    hasBorrowed.current = true;
    stage(scene, !isThere || getState().refusal !== undefined, staging.signal).then(
      (result) => staging.signal.aborted || setStaged({ scene, attempt, ...result }),
    );
    return () => staging.abort();
  }, [scene, attempt]);
  useEffect(() => () => setState({ horizon: undefined }), []);
  const isReady = staged?.scene === scene && staged.attempt === attempt;
  return {
    ...(isReady && { step: staged.step, fault: staged.fault }),
    isReady,
    restore: () => setAttempt(attempt + 1),
  };
}
