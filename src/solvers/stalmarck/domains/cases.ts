import { isConstant, type Literal, negate, TRUE } from '../../../logic/literal.ts';
import { type ClauseList, given, shortest } from '../../../logic/relation.ts';

/**
 * Lemmas after which unit propagation shows `goal`. The premises imply it, and need not be clauses of the proof: it is
 * enough that propagation fails wherever one of them is false. Each lemma closes the first half of a case split.
 */
export function lemmasByCases(goal: readonly Literal[], premises: ClauseList): Literal[][] {
  const lemmas: Literal[][] = [];
  const refute = (denied: readonly Literal[], clauses: ClauseList): void => {
    if (clauses.length === 0) throw new Error('A step does not follow from its premises');
    const [literal] = shortest(clauses);
    if (literal === undefined) return;
    refute([...denied, literal], given(clauses, negate(literal)));
    lemmas.push([...denied, literal]);
    refute([...denied, negate(literal)], given(clauses, literal));
  };
  refute(goal, goal.map(negate).reduce(given, premises));
  return lemmas;
}

/** A proof has no constants. */
export const withoutConstants = (clauses: ClauseList): Literal[][] =>
  clauses.filter((clause) => !clause.includes(TRUE)).map((clause) => clause.filter((literal) => !isConstant(literal)));
