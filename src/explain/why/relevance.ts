import { lastAtMost } from '../../logic/search-sorted.ts';
import type { Recording } from '../scene.ts';
import { type Claim, claimAt, Derivation } from './derivation.ts';

/** What a refutation used. */
export interface Relevance {
  /** Both rising. */
  readonly steps: Int32Array;
  readonly constraints: Int32Array;
  /** For each merge that mattered: which of its facts did. */
  readonly mergedFacts: ReadonlyMap<number, ReadonlySet<number>>;
}

export const mattered = ({ steps }: Relevance, step: number): boolean => steps[lastAtMost(steps, step)] === step;

const [SHOWN, NEEDED] = [1, 2];
const CLAIMS_PER_SLICE = 16;

/** Walks a whole refutation backwards from its last contradiction. Between slices it yields the step it has come to. */
export function* findRelevance(recording: Recording): Generator<number, Relevance> {
  const { history } = recording;
  const { lastStep } = history;
  const derivation = new Derivation(recording);
  const marks = new Uint8Array(lastStep + 1);
  const indices = new Map<number, Set<number>>();
  const constraints = new Set<number>();
  const need = ({ step, index }: Claim): void => {
    marks[step] |= NEEDED;
    if (history.isMerge(step)) indices.set(step, (indices.get(step) ?? new Set()).add(index));
  };
  for (const step of [0, lastStep, ...history.deepenSteps.view()]) marks[step] |= SHOWN;
  need(claimAt(history.stateAt(lastStep).tally.conflictStep));

  let work = 0;
  // Premises come before their claim, so one pass from the end meets every claim after all that need it.
  for (let step = lastStep; step > 0; step--) {
    if (!(marks[step] & NEEDED)) continue;
    if (history.learnStepOf(history.learnedBy(step)) === step) constraints.add(history.learnedBy(step));
    for (const index of indices.get(step) ?? [0]) {
      const premises = derivation.premisesOf(claimAt(step, index));
      for (const claim of [...premises.claims, ...premises.cases]) need(claim);
      for (const constraint of premises.constraints) constraints.add(constraint);
      for (const shown of premises.setting) marks[shown] |= SHOWN;
      if (++work % CLAIMS_PER_SLICE === 0) yield step;
    }
  }
  const steps = new Int32Array(marks.reduce((count, mark) => count + Number(mark > 0), 0));
  for (let step = 0, count = 0; step <= lastStep; step++) if (marks[step] > 0) steps[count++] = step;
  return { steps, constraints: Int32Array.from(constraints).sort(), mergedFacts: indices };
}
