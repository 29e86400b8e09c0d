import { briefOf } from '../explain/brief.ts';
import { MOMENT_NAMES, nameOfMoment, RESOLVENT } from '../explain/moments.ts';
import type { Recording } from '../explain/scene.ts';
import type { Prose } from '../explain/text.ts';
import { KnuthTopic } from '../trace/knuth-notes.ts';
import { type Moment, momentOf } from '../trace/moment.ts';
import { eventAt } from '../trace/read.ts';
import { breakpointsNamed, hitsAny, type StepTest, scan } from './breakpoints.ts';

export interface StepRow {
  readonly step: number;
  readonly moment: Moment;
  readonly brief: Prose;
}

export interface StepList {
  readonly rows: readonly StepRow[];
  /** Where to go on, unless the run's end was reached. */
  readonly resume?: number;
}

/** A word of a search may be a variable, a clause or triplet, a step's number, or the start of a kind of step. */
function testFor(recording: Recording, word: string): StepTest {
  const meanings = breakpointsNamed(recording, word);
  if (meanings.length === 0) {
    for (const moment of [...Object.keys(MOMENT_NAMES), RESOLVENT, KnuthTopic.moves, ...recording.history.log.topics]) {
      const name = nameOfMoment(moment);
      if ([moment, ...name.split(' ')].some((each) => each.startsWith(word.toLowerCase()))) meanings.push({ moment });
    }
  }
  const test = hitsAny(recording, meanings);
  const number = Number(word.replaceAll(',', ''));
  return (event, step) => step === number || test(event, step);
}

/** The steps that match every word of the query. */
export function listSteps(
  recording: Recording,
  from: number,
  direction: 1 | -1,
  count: number,
  query: string,
): StepList {
  const tests = query
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => testFor(recording, word));
  const { steps, resume } = scan(recording, from, direction, count, (event, step) =>
    tests.every((test) => test(event, step)),
  );
  const rows = steps.map((step) => ({
    step,
    moment: recording.explainer.alsoCalled?.(recording, step) ?? momentOf(eventAt(recording.history.log, step)),
    brief: briefOf(recording, step),
  }));
  return { rows, resume };
}
