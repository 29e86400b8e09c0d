import { expect, test } from 'vitest';
import { readProblem } from '../../../src/logic/read/read.ts';
import { errorIn, problemIn, treeOf, warningsIn } from './readings.ts';

test.each([
  ['!a & b xor c | d -> e <-> f', 'iff(implies(or(xor(and(not(a),b),c),d),e),f)'],
  ['a <-> b <-> c', 'iff(iff(a,b),c)'],
  ['a <- b', 'implies(b,a)'],
  ['a<->-b', 'iff(a,not(b))'],
  ['a –> b', 'implies(a,b)'],
  ['[(p -> q) & p] -> {q}', 'implies(and(implies(p,q),p),q)'],
  ['not[a]', 'not(a)'],
  ['if a then b else c <-> d', 'ite(a,b,iff(c,d))'],
  ['if a then if b then c else d else e', 'ite(a,ite(b,c,d),e)'],
  ['x & if a\nthen b\nelse c | d', 'and(x,ite(a,b,or(c,d)))'],
  ['\\[ \\left( a \\, \\Rightarrow\\ b \\right) \\]', 'implies(a,b)'],
  ['a # one\n& b % two\n& c // three', 'and(and(a,b),c)'],
  ["p[1, 2] & x_{1,2} & a.b' & 天気 & 2nd & notary", "and(and(and(and(and(p[1,2],x_{1,2}),a.b'),天気),2nd),notary)"],
  ['constructor | __proto__', 'or(constructor,__proto__)'],
  ['(s & p | !s & p) & q\n  <-> p & q', 'iff(and(or(and(s,p),and(not(s),p)),q),and(p,q))'],
  ['a | b\nc ->\nd\ne', 'and(and(or(a,b),implies(c,d)),e)'],
  ['a\n-b', 'and(a,not(b))'],
  ['a\nv -b', 'or(a,not(b))'],
  ['a v\nb', 'or(a,b)'],
  ['a\nv -> b', 'and(a,implies(v,b))'],
  ['a\nv v b', 'and(a,or(v,b))'],
  ['a\nv v', 'or(a,v)'],
  ['a\nv', 'and(a,v)'],
])('reads %j as %s', (text, tree) => {
  expect(treeOf(problemIn(text))).toBe(tree);
  expect(warningsIn(text)).toEqual([]);
});

test.each([
  ['p -> q -> r -> s', 'implies(p,implies(q,implies(r,s)))', 'read as p -> (q -> r -> s)'],
  ['a <- b <- c', 'implies(c,implies(b,a))', 'read as (a <- b) <- c'],
  ['a ^ b ^ c', 'xor(xor(a,b),c)', 'exclusive or'],
  ['v ^ w', 'xor(v,w)', 'exclusive or'],
  ['a\nv\nb', 'and(and(a,v),b)', 'read as a variable'],
])('reads %j as %s, with one warning', (text, tree, warning) => {
  expect(treeOf(problemIn(text))).toBe(tree);
  expect(warningsIn(text)).toEqual([expect.stringContaining(warning)]);
});

test('spellings that are typeset alike are one variable, and letter case tells variables apart', () => {
  const { names } = problemIn('x_1 & x_{1} & p[1,2] & p[1, 2] & \u00e9 & e\u0301 & q & Q').variables;
  expect(names).toEqual([undefined, 'x_1', 'p[1,2]', 'é', 'q', 'Q']);
});

test.each([
  ['a &', /column 3: The formula stops after "&"/],
  ['& a', /cannot start with "&"/],
  ['a & | b', /column 5.*missing between "&" and "\|"/],
  ['a b', /column 3: An operator is missing/],
  ['a & (', /column 5: This bracket is never closed/],
  ['(a & b\nc -> d', /line 2.*close the bracket/],
  ['a)', /closes nothing/],
  ['(a | b]', /Write "\)"/],
  ['1 & 2', /column 5.*such as x2/],
  ['p -> q.', /column 7.*no full stop/],
  ['a = b', /Write <->/],
  ['a != b', /Write xor/],
  ['a + b', /Write \|/],
  ['p - > q', /column 3: An arrow has no space in it. Write ->/],
  ['p = > q', /Write =>/],
  ['p <- > q', /column 3.*Write <->/],
  ['p < - > q', /Write <->/],
  ['p < - q', /Write <-\./],
  ['a nand b', /Write !\(a & b\)/],
  ['a \\cup b', /"\\cup" has no meaning/],
  ['a\u00adb', /column 2.*U\+00AD/],
  ['p(1) & q', /index as in p\[1,2\]/],
  ['c a note\na & b', /start the line with #/],
  ['a, b', /comma cannot join/],
  ['a -> b <- c', /opposite ways/],
  ['if a then b', /column 6.*write a -> b/],
  ['(if a) then b else c', /"if" has no "then"/],
  ['if (a then b else c', /column 4: This bracket is never closed/],
  ['a else b', /"else" has no "then"/],
  ['ite(a, b)', /takes three/],
  ['ite(a, b, c, d)', /takes three/],
  ['ite & a', /takes three/],
])('refuses %j', (text, error) => {
  expect(errorIn(text)).toMatch(error);
});

test.each(['\n', '\r\n', '\r'])('positions refer to the text as given, with %j for line ends', (lineEnd) => {
  const text = `\ufeffa${lineEnd}${lineEnd}−𝑝\u00a0@`;
  expect(readProblem(text).error).toMatchObject({ line: 3, column: 5, start: text.length - 1, end: text.length });
});

test('warnings are capped, and say how many were left out', () => {
  const warnings = warningsIn('a -> b -> c\n'.repeat(500));
  expect(warnings).toHaveLength(21);
  expect(warnings.at(-1)).toMatch(/^line 21.*480 more warnings/);
});
