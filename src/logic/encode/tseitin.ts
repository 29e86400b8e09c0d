import { type Clauses, ClausesBuilder } from '../clauses.ts';
import type { TripletEncoding, TripletKind } from '../encoding.ts';
import { IntList } from '../int-list.ts';
import { FALSE, type Literal, negate, TRUE } from '../literal.ts';

export interface Tseitin {
  readonly clauses: Clauses;
  /** The triplet that each clause helps to define, or -1 for the goal's. */
  readonly clauseTriplets: Int32Array;
}

/**
 * The goal as a unit clause, then the clauses that say what each triplet says. With `byPolarity` it is Plaisted and
 * Greenbaum's encoding: a literal implies its subformula only if an earlier clause holds that literal. That needs each
 * triplet to come after all that use its name, as they do without sharing.
 */
export function tseitin({ triplets, goal, variableCount }: TripletEncoding, byPolarity = false): Tseitin {
  const isUsed = new Uint8Array(2 * variableCount + 2);
  const builder = new ClausesBuilder();
  const clauseTriplets = new IntList();
  const add = (clause: Literal[], triplet: number): void => {
    if (clause.includes(TRUE)) return;
    if (byPolarity) {
      if (triplet >= 0 && !isUsed[negate(clause[0])]) return;
      for (const literal of triplet < 0 ? clause : clause.slice(1)) isUsed[literal] = 1;
    }
    for (const literal of clause) if (literal !== FALSE) builder.addLiteral(literal);
    builder.endClause();
    clauseTriplets.push(triplet);
  };
  add([goal], -1);
  triplets.kinds.forEach((kind, triplet) => {
    const [p, q, r] = triplets.literals.subarray(3 * triplet, 3 * triplet + 3);
    for (const clause of gateClauses(kind, p, q, r)) add(clause, triplet);
  });
  return { clauses: builder.build(), clauseTriplets: clauseTriplets.toArray() };
}

/** Each begins with p or its negation. */
export function gateClauses(kind: TripletKind, p: Literal, q: Literal, r: Literal): Literal[][] {
  if (kind === 'implies') return gateClauses('and', negate(p), q, negate(r));
  const [notP, notQ, notR] = [p, q, r].map(negate);
  if (kind === 'and') {
    return [
      [notP, q],
      [notP, r],
      [p, notQ, notR],
    ];
  }
  return [
    [notP, notQ, r],
    [notP, q, notR],
    [p, notQ, notR],
    [p, q, r],
  ];
}
