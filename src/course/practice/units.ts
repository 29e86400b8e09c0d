import { type Literal, negate, TRUE } from '../../logic/literal.ts';

// Exercises are small, so these are the definitions written out, with none of a solver's bookkeeping.

export type Clause = readonly Literal[];

/** The literals that are true. */
export type Values = ReadonlySet<Literal>;

/** A literal on the trail. A decision has no reason. */
export interface Assigned {
  readonly literal: Literal;
  readonly level: number;
  readonly reason?: number;
}

export interface Trail {
  readonly entries: readonly Assigned[];
  /** The clause that is false. */
  readonly conflict?: number;
}

export const notFalse = (clause: Clause, values: Values): Literal[] =>
  clause.filter((each) => !values.has(negate(each)));
export const isSatisfied = (clause: Clause, values: Values): boolean => clause.some((each) => values.has(each));
export const isTautology = (clause: Clause): boolean => clause.some((each) => clause.includes(negate(each)));
export const valuesOf = ({ entries }: Trail): Set<Literal> => new Set(entries.map(({ literal }) => literal));

/** Unit propagation from some decisions, all on level 1, until a clause is false or none is unit. */
export function propagateFrom(clauses: readonly Clause[], decisions: readonly Literal[]): Trail {
  const entries: Assigned[] = decisions.map((literal) => ({ literal, level: 1 }));
  const values = new Set([TRUE, ...decisions]);
  for (let before = -1; before < entries.length; ) {
    before = entries.length;
    for (const [reason, clause] of clauses.entries()) {
      if (isSatisfied(clause, values)) continue;
      const [literal, other] = notFalse(clause, values);
      if (literal === undefined) return { entries, conflict: reason };
      if (other !== undefined) continue;
      values.add(literal);
      entries.push({ literal, level: 1, reason });
    }
  }
  return { entries };
}

/** Values that satisfy the clauses whatever the remaining variables are. */
export function findModel(clauses: readonly Clause[], decisions: readonly Literal[] = []): Values | undefined {
  const trail = propagateFrom(clauses, decisions);
  if (trail.conflict !== undefined) return undefined;
  const values = valuesOf(trail).add(TRUE);
  const open = clauses.filter((clause) => !isSatisfied(clause, values));
  if (open.length === 0) return values;
  const [literal] = notFalse(open[0], values);
  return findModel(open, [...values, literal]) ?? findModel(open, [...values, negate(literal)]);
}

/** Values that satisfy the clauses and falsify one more. There are none exactly when it follows from them. */
export const counterexample = (clauses: readonly Clause[], claim: Clause): Values | undefined =>
  findModel([...claim.map((literal) => [negate(literal)]), ...clauses]);
