import type { Assignment, Literal, Variable } from '../../logic/literal.ts';

/** Where 0-saturation stands. `paused` only means that the slice's budget ran out. */
export type Outcome = 'open' | 'contradiction' | 'satisfied' | 'paused';

/** What is left of the current slice. */
export interface Budget {
  left: number;
}

/** What saturation can know, and how. The procedure itself is the same for every domain. */
export interface Domain {
  isOpen(variable: Variable): boolean;
  /** The meet with an open literal. */
  assume(literal: Literal): void;
  /** 0-saturation. */
  propagate(budget: Budget): Outcome;
  mark(): number;
  /** Moves what the first branch added since the mark to the side stack, and rewinds to the mark. */
  setAside(mark: number): void;
  /**
   * The join of the branch that was set aside last with the current one, in place of both. `failed` tells which were
   * contradictory. Returns whether the state grew beyond the mark.
   */
  merge(mark: number, failed: number): boolean;
  /** After `satisfied`. */
  model(): Assignment;
  /** The classes as they stood at the mark. The state is left as it is. */
  classes(mark: number): Literal[][];
}
