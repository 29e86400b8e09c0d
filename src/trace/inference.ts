import { FALSE, TRUE } from '../logic/literal.ts';
import type { ClauseList, Relation } from '../logic/relation.ts';
import type { Fact } from '../logic/rules.ts';

/** The ways in which the domains that hold relations reason. */
export const INFERENCES = ['local', 'chain', 'equation', 'sum', 'cluster', 'force', 'conjoin'] as const;

/** What a step does to the relations in force. They are numbered from 0, in the order in which the run adds them. */
export interface Change {
  readonly added: readonly Relation[];
  readonly dropped: readonly number[];
}

/** One step of a domain's own reasoning. It gives a fact, a contradiction or a change. */
export interface Inference extends Change {
  readonly how: (typeof INFERENCES)[number];
  /** The clauses or triplets that it uses, and the relations. */
  readonly constraints: readonly number[];
  readonly relations: readonly number[];
  readonly fact?: Fact;
}

export interface Join extends Change {
  /** For a proof: lemmas for the first and the second branch, after which unit propagation shows `clauses` in each. */
  readonly proof?: { readonly branches: readonly ClauseList[]; readonly clauses: ClauseList };
}

export const NO_CHANGE: Change = { added: [], dropped: [] };
export const CONTRADICTION: Fact = [TRUE, FALSE];

export const packLists = (lists: readonly (readonly number[])[]): Int32Array =>
  Int32Array.from(lists.flatMap((list) => [list.length, ...list]));

export function unpackLists(words: Int32Array): number[][] {
  const lists: number[][] = [];
  for (let at = 0; at < words.length; at += words[at] + 1) {
    lists.push(Array.from(words.subarray(at + 1, at + 1 + words[at])));
  }
  return lists;
}
