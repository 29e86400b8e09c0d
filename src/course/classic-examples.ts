import { vanDerWaerden } from '../logic/generate/puzzles.ts';
import { randomKSat } from '../logic/generate/random-problems.ts';
import { RIVEST_SEVEN } from './domain-examples.ts';
import type { Example, Shelf } from './examples.ts';

const RIVEST = `${RIVEST_SEVEN}(-4 1 -2)\n`;

const KNUTH: readonly Example[] = [
  {
    id: 'b-first',
    title: 'One watch a clause',
    shows: 'Algorithm B on Knuth’s first example: a watch moves only when its literal turns false.',
    input: '(1 -2)\n(2 3)\n(-1 -3)\n(-1 -2 3)\n',
    method: { algorithm: 'knuth-b' },
  },
  {
    id: 'b-rivest',
    title: 'Move codes',
    shows: 'Algorithm B on Rivest’s clauses: first tries turn into second tries until none is left.',
    input: RIVEST,
    method: { algorithm: 'knuth-b' },
  },
  {
    id: 'd-rivest',
    title: 'The active ring',
    shows: 'Algorithm D on the same clauses: it finds the units that B must stumble on.',
    input: RIVEST,
    method: { algorithm: 'knuth-d' },
  },
  {
    id: 'd-waerden',
    title: 'Round the ring, in detail',
    shows: 'Van der Waerden’s nine numbers: variables join the ring as watches move to them.',
    // Without the names, all nine variables fit in one row.
    input: vanDerWaerden(9, 3).replace(/^c \d+ red.*\n/gm, ''),
    method: { algorithm: 'knuth-d', detail: 'fine' },
  },
];

const WALKS: readonly Example[] = [
  {
    id: 'walk-waerden',
    title: 'Free, greedy and noisy flips',
    shows: 'Van der Waerden’s eight numbers, mended one false clause at a time.',
    input: vanDerWaerden(8, 3),
    method: { algorithm: 'walksat', seed: 4 },
  },
  {
    id: 'walk-random',
    title: 'A long plateau',
    shows: 'Random 3-SAT over 150 variables: most false clauses go at once, and the last few take long.',
    input: randomKSat(150, 3, 1),
    method: { algorithm: 'walksat' },
  },
  {
    id: 'walk-rivest',
    title: 'A walk cannot refute',
    shows: 'Rivest’s clauses have no model, but all that WalkSAT can say is “unknown”.',
    input: RIVEST,
    method: { algorithm: 'walksat', settings: { flips: '3' } },
  },
];

export const CLASSIC_SHELVES: readonly Shelf[] = [
  { title: 'Knuth’s B and D', examples: KNUTH },
  { title: 'WalkSAT', examples: WALKS },
];
