import { TOO_MUCH_LEARNED } from './learning-limit.ts';

/** The asides and notes of Stålmarck's method. Each is packed with `packLists`, as the lists given here. */
export const Topic = {
  /** [depth level, 1 in the quick series, greatest depth, number of variables], and the first of those variables. */
  envelope: 'envelope',
  /** The constraints in the order of the leaves, then in preorder [from, to, nodes, variables, Conjoined] for each part. */
  clustering: 'clustering',
  /** [tried, kept], then for each of the first few: [Tried], the two branches' diagrams, and their disjunction's. */
  disjunctions: 'disjunctions',
  /** [an index into LIMITS]. */
  outgrown: 'outgrown',
} as const;

export const Conjoined = { untried: 0, yes: 1, tooComplex: 2 } as const;
export const Tried = { kept: 0, alwaysTrue: 1, tooLarge: 2, known: 3 } as const;

/** The depth of the variable at a place in a round's sequence, counted from 1. */
export const depthInEnvelope = (height: number, place: number): number => Math.max(height + 1 - place, 1);

/** Parts are conjoined while nodes × base^variables stays within the threshold. */
export const CLUSTERING = { base: 1.8, threshold: 200 };
export const complexityOf = (nodes: number, variables: number): number => nodes * CLUSTERING.base ** variables;

export const MOST = { variables: 1000, constraints: 50_000, relations: 100_000, width: 200, table: 2_000_000 };

const count = (number: number): string => number.toLocaleString('en');

/** Why a run can end in UNKNOWN before its depth runs out. */
export const LIMITS = {
  variables: `this domain holds at most ${count(MOST.variables)} variables`,
  constraints: `this domain takes at most ${count(MOST.constraints)} clauses or triplets`,
  relations: `this domain holds at most ${count(MOST.relations)} implications, equations or BDDs at once`,
  width: `a BDD may have at most ${count(MOST.width)} variables`,
  table: `one step may build at most ${count(MOST.table)} BDD nodes`,
  nesting: 'the next split would nest deeper than the greatest depth',
  learned: TOO_MUCH_LEARNED,
};
