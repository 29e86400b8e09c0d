import { diagramClauses, supportOf } from './bdd.ts';
import { clauseAt } from './clauses.ts';
import type { Encoding, TripletKind } from './encoding.ts';
import { FALSE, type Literal, negate, TRUE, type Variable, variableOf } from './literal.ts';
import type { Partition } from './partition.ts';
import type { Fact } from './rules.ts';

/**
 * What a domain can know beyond values and equivalences. Under `implications` it is [a, b] for a → b, under `affine`
 * [a, b, c] for a ⊕ b ⊕ c = 1, and under `bdd` a `Diagram`.
 */
export type Relation = readonly number[];
export type ClauseList = readonly (readonly Literal[])[];

export const variablesOfRelation = (domain: string, relation: Relation): Variable[] =>
  domain === 'bdd' ? supportOf(relation) : relation.map(variableOf);

export function clausesOfRelation(domain: string, relation: Relation): ClauseList {
  if (domain === 'bdd') return diagramClauses(relation);
  if (domain === 'implications') return [[negate(relation[0]), relation[1]]];
  return clausesAgainst(relation, (a, b, c) => a ^ b ^ c);
}

export const clausesOfFact = ([a, b]: Fact): ClauseList => [
  [a, negate(b)],
  [negate(a), b],
];

/** The right side of a triplet, on words of truth values. */
export function gate(kind: TripletKind, q: number, r: number): number {
  if (kind === 'and') return q & r;
  return kind === 'iff' ? ~(q ^ r) : ~q | r;
}

export function clausesOfConstraint(encoding: Encoding, index: number): ClauseList {
  if (encoding.form === 'clauses') return [Array.from(clauseAt(encoding.clauses, index))];
  const { literals, kinds } = encoding.triplets;
  return clausesAgainst(literals.subarray(3 * index, 3 * index + 3), (p, q, r) => ~(p ^ gate(kinds[index], q, r)));
}

/** A clause against each assignment of three literals for which the lowest bit of `holds` is 0. */
function clausesAgainst(literals: ArrayLike<Literal>, holds: (a: number, b: number, c: number) => number): ClauseList {
  const rows = Array.from({ length: 8 }, (_, row) => [row & 1, (row >> 1) & 1, row >> 2]);
  return rows
    .filter(([a, b, c]) => (holds(a, b, c) & 1) === 0)
    .map((row) => row.map((value, i) => literals[i] ^ value));
}

/** What is left of the clauses once every literal is replaced by its representative. */
export function reduced(clauses: ClauseList, partition: Pick<Partition, 'find'>): Literal[][] {
  return clauses.flatMap((clause) => {
    const left = new Set(clause.map((literal) => partition.find(literal)));
    if (left.has(TRUE) || [...left].some((literal) => left.has(negate(literal)))) return [];
    left.delete(FALSE);
    return [[...left]];
  });
}

/** What is left of the clauses once a literal is true. */
export const given = (clauses: ClauseList, literal: Literal): Literal[][] =>
  clauses.filter((clause) => !clause.includes(literal)).map((clause) => clause.filter((l) => l !== negate(literal)));

export const shortest = (clauses: ClauseList): readonly Literal[] =>
  clauses.reduce((best, clause) => (clause.length < best.length ? clause : best));

/** By plain case splitting, for a handful of clauses with no constants. */
export function hasModel(clauses: ClauseList): boolean {
  if (clauses.length === 0) return true;
  const [literal] = shortest(clauses);
  return literal !== undefined && (hasModel(given(clauses, literal)) || hasModel(given(clauses, negate(literal))));
}
