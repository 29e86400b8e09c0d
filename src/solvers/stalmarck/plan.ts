import type { Literal } from '../../logic/literal.ts';
import type { Verdict } from '../../trace/events.ts';
import type { Work } from '../search/meter.ts';

/** A place in a plan's list of splits, from 1. NO_SPLIT is past its end. */
export type Place = number;
export const NO_SPLIT: Place = 0;

/** Which splits are tried, and how deep. The procedure itself is the same for every plan. */
export interface Plan {
  /** The depth to report, if one describes the search so far. */
  readonly depth?: number;
  /** Readies the next round and returns its k, or ends the run. `progress` tells whether the last round found anything. */
  nextRound(progress: boolean): Work<number | Verdict>;
  /** The first open split from a place on. */
  next(from: Place): Place;
  /** The cases of a split are a ≢ b and a ≡ b. For a variable, b is TRUE. */
  left(place: Place): Literal;
  right(place: Place): Literal;
  /** The greatest k at which a split takes part. It never rises along the list. */
  depthOf(place: Place): number;
  /** Whether a branch starts the list afresh, or goes on after its own split. */
  readonly restarts: boolean;
}
