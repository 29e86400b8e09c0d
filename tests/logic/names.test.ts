import { expect, test } from 'vitest';
import { encode } from '../../src/logic/encode/encode.ts';
import { problemOf } from '../support/runs.ts';

const namesOf = (text, form = 'and-iff') => encode(problemOf(text), 'sat', form).names;

test('a fresh name never collides with the user’s, nor looks like one', () => {
  expect(namesOf('a & b').plain(3)).toBe('n1');
  expect(namesOf('n1 & b').plain(3)).toBe('m1');
  expect(namesOf('n_{7} & m[1]').plain(3)).toBe('t1');
  expect(namesOf('n1 & m1 & t1 & u1 & w1 & z1 & nn1').plain(8)).toBe('nnn1');
});

test('indices become subscripts, unless two names would then look alike', () => {
  const names = namesOf('p[1] & x_{12} & q3 & q_3');
  expect([1, 2, 3, 4].map((variable) => names.typeset(variable))).toEqual([
    { base: 'p', index: '1' },
    { base: 'x', index: '12' },
    { base: 'q3', index: '' },
    { base: 'q_3', index: '' },
  ]);
});

test('a numbered variable is found by its number, its label or its name', () => {
  const names = namesOf('c 40 rain\np cnf 40 1\n7 -40 0', 'clauses');
  expect(['7', '-x7', '40', '!rain', '8'].map((text) => names.find(text))).toEqual([2, 3, 4, 5, undefined]);
  expect(names.key(5)).toBe('-40');
});
