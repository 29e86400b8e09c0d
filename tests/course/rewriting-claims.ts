import { expect } from 'vitest';

/** A conversion has no verdict, so a report tells only its length. `convert.test.ts` checks the clauses. */
const converts = (steps) => ({ verdict: 'UNKNOWN', warnings: [], stats: { steps } });

export const REWRITING_CLAIMS = {
  'nnf-and-cnf': converts(6),
  tseitin: converts(8),
  'plaisted-greenbaum': converts(7),
  'blow-up': converts(9),
  splitting: converts(3),
  'dp-refutation': { verdict: 'UNSAT', learned: [['b'], ['-b', 'c'], ['-b', '-c'], ['c'], ['-c'], []] },
  'dp-model': { verdict: 'SAT', checked: true },
  'dp-growth': { verdict: 'UNSAT', learned: expect.toSatisfy((clauses) => clauses.length > 100) },
  preprocessing: { verdict: 'SAT', stats: { decisions: 0, propagations: 0 } },
};
