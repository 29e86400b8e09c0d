import type { TripletKind, Triplets } from './encoding.ts';
import { FALSE, type Literal, negate, positive, TRUE } from './literal.ts';
import type { Partition } from './partition.ts';

/** a ≡ b. */
export type Fact = readonly [Literal, Literal];

/**
 * A simple rule, written over the variables 1, 2 and 3 for a triplet's three places. Every rule is terminal: once its
 * premise and conclusions hold, the triplet is true whatever else happens.
 */
export interface Rule {
  readonly name: string;
  readonly kind: TripletKind;
  readonly premise: Fact;
  readonly conclusions: readonly Fact[];
}

const [P, Q, R] = [1, 2, 3].map(positive);
const rule = (name: string, kind: TripletKind, premise: Fact, ...conclusions: Fact[]): Rule => ({
  name,
  kind,
  premise,
  conclusions,
});

/** p = q ⇔ r says the same whichever of the three stands on the left, so each of its rules comes in three turns. */
const IFF_TURNS = [
  { mark: '', p: P, q: Q, r: R },
  { mark: '′', p: Q, q: P, r: R },
  { mark: '″', p: R, q: P, r: Q },
];

/** The first rule that applies is the one that fires, so this order is part of every trace. */
export const RULES: readonly Rule[] = [
  rule('A', 'and', [P, TRUE], [Q, TRUE], [R, TRUE]),
  rule('B', 'and', [Q, FALSE], [P, FALSE]),
  rule('B′', 'and', [R, FALSE], [P, FALSE]),
  rule('C', 'and', [Q, TRUE], [P, R]),
  rule('C′', 'and', [R, TRUE], [P, Q]),
  rule('D', 'and', [P, negate(Q)], [P, FALSE], [R, FALSE]),
  rule('D′', 'and', [P, negate(R)], [P, FALSE], [Q, FALSE]),
  rule('E', 'and', [Q, R], [P, Q]),
  rule('F', 'and', [Q, negate(R)], [P, FALSE]),
  ...IFF_TURNS.map(({ mark, p, q, r }) => rule(`G${mark}`, 'iff', [p, TRUE], [q, r])),
  ...IFF_TURNS.map(({ mark, p, q, r }) => rule(`H${mark}`, 'iff', [p, FALSE], [q, negate(r)])),
  ...IFF_TURNS.map(({ mark, p, q, r }) => rule(`I${mark}`, 'iff', [q, r], [p, TRUE])),
  ...IFF_TURNS.map(({ mark, p, q, r }) => rule(`J${mark}`, 'iff', [q, negate(r)], [p, FALSE])),
  rule('R1', 'implies', [P, FALSE], [Q, TRUE], [R, FALSE]),
  rule('R2', 'implies', [R, TRUE], [P, TRUE]),
  rule('R3', 'implies', [Q, FALSE], [P, TRUE]),
  rule('R4', 'implies', [Q, TRUE], [P, R]),
  rule('R5', 'implies', [R, FALSE], [P, negate(Q)]),
  rule('R6', 'implies', [P, Q], [P, TRUE], [R, TRUE]),
  rule('R7', 'implies', [Q, R], [P, TRUE]),
];

const indicesFor = (kind: TripletKind): number[] => RULES.flatMap((each, index) => (each.kind === kind ? [index] : []));

/** Indices into RULES. */
export const RULES_FOR: Readonly<Record<TripletKind, readonly number[]>> = {
  and: indicesFor('and'),
  iff: indicesFor('iff'),
  implies: indicesFor('implies'),
};

/** The actual literal for one of a rule's. */
export function putIn(term: Literal, triplets: Triplets, triplet: number): Literal {
  return term <= FALSE ? term : triplets.literals[3 * triplet + (term >> 1) - 1] ^ (term & 1);
}

export function holdsFor(fact: Fact, triplets: Triplets, triplet: number, partition: Pick<Partition, 'find'>): boolean {
  return partition.find(putIn(fact[0], triplets, triplet)) === partition.find(putIn(fact[1], triplets, triplet));
}

/** Whether the triplet is true in every assignment that the partition allows, because a rule has finished with it. */
export function isDone(triplets: Triplets, triplet: number, partition: Pick<Partition, 'find'>): boolean {
  return RULES_FOR[triplets.kinds[triplet]].some(
    (index) =>
      holdsFor(RULES[index].premise, triplets, triplet, partition) &&
      RULES[index].conclusions.every((fact) => holdsFor(fact, triplets, triplet, partition)),
  );
}
