import { describe, expect, test } from 'vitest';
import { errorIn, problemIn, warningsIn, writtenClauses } from './readings.ts';

const clausesIn = (text) =>
  writtenClauses(problemIn(text))
    .map((clause) => clause.join(' '))
    .join(' / ');

test.each([
  ['all on one line', 'p cnf 2 2 1 2 0 -1 0', '1 2 / -1'],
  ['comments after numbers', 'p cnf 2 2 c two\n1 c first\n2 0c end\n-1 0 # last', '1 2 / -1'],
  ['plus signs and leading zeros', 'p cnf 7 1\n+1 -007 0', '1 -7'],
  ['old Mac line ends', 'c note\rp cnf 2 2\r1 2 0\r-1 0\r', '1 2 / -1'],
  ['a comment sign of formulas above the header', '% note\np cnf 1 1\n1 0', '1'],
  ['an empty clause that the header counts', 'p cnf 1 2\n0\n1 0', ' / 1'],
])('reads %s without a warning', (_, text, clauses) => {
  expect(clausesIn(text)).toBe(clauses);
  expect(warningsIn(text)).toEqual([]);
});

test.each([
  ['a stray 0', 'p cnf 1 1\n1 0\n0\n', '1 / ', /line 3.*empty clause/],
  ['clauses after %', 'p cnf 2 1\n1 0\n% note\n2 0', '1', /line 3.*was not read/],
  ['a clause that runs on, with no count to confirm it', '1 -2\n3 0\n', '1 -2 3', /does not end in 0/],
  ['a title of several lines', '2024\nSheet 3\np cnf 1 1\n1 0', '1', /Lines 1 to 2, above the header, were skipped/],
  ['a bare header with a wrong count', '3 5\n1 2 0\n-3 0', '1 2 / -3', /says 5 clauses, there are 2/],
  ['a bare header above lines without zeros', '2 2\n1 2\n-1', '1 2 / -1', /read as a header/],
  ['a first clause that only looks like a header', '1 2\n-1 2\n1 -2', '1 2 / -1 2 / 1 -2', /each line was read/],
  ['a lone line of two numbers', '3 2', '3 2', /no closing 0/],
  ['a count too large to hold', `p cnf 1 ${'9'.repeat(30)}\n1 0`, '1', /far too many clauses/],
])('warns of %s', (_, text, clauses, warning) => {
  expect(clausesIn(text)).toBe(clauses);
  expect(warningsIn(text).join('\n')).toMatch(warning);
});

test.each([
  ['1 2 0\np cnf 2 2\n-1 0', /line 1, column 1: This clause stands above the header/],
  ['p cnf 1 1\n1 0\np cnf 1 1\n-1 0', /line 3, column 1: This is a second header/],
  ['p cnf 2 1 10\n1 2 0', /a number too many/],
  ['p cnf 2\n1 2 0', /The header gives/],
  ['Sheet 3\n1 2 0', /line 1, column 1.*a comment starts with "c"/],
  ['p cnf 2 1\n1,2,0', /spaces only/],
  ['p cnf 2 1\n1-2 0', /space before the minus/],
  ['p cnf 2 1\n1 ~2 0', /column 3.*minus sign/],
  ['p cnf 2 1\n1 -0', /column 3.*no sign/],
  ['p cnf 2 1\n1 2.0 0', /column 3: "2.0" is not a literal/],
  ['c note\n3 1 2 0\nh 1 0', /line 3.*WCNF/],
  ['h 1 2 0\n3 -1 0', /line 1.*WCNF/],
  ['{0} 1 2 0\n{1} -1 0', /line 1.*GCNF/],
  ['e 1 2 0\n1 2 0', /QDIMACS/],
  ['p edge 3 2\ne 1 2', /graph/],
  ['p inccnf\n1 0', /"inccnf" format/],
  ['s SATISFIABLE\nv 1 -2 0', /solver's answer/],
  ['; note\n(set-logic QF_UF)', /line 2.*SMT-LIB/],
  ['c only a note', /only comments/],
])('refuses %j', (text, error) => {
  expect(errorIn(text)).toMatch(error);
});

describe('names from comments', () => {
  const namesGiven = (...comments) =>
    problemIn(`${comments.map((comment) => `c ${comment}\r\n`).join('')}p cnf 9 1\n1 2 3 4 5 9 0`)
      .variables.names.flatMap((name, variable) => (name ? `${variable}:${name}` : []))
      .join(' ');

  test.each([
    [['1 rain', '9 p[1,2]', '7 unused'], '1:rain 6:p[1,2]'],
    [['1 rain', '2 clouds'], '1:rain 2:clouds'],
    [['1 a', '1 a'], '1:a'],
    [['2 x2'], '2:x2'],
    [['1 a', '3 clauses', '4 variables (range: 1 - 4)', '2 = x2', '5 frames (k = 0)', '0 0 0 1 --> 1'], '1:a'],
    [['5 pigeons', '4 holes'], ''],
    [['1 a', '2 a', '3 b'], '3:b'],
    [['1 a', '1 b'], ''],
    [['1 x2', '3 x_{4}', '4 x[5]', '5 9', '2 -a', '9 true'], ''],
  ])('%j give "%s"', (comments, names) => {
    expect(namesGiven(...comments)).toBe(names);
  });
});
