import { REWRITING_SHELVES } from '../../src/course/rewriting-examples.ts';
import { ledgerOf } from '../../src/explain/rewriting/ledger.ts';
import { plainMath } from '../../src/explain/text.ts';
import { sceneOf, solve } from './runs.ts';

export const REWRITING_EXAMPLES = REWRITING_SHELVES.flatMap(({ examples }) => examples);

export function solveExample(id, change = {}) {
  const { input, method } = REWRITING_EXAMPLES.find((example) => example.id === id);
  return solve(input, { ...method, ...change });
}

/** The clauses that DP or preprocessing has left after a step, by their numbers. */
export function clausesLeft(run, step) {
  const ledger = ledgerOf(run.recording);
  return [...Array(ledger.numberedAt(step)).keys()].filter((clause) => !ledger.removalOf(clause, step));
}

export const textsOf = (run, clauses) => clauses.map((clause) => plainMath(sceneOf(run, 0).constraintText(clause)));
