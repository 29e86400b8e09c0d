import { expect, test } from 'vitest';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { solve, solveChecked } from './solve.ts';

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

test('the search for a watch goes round a long clause and misses nothing', () => {
  const all = upTo(90);
  // Each of the 90 fails in its own right, so the long clause is falsified in ever different orders.
  const clauses = [
    all,
    ...all.flatMap((x) => [
      [-x, x + 100, x + 200],
      [-x, -x - 100],
      [-x, -x - 200],
    ]),
  ];
  const settings = { order: 'random', phase: 'false', restarts: 'luby', 'restart-unit': '3' };
  expect(solveChecked(cdcl, clauses, { settings }).verdict).toBe('UNSAT');
});

test('falsifying a long clause literal by literal takes linear work', () => {
  const slices = (size) => solve(cdcl, [upTo(size)], { settings: { phase: 'false' }, budget: 100 }).slices;
  expect(slices(20_000)).toBeLessThan(11 * slices(2000));
});
