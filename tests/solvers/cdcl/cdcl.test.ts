import { expect, test } from 'vitest';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { parse, pigeonhole } from '../search/problems.ts';
import { solveChecked } from '../search/solve.ts';

const HANDBOOK = '(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)';
const RIVEST = '(1 2 -3)(2 3 -4)(3 4 1)(4 -1 2)(-1 -2 3)(-2 -3 4)(-3 -4 -1)(-4 1 -2)';

const stepsOf = (text, choose, settings = {}) => solveChecked(cdcl, parse(text), { choose, settings }).steps;
const only = (kinds, steps) => steps.filter((step) => kinds.includes(step.split(' ')[0]));

test('the Handbook’s example resolves back to the UIP x4 and jumps to level 1', () => {
  expect(stepsOf(HANDBOOK, [-21, -31, -1]).slice(0, 14)).toEqual([
    ...['decide -21', 'decide -31', 'decide -1'],
    ...['propagate -2 c1', 'propagate -3 c2', 'propagate 4 c3', 'propagate -5 c4', 'propagate -6 c5'],
    ...['conflict c6', 'resolve -6 c5', 'resolve -5 c4', 'learn -4 21', 'jump 1', 'propagate -4 c7'],
  ]);
});

test('Malik and Zhang’s example learns (-3 -7 8) and jumps to level 2', () => {
  const text = '(1 4)(1 -3 -8)(1 8 12)(2 11)(-7 -3 9)(-7 8 -9)(7 8 -10)(7 10 -12)';
  expect(only(['learn', 'jump'], stepsOf(text, [-1, 3, -2, 7])).slice(0, 2)).toEqual(['learn -7 -3 8', 'jump 2']);
});

test('all eight clauses over a, b, c give ¬a ∨ ¬b, then ¬a, then c', () => {
  const text = '(-1 -2 -3)(-1 -2 3)(-1 2 -3)(-1 2 3)(1 -2 -3)(1 -2 3)(1 2 -3)(1 2 3)';
  expect(only(['learn', 'unsat'], stepsOf(text, [1, 2, -3]))).toEqual(['learn -2 -1', 'learn -1', 'learn 3', 'unsat']);
});

test('Rivest’s clauses are unsatisfiable, and without the last one the model is 01?1', () => {
  expect(solveChecked(cdcl, parse(RIVEST)).verdict).toBe('UNSAT');
  expect(solveChecked(cdcl, parse(RIVEST).slice(0, -1)).solver.model().slice(1).join('')).toMatch(/^01.1$/);
});

test.each([
  ['first-uip', 'learn -4 -2'],
  ['last-uip', 'learn -3 -2'],
  ['decisions', 'learn -3 -1'],
])('the cut %s gives its own clause', (cut, learned) => {
  expect(only(['learn'], stepsOf('(-1 2)(-3 4)(-4 5)(-2 -4 -5)', [], { cut }))[0]).toBe(learned);
});

test('minimisation follows reasons through literals outside the clause', () => {
  const text = '(-1 2)(-2 3)(-1 -4 5)(-3 -4 -5)';
  expect(only(['learn'], stepsOf(text, []))[0]).toBe('learn -4 -1 -3');
  expect(only(['minimize', 'learn'], stepsOf(text, [], { minimize: 'true' }))).toEqual([
    'minimize 3 c2',
    'learn -4 -1',
  ]);
});

test.each(['watched', 'counters', 'scan'])('forgetting keeps the search sound: %s', (propagation) => {
  const settings = { preset: 'minisat', propagation, 'reduce-unit': '5' };
  const { steps, verdict } = solveChecked(cdcl, pigeonhole(5), { settings });
  expect(only(['forget'], steps).length).toBeGreaterThan(3);
  expect(verdict).toBe('UNSAT');
});
