import type { Goal } from '../problem.ts';
import { adderEquivalence, parityChains } from './circuits.ts';
import { latinSquare } from './latin-square.ts';
import { langford, pigeonhole, queens, vanDerWaerden } from './puzzles.ts';
import { graphColouring, random3Sat, randomKSat } from './random-problems.ts';

/** A whole number that the user sets. */
export interface Control {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly initial: number;
}

export interface Generator {
  readonly id: string;
  readonly title: string;
  /** One line on what it shows. */
  readonly shows: string;
  readonly size: Control;
  /** How a plot shows the size, where that is a fraction in disguise. */
  readonly axis?: { readonly label: string; readonly divisor: number };
  readonly extra?: Control;
  readonly seeded: boolean;
  readonly goal: Goal;
  /** Text for the reader, fixed by the arguments. A number outside its control's range is brought inside it. */
  generate(size: number, extra: number, seed: number): string;
}

const FAMILIES: readonly Generator[] = [
  {
    id: 'random-ksat',
    title: 'Random k-SAT',
    shows: 'Clauses with no structure, at the density where the answer is hardest to find.',
    size: { label: 'Variables', min: 5, max: 500, initial: 12 },
    extra: { label: 'Literals per clause', min: 2, max: 5, initial: 3 },
    seeded: true,
    goal: 'sat',
    generate: randomKSat,
  },
  {
    id: 'pigeonhole',
    title: 'Pigeonhole',
    shows: 'One pigeon too many: plain to a person, yet every resolution proof grows exponentially.',
    size: { label: 'Holes', min: 1, max: 20, initial: 3 },
    seeded: false,
    goal: 'sat',
    generate: pigeonhole,
  },
  {
    id: 'waerden',
    title: 'Van der Waerden',
    shows: 'Eight numbers can be coloured with no three equally spaced alike; nine cannot.',
    size: { label: 'Numbers', min: 5, max: 200, initial: 9 },
    extra: { label: 'Length of progression', min: 3, max: 5, initial: 3 },
    seeded: false,
    goal: 'sat',
    generate: vanDerWaerden,
  },
  {
    id: 'langford',
    title: 'Langford pairs',
    shows: 'An exact cover that has a solution only when the number of pairs is 4m or 4m + 3.',
    size: { label: 'Pairs', min: 2, max: 24, initial: 4 },
    seeded: false,
    goal: 'sat',
    generate: langford,
  },
  {
    id: 'queens',
    title: 'N queens',
    shows: 'Each queen that is placed rules out many squares, so propagation does most of the work.',
    size: { label: 'Queens', min: 2, max: 32, initial: 4 },
    seeded: false,
    goal: 'sat',
    generate: queens,
  },
  {
    id: 'colouring',
    title: 'Graph colouring',
    shows: 'Colours are interchangeable, so a solver meets the same dead end in many guises.',
    size: { label: 'Vertices', min: 3, max: 200, initial: 6 },
    extra: { label: 'Colours', min: 2, max: 5, initial: 3 },
    seeded: true,
    goal: 'sat',
    generate: graphColouring,
  },
  {
    id: 'parity',
    title: 'Parity chains',
    shows: 'The same bits combined by xor in two orders: little follows until nearly all are known.',
    size: { label: 'Bits', min: 3, max: 64, initial: 4 },
    seeded: true,
    goal: 'valid',
    generate: (length, _, seed) => parityChains(length, seed),
  },
  {
    id: 'adders',
    title: 'Adder equivalence',
    shows: 'Two circuits are proved equal one carry at a time, by finding equivalences between their wires.',
    size: { label: 'Bits', min: 1, max: 64, initial: 2 },
    seeded: false,
    goal: 'valid',
    generate: adderEquivalence,
  },
  {
    id: 'density',
    title: '3-SAT by density',
    shows: 'Few clauses are easy to satisfy and many are easy to refute; the hard problems lie between.',
    size: { label: 'Clauses per 100 variables', min: 100, max: 1000, initial: 400 },
    axis: { label: 'Clauses per variable', divisor: 100 },
    extra: { label: 'Variables', min: 5, max: 500, initial: 12 },
    seeded: true,
    goal: 'sat',
    generate: random3Sat,
  },
  {
    id: 'latin',
    title: 'Latin square',
    shows: 'It can always be completed, but one early mistake may take very long to come to light.',
    size: { label: 'Rows', min: 3, max: 24, initial: 4 },
    extra: { label: 'Percent empty', min: 30, max: 80, initial: 60 },
    seeded: true,
    goal: 'sat',
    generate: latinSquare,
  },
];

const within = ({ min, max, initial }: Control, value: number): number =>
  Number.isFinite(value) ? Math.min(Math.max(Math.round(value), min), max) : initial;

export const GENERATORS: readonly Generator[] = FAMILIES.map((family) => ({
  ...family,
  generate: (size, extra, seed) =>
    family.generate(within(family.size, size), family.extra ? within(family.extra, extra) : 0, seed),
}));
