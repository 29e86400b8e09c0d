import { describe, expect, test } from 'vitest';
import { GENERATORS } from '../../../src/logic/generate/generators.ts';
import { countModels, problemIn, verdictOf, warningsIn, writtenClauses } from '../read/readings.ts';

const textOf = (id, size, extra = 0, seed = 1) => GENERATORS.find((each) => each.id === id).generate(size, extra, seed);
const generated = (...choices) => problemIn(textOf(...choices));

describe.each(GENERATORS)('$title', ({ size, extra, seeded, generate }) => {
  const initial = (seed) => generate(size.initial, extra?.initial ?? 0, seed);

  test('starts with a comment and reads without a warning, at each end of its controls', () => {
    for (const sizeEnd of ['min', 'initial', 'max']) {
      for (const extraEnd of extra ? ['min', 'max'] : ['min']) {
        const text = generate(size[sizeEnd], extra?.[extraEnd] ?? 0, 7);
        expect(text).toMatch(/^(c|#) \w/);
        expect(warningsIn(text)).toEqual([]);
      }
    }
  });

  test('starts small enough to teach with', () => {
    expect(problemIn(initial(1)).variables.count).toBeLessThanOrEqual(24);
  });

  test('depends on the seed only if it says so', () => {
    const withoutComments = (seed) => initial(seed).replace(/^[c#] .*/gm, '');
    expect(initial(1)).toBe(initial(1));
    expect(new Set([1, 2, 3, 4].map(withoutComments)).size > 1).toBe(seeded);
  });

  test('brings wild sizes into range', () => {
    expect(generate(-5, -5, 1)).toBe(generate(size.min, extra?.min, 1));
    expect(generate(Number.NaN, Number.NaN, 1)).toBe(initial(1));
  });
});

test.each([
  ['waerden', 3, { 8: 6, 9: 0 }],
  ['langford', 0, { 2: 0, 3: 2, 4: 2, 5: 0, 6: 0, 7: 52 }],
  ['queens', 0, { 2: 0, 3: 0, 4: 2, 5: 10, 6: 4, 7: 40 }],
  ['pigeonhole', 0, { 1: 0, 3: 0, 5: 0 }],
])('%s has the known numbers of models', (id, extra, counts) => {
  for (const [size, count] of Object.entries(counts))
    expect(countModels(generated(id, Number(size), extra))).toBe(count);
});

test('van der Waerden has two clauses per progression, and turns unsatisfiable at W(2,4) = 35', () => {
  expect([8, 9].map((size) => generated('waerden', size, 3).clauses.count)).toEqual([24, 32]);
  expect([34, 35].map((size) => verdictOf(generated('waerden', size, 4)))).toEqual(['SAT', 'UNSAT']);
});

test('without its last pigeon, pigeonhole has a model for each permutation', () => {
  const text = textOf('pigeonhole', 3);
  expect(problemIn(text).variables.names.slice(1, 5)).toEqual(['p[1,1]', 'p[1,2]', 'p[1,3]', 'p[2,1]']);
  expect(countModels(problemIn(text.replace('\n10 11 12 0', '')))).toBe(6);
});

test('random k-SAT has k different variables per clause, at the threshold, and gives both answers', () => {
  const clauses = writtenClauses(generated('random-ksat', 100, 3));
  expect(clauses).toHaveLength(426);
  expect(clauses.every((clause) => new Set(clause.map(Math.abs)).size === 3)).toBe(true);
  const verdicts = Array.from({ length: 12 }, (_, seed) => verdictOf(generated('random-ksat', 20, 3, seed)));
  expect(new Set(verdicts).size).toBe(2);
});

test.each([1, 2, 3, 4, 5])('the models of colouring %i are the proper colourings of its listed edges', (seed) => {
  const [vertices, colours] = [6, 3];
  const text = textOf('colouring', vertices, colours, seed);
  const edges = [...text.match(/Edges:.*/)[0].matchAll(/(\d+)-(\d+)/g)];
  const colourings = Array.from({ length: colours ** vertices }, (_, n) => n.toString(colours).padStart(vertices, '0'));
  const proper = colourings.filter((colour) => edges.every(([, v, w]) => colour[v - 1] !== colour[w - 1]));
  expect(countModels(problemIn(text))).toBe(proper.length);
});

test('parity chains are valid, and never the same chain twice', () => {
  for (let seed = 0; seed < 12; seed++) {
    const text = textOf('parity', 3 + (seed % 2), 0, seed);
    const [, left, right] = text.split('\n');
    expect(right).not.toContain(left);
    expect(verdictOf(problemIn(text), 'valid')).toBe('UNSAT');
  }
});

test.each([1, 2, 6])('%i-bit adders agree, until a gate is broken', (bits) => {
  const text = textOf('adders', bits);
  expect(verdictOf(problemIn(text), 'valid')).toBe('UNSAT');
  expect(verdictOf(problemIn(text.replace('c1 <-> a0 & b0', 'c1 <-> a0 | b0')), 'valid')).toBe('SAT');
});

test('a denser 3-SAT problem only adds clauses to a sparser one', () => {
  const [sparse, dense] = [300, 450].map((density) => writtenClauses(generated('density', density, 20)));
  expect([sparse.length, dense.length]).toEqual([60, 90]);
  expect(dense.slice(0, 60)).toEqual(sparse);
});

test.each([1, 2, 3, 4])('the models of Latin square %i are the completions of its printed grid', (seed) => {
  const text = textOf('latin', 4, 60, seed);
  const grid = text.match(/\|.*\|/g).map((row) => row.match(/[\d.]/g));
  const completions = () => {
    const row = grid.findIndex((cells) => cells.includes('.'));
    if (row < 0) return 1;
    const column = grid[row].indexOf('.');
    let count = 0;
    for (const symbol of '1234') {
      if (grid[row].includes(symbol) || grid.some((cells) => cells[column] === symbol)) continue;
      grid[row][column] = symbol;
      count += completions();
      grid[row][column] = '.';
    }
    return count;
  };
  expect(completions()).toBeGreaterThan(0);
  expect(countModels(problemIn(text))).toBe(completions());
});
