import { expect, test } from 'vitest';
import { dpll } from '../../../src/solvers/dpll/descriptor.ts';
import { parse } from '../search/problems.ts';
import { solveChecked } from '../search/solve.ts';

const story = (text, settings = {}) => solveChecked(dpll, parse(text), { settings }).steps.join(', ');

test('choosing x fails; x false and z true satisfy the formula', () => {
  expect(story('(1 2 3)(-1 2)(-2 3)(-1 -2 -3)')).toBe(
    'decide 1, propagate 2 c2, propagate 3 c3, conflict c4, jump 0, flip -1, pure 3, sat',
  );
});

test('Knuth’s first example has the model 001', () => {
  expect([...solveChecked(dpll, parse('(1 -2)(2 3)(-1 -3)(-1 -2 3)')).solver.model()]).toEqual([1, 0, 0, 1]);
});

test('plain backtracking only decides and flips', () => {
  expect(story('(-1)(1 -2)', { preset: 'backtracking' })).toBe(
    'decide 1, conflict c1, jump 0, flip -1, decide 2, conflict c2, jump 1, flip -2, sat',
  );
});

test('a failed probe gives its negation', () => {
  expect(story('(-1 2)(-1 -2)(1 3)', { probe: 'true', pure: 'false' })).toBe(
    'probe 1, propagate 2 c1, conflict c2, jump 0, failed-probe -1, propagate 3 c3, sat',
  );
});

test('backjumping skips a decision that had no part in the conflicts', () => {
  const text = '(2 5)(-1 3 4)(-1 3 -4)(-1 -3 4)(-1 -3 -4)';
  expect(story(text, { pure: 'false' })).toContain('flip -2');
  expect(story(text, { pure: 'false', backjump: 'true' })).toMatch(
    /^decide 1, decide 2, decide 3, .*blame 1 3, jump 2, flip -3, .*blame 1 -3, blame 1, jump 0, flip -1, /,
  );
});
