import { expect, test } from 'vitest';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { dpll } from '../../../src/solvers/dpll/descriptor.ts';
import { GlueAverages, geometric, innerOuter, luby } from '../../../src/solvers/search/restarts.ts';
import { pigeonhole } from './problems.ts';
import { solveChecked } from './solve.ts';

const first = (count, intervals) => Array.from({ length: count }, () => intervals.next().value);

function lubyByRecursion(i) {
  const half = 2 ** Math.floor(Math.log2(i));
  return i === 2 * half - 1 ? half : lubyByRecursion(i - half + 1);
}

test('reluctant doubling and the recursion give the same Luby sequence', () => {
  expect(first(15, luby(1))).toEqual([1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8]);
  expect(first(2000, luby(3))).toEqual(Array.from({ length: 2000 }, (_, i) => 3 * lubyByRecursion(i + 1)));
});

test('geometric intervals grow by the factor', () => {
  expect(first(4, geometric(100, 1.1))).toEqual([100, 110, 121, 133]);
});

test('inner intervals start over on reaching the outer one', () => {
  expect(first(10, innerOuter(100, 1.1))).toEqual([100, 100, 110, 100, 110, 121, 100, 110, 121, 133]);
});

test('Glucose restarts when glue rises, and then pauses', () => {
  const restarts = new GlueAverages(10, 1.1);
  const dueAfter = (conflicts, glue) => {
    for (let i = 0; i < conflicts; i++) restarts.onConflict(glue);
    return restarts.due;
  };
  expect([dueAfter(500, 5), dueAfter(10, 12)]).toEqual([false, true]);
  restarts.next();
  expect([dueAfter(9, 12), dueAfter(1, 12)]).toEqual([false, true]);
});

test.each([dpll, cdcl])('$id announces each interval, and still finishes', (descriptor) => {
  const settings = { restarts: 'luby', 'restart-unit': '1' };
  const { steps, verdict } = solveChecked(descriptor, pigeonhole(4), { settings, fine: false });
  const announced = steps.filter((step) => step.startsWith('restart')).map((step) => Number(step.split(' ')[2]));
  expect(announced.slice(0, 6)).toEqual([1, 2, 1, 1, 2, 4]);
  expect(verdict).toBe('UNSAT');
});
