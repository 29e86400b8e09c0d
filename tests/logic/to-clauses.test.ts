import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dimacsLines } from '../../src/logic/encode/dimacs.ts';
import { encode } from '../../src/logic/encode/encode.ts';
import { splitLongClauses } from '../../src/logic/encode/split.ts';
import { CNF_METHODS, namesCnf, toClauses } from '../../src/logic/encode/to-clauses.ts';
import { modelsOf } from '../support/meaning.ts';
import { allModels, cnfs, formulas, goals } from '../support/random-inputs.ts';
import { problemOf } from '../support/runs.ts';

const clausesOf = (text, method, goal = 'sat') =>
  [...dimacsLines(toClauses(problemOf(text), goal, method))].filter((line) => !/^[cp]/.test(line));
const pairs = (count) => Array.from({ length: count }, (_, i) => `a${i} & b${i}`).join(' | ');

test.each(CNF_METHODS)('by truth table, %s has just the input’s models on the input’s variables', (method) => {
  const inputs = fc.oneof(formulas(method === 'distribute' ? 3 : 2), cnfs(3, 3));
  fc.assert(
    fc.property(inputs, goals, (input, goal) => {
      const { encoding, names } = toClauses(problemOf(input.text), goal, method);
      const keys = Array.from({ length: names.inputCount }, (_, i) => names.key(2 * i + 2));
      const wanted = allModels(keys).filter((model) => input.truth(model) === (goal === 'sat'));
      const found = modelsOf(encoding).map((values) => values.slice(1, keys.length + 1).join(''));
      expect(new Set(found)).toEqual(new Set(wanted.map((model) => keys.map((key) => Number(model[key])).join(''))));
      if (method === 'distribute') expect(encoding.variableCount).toBe(names.inputCount);
    }),
    { seed: 1986, numRuns: 120 },
  );
});

test('Plaisted and Greenbaum keep one direction of a definition, and both below an equivalence', () => {
  expect(clausesOf('a & b', 'plaisted-greenbaum')).toEqual(['3 0', '-3 1 0', '-3 2 0']);
  expect(clausesOf('a & b', 'plaisted-greenbaum', 'valid')).toEqual(['-3 0', '3 -1 -2 0']);
  expect(clausesOf('a & b <-> c', 'plaisted-greenbaum')).toHaveLength(1 + 2 + 3);
});

test('splitting gives the chain of the textbooks', () => {
  const split = splitLongClauses(toClauses(problemOf('(1 2 3 4 5)'), 'sat', 'tseitin'), 3);
  expect([...dimacsLines(split)]).toEqual(['c 6 n1', 'c 7 n2', 'p cnf 7 3', '1 2 6 0', '-6 3 7 0', '-7 4 5 0']);
});

test('a blow-up is counted, and stops at a limit', () => {
  const distributed = (text) => toClauses(problemOf(text), 'sat', 'distribute').distributed;
  expect(distributed(pairs(10))).toMatchObject({ clauses: { count: 1024 }, overflow: undefined });
  expect(distributed(pairs(40))).toMatchObject({ forecast: { clauses: 2 ** 40 }, overflow: { limit: 'pairs' } });
  const parity = Array.from({ length: 500 }, (_, i) => `x${i}`).join(' xor ');
  expect(distributed(parity)).toMatchObject({ nnf: [], forecast: { clauses: 1e100 }, overflow: { limit: 'leaves' } });
  const long = `${Array.from({ length: 1000 }, (_, i) => `x${i}`).join(' | ')} | ${pairs(12)}`;
  expect(distributed(long).overflow.limit).toBe('literals');
});

test.each([
  ['|', 1],
  ['&', 10_000],
])('a flat chain of %s is neither a blow-up nor too deep', (operator, count) => {
  const text = Array.from({ length: 10_000 }, (_, i) => `x${i}`).join(` ${operator} `);
  expect(toClauses(problemOf(text), 'sat', 'distribute').encoding.clauses.count).toBe(count);
});

test.each([
  ['(a | !b | c) & (d & !a)\nb | d', 'sat', true],
  ['a | b', 'sat', true],
  ['a | b', 'valid', false],
  ['!a', 'sat', false],
  ['a | b & c', 'sat', false],
  ['!(a | b) & c', 'sat', false],
  ['(a -> b) & c', 'sat', false],
])('%j under the goal %s has names that it does not need: %s', (text, goal, expected) => {
  expect(namesCnf(encode(problemOf(text), goal, 'clauses'))).toBe(expected);
});
