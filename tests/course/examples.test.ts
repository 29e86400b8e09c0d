import { expect, test } from 'vitest';
import { SHELVES } from '../../src/course/examples.ts';
import { lattice } from '../../src/explain/saturation/abstraction.ts';
import { readProblem } from '../../src/logic/read/read.ts';
import { reportOf } from '../../src/run/report.ts';
import { firstStep, sceneOf, solve } from '../support/runs.ts';
import { CLASSIC_CLAIMS } from './classic-claims.ts';
import { LOOKAHEAD_CLAIMS } from './lookahead-claims.ts';
import { REWRITING_CLAIMS } from './rewriting-claims.ts';

/** What each example's line in the gallery claims, as far as a report can tell. */
const CLAIMS = {
  ...CLASSIC_CLAIMS,
  ...LOOKAHEAD_CLAIMS,
  ...REWRITING_CLAIMS,
  'domain-equivalences': { verdict: 'UNSAT', depth: 0 },
  'domain-implications': { verdict: 'UNSAT', depth: 0 },
  'domain-affine': { verdict: 'UNSAT', depth: 1 },
  'domain-bdd': { verdict: 'UNSAT', depth: 0 },
  'bdd-merge': { verdict: 'UNSAT', stats: { sharedFacts: expect.toSatisfy((count) => count > 0) } },
  'affine-merge': { verdict: 'SAT', stats: { sharedFacts: expect.toSatisfy((count) => count > 0) } },
  'join-loses': { verdict: 'SAT' },
  lattice: { verdict: 'UNSAT', depth: 1 },
  miplono: { verdict: 'UNSAT' },
  multiplexer: { verdict: 'UNSAT', depth: 1 },
  triplets: { verdict: 'SAT' },
  peirce: { verdict: 'UNSAT', depth: 0 },
  distributivity: { verdict: 'UNSAT', depth: 1 },
  'two-circuits': { verdict: 'UNSAT' },
  'two-programs': { verdict: 'UNSAT' },
  'xor-associates': { verdict: 'UNSAT', depth: 2 },
  absorption: { verdict: 'SAT', depth: 0, model: { a: true, b: false } },
  'clause-merge': { verdict: 'SAT' },
  'knuth-first': { model: { 1: false, 2: false, 3: true } },
  rivest: { verdict: 'UNSAT', depth: 2 },
  'rivest-seven': { model: { 1: false, 2: true, 4: true } },
  'waerden-8': { verdict: 'SAT' },
  'waerden-9': { verdict: 'UNSAT', depth: 2 },
  'five-clauses': { verdict: 'UNSAT', stats: { dilemmas: 1 } },
  'harder-resolution': { verdict: 'SAT', depth: expect.toSatisfy((depth) => depth > 0) },
  'first-uip': { learned: [['-4', '21']] },
  'malik-zhang': { learned: expect.arrayContaining([['-7', '-3', '8']]) },
  'eight-clauses': { verdict: 'UNSAT', learned: [['-b', '-a'], ['-a'], ['c']] },
  dpll: { model: { x: false, z: true }, stats: { conflicts: 1 } },
  watches: { verdict: 'UNSAT' },
  restarts: { verdict: 'UNSAT' },
};

test.each(SHELVES.flatMap(({ examples }) => examples))('$title shows what it says', async ({ id, input, method }) => {
  expect(readProblem(input).warnings).toEqual([]);
  expect(reportOf(await solve(input, method), [])).toMatchObject(CLAIMS[id]);
});

test.each([
  ['domain-equivalences', { assignments: 1 }],
  ['domain-implications', { equivalences: 1 }],
  ['domain-affine', { equivalences: 2, implications: 2 }],
  ['domain-bdd', { assignments: 2, equivalences: 2, implications: 1, affine: 2 }],
])('%s needs more depth in the domains below', async (id, depths) => {
  const { input, method } = SHELVES.flatMap(({ examples }) => examples).find((example) => example.id === id);
  for (const [domain, depth] of Object.entries(depths)) {
    expect((await solve(input, { ...method, settings: { domain } })).solver.depth).toBe(depth);
  }
});

test('the first merge of the walk through the lattice rises from ⊥ to a ≡ 1', async () => {
  const { input, method } = SHELVES.flatMap(({ examples }) => examples).find(({ id }) => id === 'lattice');
  const run = await solve(input, method);
  const { moves } = lattice(sceneOf(run, firstStep(run, 'merge')));
  expect(moves.filter(({ by }) => by === 'merge')).toMatchObject([{ from: 0, to: 0b1010 }]);
});
