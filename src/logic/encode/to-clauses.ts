import { isInCnf } from '../formula.ts';
import { Names } from '../names.ts';
import type { Goal, Problem } from '../problem.ts';
import { asFormula } from './as-formula.ts';
import { distribute, MOST_NNF_LEAVES } from './distribute.ts';
import { encode, type Instance, withGateClauses } from './encode.ts';

export const CNF_METHODS = ['tseitin', 'plaisted-greenbaum', 'distribute'] as const;
export type CnfMethod = (typeof CNF_METHODS)[number];

/** Clauses whose satisfiability is in question need no encoding. */
export const standsAsItIs = (problem: Problem, goal: Goal): boolean => problem.syntax !== 'formula' && goal === 'sat';

/** Where distribution overflows, the instance says so, and its clauses are not to be solved. */
export function toClauses(problem: Problem, goal: Goal, method: CnfMethod): Instance {
  if (standsAsItIs(problem, goal) || method === 'tseitin') return encode(problem, goal, 'clauses');
  if (method === 'plaisted-greenbaum') return withGateClauses(encode(problem, goal, 'and-iff'), true);
  const distributed = distribute(problem.syntax === 'formula' ? problem.formula : asFormula(problem), goal);
  const variableCount = problem.variables.count;
  const encoding = { form: 'clauses', variableCount, clauses: distributed.clauses } as const;
  return { problem, goal, encoding, names: new Names(problem.variables, variableCount), distributed };
}

/** Whether subformulas got names in a formula that is in CNF as written, and small enough for distribution. */
export const namesCnf = ({ named, goal }: Instance): boolean =>
  goal === 'sat' &&
  named !== undefined &&
  named.freshNodes.length > 0 &&
  named.formula.size <= MOST_NNF_LEAVES &&
  isInCnf(named.formula);
