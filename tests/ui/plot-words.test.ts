import { expect, test } from 'vitest';
import { readExperiment } from '../../src/run/compare/address.ts';
import { cellAt, planOf } from '../../src/run/compare/experiment.ts';
import { medians, satisfiableShares, spreadByFamily, wins } from '../../src/ui/pages/compare/charts/in-words.ts';

const plan = planOf(readExperiment({ p1: 'random-ksat size=10,20 seed=1,2', c1: 'dpll', c2: 'cdcl' }).experiment);
const VALUES = [
  [4, 2],
  [6, 6],
  [Infinity, 30],
  [Infinity, Infinity],
];
const points = Array.from({ length: plan.cellCount }, (_, cell) => {
  const at = cellAt(plan, cell);
  return { ...at, cell, value: VALUES[at.row][at.column], ending: at.row === 0 ? 'SAT' : 'UNSAT' };
});
const data = { plan, points, measure: 'conflicts', pair: [0, 1] };

test('a box is read as its quartiles, with time-outs last', () => {
  expect(spreadByFamily(data)[0]).toMatch(
    /^DPLL on .*: 2 of 4 runs answered. In conflicts: least 4; lower quartile 4; median 6; upper quartile no answer;/,
  );
});

test('a scatter plot is read as wins, ties and problems that neither answered', () => {
  expect(wins(data)).toEqual([
    expect.stringContaining('CDCL is the better on 2, and DPLL on 0; 1 tied, and 1 with no answer from either.'),
  ]);
});

test('growth and threshold are read size by size', () => {
  expect(medians(data).map((line) => line.split(': ')[1])).toEqual([
    '4 at size 10; no answer at size 20.',
    '2 at size 10; 30 at size 20.',
  ]);
  expect(satisfiableShares(data)[0]).toContain('1 of 2 at size 10; 0 of 1 at size 20.');
});
