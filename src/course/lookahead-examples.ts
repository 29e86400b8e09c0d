import { pigeonhole, vanDerWaerden } from '../logic/generate/puzzles.ts';
import type { Shelf } from './examples.ts';

export const LOOKAHEAD_SHELVES: readonly Shelf[] = [
  {
    title: 'Lookahead',
    examples: [
      {
        id: 'failed-literal',
        title: 'A failed literal, then a score',
        shows: 'One probe ends in a conflict and forces a value; the other probes choose the branch.',
        input: '(a b c)(-a b d)(a -b e)\n(-a -b -e)(b -d -e)(-b d e)\n(-c d)(-c e)(-c -d -e)\n',
        method: { algorithm: 'lookahead' },
      },
      {
        id: 'lookahead-pigeons',
        title: 'Four pigeons, one decision',
        shows: 'After a single decision, failed literals refute each side.',
        input: pigeonhole(3),
        method: { algorithm: 'lookahead' },
      },
      {
        id: 'lookahead-forest',
        title: 'A lookahead forest',
        shows: 'Binary clauses make chains of literals, and each look builds on its parent’s stamps.',
        input: '(-a -c -d)(-a b -d)(-a -c d)\n(b -c)(a -b d)(c -d)(a c d)\n',
        method: { algorithm: 'knuth-l' },
      },
      {
        id: 'three-ways-to-force',
        title: 'Three ways to fix a literal',
        shows: 'A necessary literal, a failed look and an autarky, and no decision at all.',
        input: '(-b c d)(b -d)(b -c -d)\n(-a b -c)(a c)(a -b)\n(a -c -d)(-c -d)(-a -c)(c -d)\n',
        method: { algorithm: 'knuth-l' },
      },
      {
        id: 'double-lookahead',
        title: 'Van der Waerden by lookahead',
        shows: 'Ternary clauses move from TIMP to BIMP, and a double lookahead helps to refute them.',
        input: vanDerWaerden(9, 3),
        method: { algorithm: 'knuth-l' },
      },
    ],
  },
];
