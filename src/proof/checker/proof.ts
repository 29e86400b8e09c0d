/** What the checker takes and gives. Every literal here is a signed DIMACS number, and none is 0. */

/** Clause i is `literals[starts[i]]` up to `literals[starts[i + 1]]`. */
export interface Cnf {
  readonly starts: Int32Array;
  readonly literals: Int32Array;
}

/** DRAT in memory. */
export interface Proof {
  /** Each step is a header, then its literals. */
  readonly words: Int32Array;
  /** For a proof from a file: where each step begins. Otherwise step i is on line i + 1, as in `dratText`. */
  readonly places?: { readonly unit: 'line' | 'byte'; readonly ofStep: Int32Array };
}

export const headerOf = (size: number, deletion: boolean): number => 2 * size + (deletion ? 1 : 0);
export const sizeIn = (header: number): number => header >> 1;
export const isDeletion = (header: number): boolean => (header & 1) === 1;

/**
 * LRAT in memory, without deletions: lemmas that are all needed, the empty clause last. Input clause i has the id
 * i + 1, and the lemmas' ids follow on.
 */
export interface Derivation {
  /** Where each lemma lies in `words`: its counts of literals and of hints, then those. */
  readonly starts: Int32Array;
  readonly words: Int32Array;
}

export interface Lemma {
  readonly literals: Int32Array;
  /** Ids of clauses that become unit in turn, then of one that is false. A negative id opens a case of a RAT step. */
  readonly hints: Int32Array;
}

export function lemmaAt({ starts, words }: Derivation, index: number): Lemma {
  const first = starts[index] + 2;
  const middle = first + words[first - 2];
  return { literals: words.subarray(first, middle), hints: words.subarray(middle, middle + words[first - 1]) };
}

export interface Refutation {
  readonly ok: true;
  /** The indices of the input clauses that were used, rising. They are unsatisfiable by themselves. */
  readonly core: Int32Array;
  /** How many clauses the proof adds, how many of those were needed, and how many of those are RAT but not RUP. */
  readonly lemmas: number;
  readonly lemmasUsed: number;
  readonly ratLemmas: number;
  readonly cnf: Cnf;
  readonly derivation: Derivation;
}

export type CheckResult = Refutation | { readonly ok: false; readonly reason: string };

/** Thrown inside the checker with the reason for the user. It never leaves `check.ts`. */
export class Rejection extends Error {}

const MOST_LITERALS_SHOWN = 20;

export function describeLemma(literals: Int32Array): string {
  if (literals.length === 0) return 'the empty clause';
  const more = literals.length > MOST_LITERALS_SHOWN ? ' …' : '';
  return `the lemma "${literals.subarray(0, MOST_LITERALS_SHOWN).join(' ')}${more} 0"`;
}
