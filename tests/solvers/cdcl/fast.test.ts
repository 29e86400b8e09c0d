import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encode } from '../../../src/logic/encode/encode.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { readProblem } from '../../../src/logic/read/read.ts';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { CORPUS, hasCorpus, readTable } from '../../support/shared.ts';
import { pigeonhole, randomClauses, satisfies } from '../search/problems.ts';
import { solve, solveChecked } from '../search/solve.ts';

const FAST = { preset: 'fast' };
const HURRIED = { ...FAST, 'restart-unit': '3', 'reduce-unit': '10' };
const QUICK_FILES = /\/(aim|dubois|pret|jnh|u?uf50|uf100|flat)\/|\/(ssa|bf|simple|factoring|empty|rivest|sqrt|xor)/;

/** Random clauses that all hold when every odd variable is true and every even one false. */
const planted = (seed, variables) =>
  randomClauses(seed, variables, 6 * variables).filter((clause) => {
    const truths = clause.filter((number) => number > 0 === (Math.abs(number) % 2 === 1)).length;
    // Were clauses that are wholly true kept too, the signs would give the model away.
    return truths === 1 || truths === 2;
  });

test('modes, targets, walks and tiers together keep the protocol, whatever the slices', () => {
  const clauses = pigeonhole(6);
  const { steps, referee, verdict } = solveChecked(cdcl, clauses, { settings: HURRIED, budget: 50 });
  expect(verdict).toBe('UNSAT');
  expect(referee.tally.forget).toBeGreaterThan(3);
  expect(new Set(referee.rankings.map(({ phase }) => phase))).toEqual(new Set(['saved', 'target']));
  expect(solveChecked(cdcl, clauses, { settings: HURRIED, fine: false, scores: false }).steps).toEqual(steps);
});

test('local search shortens the way to a model of a random formula', () => {
  const conflicts = (phase) =>
    [1, 2, 3].reduce((sum, seed) => {
      const clauses = planted(seed, 250);
      const { solver } = solve(cdcl, clauses, { settings: { ...FAST, phase } });
      expect(satisfies(solver.model(), clauses)).toBe(true);
      return sum + solver.counts.conflicts;
    }, 0);
  expect(conflicts('walk')).toBeLessThan(conflicts('target'));
});

test.skipIf(!hasCorpus)('fast gives the known answers on the quick part of the corpus', () => {
  const rows = readTable(join(CORPUS, 'answers.tsv')).filter(({ file }) => QUICK_FILES.test(file));
  expect(rows.length).toBeGreaterThan(50);
  for (const { file, answer } of rows) {
    const { problem } = readProblem(readFileSync(join(CORPUS, file), 'utf8'));
    const { solver, verdict } = solve(cdcl, encode(problem, 'sat', 'clauses').encoding, { settings: FAST });
    expect(verdict, file).toBe(answer);
    if (verdict === 'SAT') expect(evaluate(problem, solver.model()), file).toBe(true);
  }
});
