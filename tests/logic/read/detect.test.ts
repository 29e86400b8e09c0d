import { expect, test } from 'vitest';
import { detectSyntax } from '../../../src/logic/read/detect.ts';
import { isBinary, MEANINGS } from '../../../src/logic/read/spellings.ts';
import { problemIn } from './readings.ts';

const TEXTS = {
  formula: [
    ...['c', 'p', 'c & d', 'c -> p\np', 'c v d', 'C or d\n1', 'p xor 1', 'p and cnf', 'c\n-d', 'c # note', 'x1\n-x2'],
    ...['1', '0', '-1', '1\n0', '1 & a', '1 -> 0', '0\n| a', '# p cnf 1 1\na', 'a\n# 1 2 0', 'h\ne\na'],
    ...['(a)', '(1)', '(a)\n(b | c)', '(a)\n(b)', '(p v q)', '(v v v)', '(p v -q)\n(-p v r)', '[true]', '{a & b} | c'],
    ...['(ite(a, b, c))', '(assert & b)'],
  ],
  dimacs: ['1 0', '1 -1', '2', '1\n-2', 'c\n1 2 0', 'c -> note\n1 0', 'c a note\n1', '% note\n1 2 0', 'comment\n1 0'],
  clauses: ['(1 -2)(2 3)', '(1)(-1)', '(2)', '(a b)', '(a)(b)', '(a),(b)', '(a b)\n(c)', '(u v)', '(v w)', '()', '{a}'],
};

test.each(Object.entries(TEXTS).flatMap(([syntax, texts]) => texts.map((text) => [text, syntax])))(
  '%j is read as %s',
  (text, syntax) => {
    expect(problemIn(text).syntax).toBe(syntax);
  },
);

test('any connective makes a formula of what began as clauses', () => {
  const connectives = [...MEANINGS].filter(([, meaning]) => isBinary(meaning) || ['if', 'ite'].includes(meaning));
  const missed = connectives.filter(([each]) => detectSyntax(`(a b c)(φ ${each.toUpperCase()} d)`) !== 'formula');
  expect(missed).toEqual([]);
  expect(detectSyntax('(a b c)(φ floor ifs)')).toBe('clauses');
});

test('what could still be either is decided however late', () => {
  const lines = (line) => `${line}\n`.repeat(400_000);
  expect(detectSyntax(`${lines('(a)')}(a b)`)).toBe('clauses');
  expect(detectSyntax(`${lines('(a v b)(c)')}(a b)`)).toBe('clauses');
  expect(detectSyntax(`${lines('{a}')}& b`)).toBe('formula');
  expect(detectSyntax(`${lines('c -> d')}c note`)).toBe('dimacs');
  expect(detectSyntax(`${lines('c')}c v d`)).toBe('formula');
});
