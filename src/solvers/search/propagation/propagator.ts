import type { Clause } from '../arena.ts';

/** A way to find the clauses that have become unit or false. */
export interface Propagator {
  /** Takes in a clause. Everything on the trail has been propagated. */
  attach(clause: Clause): void;
  /** Lets go of every clause. */
  detachAll(): void;
  /** Derives the literals of unit clauses until there are none. Returns a false clause, NONE or PAUSED. */
  propagate(): Clause;
  /** The trail is about to be cut to this length. */
  rewind(length: number): void;
}
