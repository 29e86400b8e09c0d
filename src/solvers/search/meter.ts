import type { EventSink, Verdict } from '../../trace/events.ts';
import type { Solver } from '../solver.ts';

/** A long job. It yields only when the meter is spent, and goes on from there in the next slice. */
export type Work<Result = void> = Generator<void, Result, void>;

/** Returned in place of a clause or a literal: there is none. */
export const NONE = 0;
/** Returned in place of a clause or a literal: the slice ran out, so ask again in the next one. */
export const PAUSED = -1;

/** A long list is gone through this many entries at a time, with a chance to pause after each batch. */
export const BATCH = 8192;

/** The work left in this slice, in clause visits. It says when to pause, and never steers the search. */
export class Meter {
  private left = 0;

  refill(budget: number): void {
    this.left = Math.max(budget, 1);
  }

  charge(work: number): void {
    this.left -= work;
  }

  get spent(): boolean {
    return this.left <= 0;
  }

  /** Charges for `work`, and tells whether it is time to pause. */
  spend(work: number): boolean {
    this.left -= work;
    return this.left <= 0;
  }
}

/** A solver's `advance`, for a search that is one generator. */
export function inSlices(meter: Meter, search: () => Work<Verdict>, sink?: EventSink): Solver['advance'] {
  let running: Work<Verdict> | undefined;
  let verdict: Verdict | undefined;
  return (budget) => {
    if (verdict) return verdict;
    meter.refill(budget);
    running ??= search();
    verdict = running.next().value ?? undefined;
    if (verdict) sink?.finish(verdict);
    return verdict;
  };
}
