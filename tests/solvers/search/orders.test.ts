import { expect, test } from 'vitest';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { dpll } from '../../../src/solvers/dpll/descriptor.ts';
import { parse, pigeonhole, randomClauses, toNumber } from './problems.ts';
import { solveChecked } from './solve.ts';

const refereeOf = (clauses, settings) => solveChecked(cdcl, clauses, { settings, fine: false }).referee;
const scores = (ranking) => ranking.candidates.map(({ literal, score }) => [toNumber(literal), score]);

const COUNTED = parse('(1 -2 3)(-1 -2 3)(1 -2 4)(-1 -2 -3)(-2 3 5)(4 5)(-4 6)');

test.each([
  ['dlis', [-2, 5], [3, 3]],
  ['moms', [4, 2], [5, 1]],
  ['product', [1, 4], [3, 3]],
])('%s ranks by its counts', (order, best, second) => {
  expect(scores(refereeOf(COUNTED, { order }).rankings[0]).slice(0, 2)).toEqual([best, second]);
});

test('the first cut is the one variable that joins two halves', () => {
  const half = (offset) => pigeonhole(2).map((clause) => clause.map((n) => n + Math.sign(n) * offset));
  const joined = [...half(0), [1, 2, 3, 13], [-13, 7, 8, 9], ...half(6)];
  const [best, second] = scores(refereeOf(joined, { order: 'cuts' }).rankings[0]);
  expect([best, second[1]]).toEqual([[13, 1], 2]);
});

test.each(['dlis', 'moms', 'product', 'vsids', 'evsids', 'vmtf', 'cmtf', 'berkmin'])('%s ranks best first', (order) => {
  const { rankings } = refereeOf(randomClauses(2, 30, 135), { order });
  expect(rankings.length).toBeGreaterThan(5);
  for (const { candidates } of rankings) {
    const listed = candidates.map(({ score }) => score);
    expect(listed).toEqual(listed.toSorted((a, b) => b - a));
  }
});

test('EVSIDS adds 1 and decays at every conflict', () => {
  const { bumps } = refereeOf(pigeonhole(4), { order: 'evsids', decay: '0.9' });
  expect(bumps.length).toBeGreaterThan(10);
  for (const { variables, decay } of bumps) {
    expect(decay).toBe(0.9);
    for (const { before, after } of variables) expect(after).toBeCloseTo((before + 1) * 0.9);
  }
});

test('VSIDS halves at the 256th conflict only', () => {
  const { bumps } = refereeOf(pigeonhole(6), { order: 'vsids' });
  expect(bumps.slice(0, 300).flatMap(({ decay }, i) => (decay === 1 ? [] : [[i + 1, decay]]))).toEqual([[256, 0.5]]);
});

test('BerkMin decides within the newest open learned clause', () => {
  const clauses = pigeonhole(4);
  const { rankings, replay } = refereeOf(clauses, { order: 'berkmin' });
  const fromClauses = rankings.filter(({ clause }) => clause >= 0);
  expect(fromClauses.length).toBeGreaterThan(0);
  for (const { clause, candidates } of fromClauses) {
    expect(clause).toBeGreaterThanOrEqual(clauses.length);
    expect(replay.clauses[clause]).toContain(toNumber(candidates[0].literal));
  }
});

test('a saved phase is the last value, and false at first', () => {
  const candidates = refereeOf(pigeonhole(4), { phase: 'saved' }).rankings.flatMap((ranking) => ranking.candidates);
  expect(candidates.some(({ literal }) => toNumber(literal) > 0)).toBe(true);
  for (const { literal, saved } of candidates) expect(literal).toBe(saved < 0 ? literal | 1 : saved);
});

test('watches visit fewer clauses than counters, and counters fewer than a scan', () => {
  const [watched, counters, scan] = ['watched', 'counters', 'scan'].map(
    (propagation) => solveChecked(dpll, pigeonhole(4), { settings: { propagation } }).solver.counts.visits,
  );
  expect(watched).toBeLessThan(counters);
  expect(counters).toBeLessThan(scan);
});
