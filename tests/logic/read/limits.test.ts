import { expect, test } from 'vitest';
import { MAX_CONNECTIVES, MAX_NESTING, MAX_TEXT_BYTES, MAX_VARIABLE } from '../../../src/logic/limits.ts';
import { linesWithLargeNumbers } from '../../../src/logic/read/large-numbers.ts';
import { checkLimits } from '../../../src/logic/read/token-limits.ts';
import { errorIn, problemIn } from './readings.ts';

const OPERANDS = 100_000;

test.each([' & ', ' | ', ' xor ', ' -> ', ' <- ', ' <-> ', ' v ', '\n'])('a long chain of %j is read', (operator) => {
  expect(problemIn(Array(OPERANDS).fill('a').join(operator)).formula.size).toBe(2 * OPERANDS - 1);
});

test('long runs of negations and of "else if" are read', () => {
  expect(problemIn(`${'!'.repeat(OPERANDS)}a`).formula.size).toBe(OPERANDS + 1);
  expect(problemIn(`${'if a then b else '.repeat(OPERANDS)}c`).formula.size).toBe(3 * OPERANDS + 1);
});

test('brackets nest up to the limit and no further', () => {
  const nested = (depth) => `${'('.repeat(depth)}a${')'.repeat(depth)}`;
  expect(problemIn(nested(MAX_NESTING)).formula.size).toBe(1);
  expect(errorIn(nested(MAX_NESTING + 1))).toMatch(/column 1001.*limit of 1,000/);
});

test.each(['p cnf 1 1\n-N 0', 'p cnf N 1\n1 0', '(1 -N)'])(
  'numbers in %j go up to the limit and no further',
  (text) => {
    expect(errorIn(text.replace('N', MAX_VARIABLE))).toBe('no error');
    expect(errorIn(text.replace('N', MAX_VARIABLE + 1))).toMatch(/limit on variable numbers, 5,000,000/);
    expect(errorIn(text.replace('N', 2 ** 32 + 1))).toMatch(/limit on variable numbers/);
  },
);

test('a number past the limit is found before parsing, however long its line', () => {
  const line = (number) => `{{${'1 '.repeat(1_000_000)}${number}}}`;
  expect(() => checkLimits(line(`000${MAX_VARIABLE}`), 'clauses')).not.toThrow();
  expect(() => checkLimits(line(MAX_VARIABLE + 1), 'clauses')).toThrow(/5000001 is past the limit/);
  expect(errorIn(line('1.0000001'))).toMatch(/column 2000003.*whole number/);
});

test.each(['5000001', '05000001', '10000000', '50000000', '9999999'])('the line with %s is singled out', (number) => {
  const before = '5000000 -4999999 05000000 0\n';
  const text = `${before}1 -${number} 0`;
  expect([...linesWithLargeNumbers(text, 0)]).toEqual([{ start: before.length, end: text.length }]);
});

test('a flood of opening brackets is refused at the limit', () => {
  expect(errorIn('('.repeat(10_000_000))).toMatch(/column 1001/);
});

test('the connective past the limit is refused', () => {
  expect(errorIn(`${'!'.repeat(MAX_CONNECTIVES + 1)}a`)).toMatch(/column 5000001.*limit of 5,000,000 connectives/);
});

test('text is measured in UTF-8 bytes', () => {
  expect(errorIn(`a#${'é'.repeat(MAX_TEXT_BYTES / 2 - 1)}`)).toBe('no error');
  expect(errorIn(`a #${'é'.repeat(MAX_TEXT_BYTES / 2 - 1)}`)).toMatch(/limit of 64 MB/);
  expect(errorIn(`ab #${'𝑝'.repeat(MAX_TEXT_BYTES / 4 - 1)}`)).toBe('no error');
  expect(errorIn(`abc #${'𝑝'.repeat(MAX_TEXT_BYTES / 4 - 1)}`)).toMatch(/limit of 64 MB/);
});

test('"v" and the ends of lines count as connectives exactly where they are', () => {
  const ending = 'a v v v !b\nv v\nif c\nthen (d\nv\ne) else f\nv -> g';
  const { kinds } = problemIn(ending).formula;
  const room = MAX_CONNECTIVES - kinds.filter((kind) => kind !== 'atom').length;
  expect(() => checkLimits(`${'!'.repeat(room)}${ending}`, 'formula')).not.toThrow();
  expect(() => checkLimits(`${'!'.repeat(room + 1)}${ending}`, 'formula')).toThrow(/connectives/);
});

test('thousands of names, in any of their spellings, keep the numbers of their first appearance', () => {
  const numbers = Array.from({ length: 5000 }, (_, i) => i + 1);
  const clause = (spell) => `{${numbers.map(spell).join(', ')}}`;
  const { variables, clauses } = problemIn(clause((n) => `x_${n}`) + clause((n) => `x_{${n}}`));
  expect(variables.names).toEqual([undefined, ...numbers.map((n) => `x_${n}`)]);
  expect([...clauses.literals]).toEqual([...numbers, ...numbers].map((n) => 2 * n));
});

test.each([
  'c 9999999\n1 0 c 9999999',
  '1 0\n%\n9999999 0',
  '00000001 -2 0',
  '(1 2) # 9999999',
  '(x9999999 p[9999999])',
])('the digits in %j are no number past the limit', (text) => expect(errorIn(text)).toBe('no error'));

test('a count of clauses is no variable number, also in a header without "p cnf"', () => {
  expect(errorIn(`1 ${MAX_VARIABLE + 1}\n1 0`)).toBe('no error');
  expect(errorIn(`1 ${MAX_VARIABLE + 1}\n2 0`)).toMatch(/line 1, column 3.*limit on variable numbers/);
});

test('a number past the limit is found after more suspect lines than are singled out', () => {
  expect(errorIn(`${'1 0 c 9999999\n'.repeat(100_000)}${MAX_VARIABLE + 1} 0`)).toMatch(/line 100001.*variable numbers/);
});

test('a position is right after thousands of lines of any width, and far into a line', () => {
  const text = `${'c é😀\r\n\nc\r'.repeat(3000)}${'1 '.repeat(5000)}${MAX_VARIABLE + 1} 0`;
  expect(errorIn(text)).toMatch(/line 9001, column 10001/);
});
