import type { Assignment, Literal, Variable } from '../../logic/literal.ts';
import type { LIMITS } from '../../trace/saturation-asides.ts';
import type { Meter } from '../search/meter.ts';
import type { Counts } from '../solver.ts';

/** Where 0-saturation stands. `paused` only means that the slice's budget ran out. */
export type Outcome = 'open' | 'contradiction' | 'satisfied' | 'paused';

/** What saturation can know, and how. The procedure itself is the same for every domain. */
export interface Domain {
  readonly meter: Meter;
  readonly counts: Counts;
  /** How many branches are open. */
  readonly level: number;
  /** The literal that stands for its class: a constant, if it has a value. */
  find(literal: Literal): Literal;
  /** Opens a branch, in which it takes the meet with a ≡ b. Neither that nor its opposite is known. */
  assume(a: Literal, b: Literal, opening: number): void;
  /** 0-saturation. */
  propagate(): Outcome;
  /** Moves what the first branch added to the side stack, and rewinds to before it. */
  setAside(failed: boolean): void;
  /**
   * The join of the branch that was set aside last with the current one, in place of both. `failed` tells which were
   * contradictory. Returns how many facts the state has gained since before the split.
   */
  merge(failed: number): number;
  /** After `satisfied`. */
  model(): Assignment;
  /** The classes that hold with no assumption. The state is left as it is. */
  classes(): Literal[][];
}

export const isOpen = (domain: Domain, variable: Variable): boolean => domain.find(variable << 1) > 1;

/** Thrown to end the run with UNKNOWN. */
export class Outgrown extends Error {
  readonly limit: keyof typeof LIMITS;

  constructor(limit: keyof typeof LIMITS) {
    super(limit);
    this.limit = limit;
  }
}
