import { expect, test } from 'vitest';
import { errorIn, problemIn, warningsIn, writtenClauses } from './readings.ts';

test.each([
  ['{{A}, {B, ¬C}}', 'A / B -C'],
  ['{A}, {B, ¬C},', 'A / B -C'],
  ['(x,y),(-x,z)', 'x y / -x z'],
  ['(a b)\n# note\n(a -b)', 'a b / a -b'],
  ['(7 −2)(2 30)', '7 -2 / 2 30'],
  ['[[1, -2], [2, 3]]', '1 -2 / 2 3'],
  ['$\\{\\{x_{1}\\}, \\{\\neg x_1, p[1,2]\\}\\}$', 'x_{1} / -x_{1} p[1,2]'],
  ['{{a, a, --a}, {}, □}', 'a a a /  / '],
  ['{{}}', ''],
  ['(u, v, w)(-v w)', 'u v w / -v w'],
])('reads %s', (text, clauses) => {
  expect(
    writtenClauses(problemIn(text))
      .map((clause) => clause.join(' '))
      .join(' / '),
  ).toBe(clauses);
  expect(warningsIn(text)).toEqual([]);
});

test('numbers keep their order and their values, and names go by first appearance', () => {
  expect(problemIn('(30 -7)(2)').variables).toMatchObject({ count: 3, numbers: Int32Array.of(0, 2, 7, 30) });
  expect(problemIn('(b -a)(c)').variables).toEqual({ count: 3, names: [undefined, 'b', 'a', 'c'] });
});

test('spans take in brackets and signs', () => {
  const { clauseSpans, literalSpans } = problemIn('{{A}, {B, ¬C}}');
  expect([...clauseSpans]).toEqual([1, 4, 6, 13]);
  expect([...literalSpans]).toEqual([2, 3, 7, 8, 10, 12]);
});

test('warns where another reading is likely', () => {
  expect(warningsIn('{a, b}').join()).toMatch(/read as one clause/);
  expect(warningsIn('(p v q)(a b)').join()).toMatch(/column 4.*"v" was read as a variable/);
});

test.each([
  ['(a b)(c', /column 6: This bracket is never closed/],
  ['{{a}, {b}', /column 1: This bracket is never closed/],
  ['(a b))', /column 6: This bracket closes nothing/],
  ['(a b}', /cannot close/],
  ['(a 2)', /mix names with numbers/],
  ['(1 2 0)', /needs no closing 0/],
  ['(1 2.5)', /whole number/],
  ['(a b) c', /outside any clause/],
  ['{{a}}, {b}', /after the end of the set/],
  ['(a (b c))', /only literals/],
  ['(a, true)', /constant/],
  ['(a,,b)', /variable is missing/],
  ['(x-ray)', /column 3: Put a space/],
  ['{}', /no clauses or one empty clause/],
  ['(p v q)(r v s)', /operator is missing/],
])('refuses %s', (text, error) => {
  expect(errorIn(text)).toMatch(error);
});
