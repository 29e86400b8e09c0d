import type { Clauses } from './clauses.ts';
import type { Literal } from './literal.ts';

export type Form = 'and-iff' | 'implication' | 'clauses';

/** p = q ∧ r, p = q ⇔ r, or p ↔ (q → r). */
export type TripletKind = 'and' | 'iff' | 'implies';

export interface Triplets {
  readonly count: number;
  readonly kinds: readonly TripletKind[];
  /** Triplet i is p, q and r at 3i, 3i + 1 and 3i + 2. They may be constants. */
  readonly literals: Int32Array;
}

/** The input's variables come first, then the fresh names. A constraint is a triplet or a clause, by its index. */
export interface TripletEncoding {
  readonly form: 'and-iff' | 'implication';
  readonly variableCount: number;
  readonly triplets: Triplets;
  /** What the goal asserts: the formula's name, or its negation when the question is validity. */
  readonly goal: Literal;
}

export interface ClauseEncoding {
  readonly form: 'clauses';
  readonly variableCount: number;
  readonly clauses: Clauses;
}

/** What a solver is given. */
export type Encoding = TripletEncoding | ClauseEncoding;

export const constraintCount = (encoding: Encoding): number =>
  encoding.form === 'clauses' ? encoding.clauses.count : encoding.triplets.count;
