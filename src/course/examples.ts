import type { Method } from '../run/setup.ts';

export interface Example {
  readonly id: string;
  readonly title: string;
  /** One line on what to look for. */
  readonly shows: string;
  readonly input: string;
  /** What differs from the default method. */
  readonly method: Partial<Method>;
}

export interface Shelf {
  readonly title: string;
  readonly examples: readonly Example[];
}

export const OPENING_EXAMPLE: Example = {
  id: 'multiplexer',
  title: 'A multiplexer with equal inputs',
  shows: 'Neither branch fails, yet the merge finds an equivalence.',
  input: '# A multiplexer with equal inputs\n(s & p | !s & p) & q\n  <-> p & q\n',
  method: { goal: 'valid' },
};

const RIVEST_SEVEN = '(1 2 -3)\n(2 3 -4)\n(3 4 1)\n(4 -1 2)\n(-1 -2 3)\n(-2 -3 4)\n(-3 -4 -1)\n';

const FORMULAS: readonly Example[] = [
  OPENING_EXAMPLE,
  {
    id: 'triplets',
    title: 'From formula to triplets',
    shows: 'Four connectives, four triplets; the simple rules alone give y ≡ z.',
    input: "# From Sinz and Balyo's lecture\n(x & y | !y) & (z <-> y)\n",
    method: {},
  },
  {
    id: 'peirce',
    title: 'Peirce’s law',
    shows: 'Implication triplets and the rules R1 to R7, with no split at all.',
    input: "# Peirce's law\n((p -> q) -> p) -> p\n",
    method: { goal: 'valid', settings: { preset: 'implication' } },
  },
  {
    id: 'distributivity',
    title: 'Distributivity, the harder way round',
    shows: 'This direction needs one split; its converse needs none.',
    input: '# Swap the two sides: depth 0\na & b | a & c -> a & (b | c)\n',
    method: { goal: 'valid' },
  },
  {
    id: 'two-circuits',
    title: 'Two circuits',
    shows: 'Equivalence checking: no input tells the two apart.',
    input: "# From Biere's lecture\nb | a & c <-> (a | b) & (b | c)\n",
    method: { goal: 'valid' },
  },
  {
    id: 'two-programs',
    title: 'Two C programs',
    shows: 'An optimised chain of ifs makes the same call as the original.',
    input:
      "# From Biere's lecture\n(if !a & !b then h\n else if !a then g else f)\n<->\n(if a then f\n else if b then g else h)\n",
    method: { goal: 'valid' },
  },
  {
    id: 'xor-associates',
    title: 'Exclusive or associates',
    shows: 'Single splits find nothing, so splits must nest: depth 2.',
    input: '(a xor b) xor c\n  <-> a xor (b xor c)\n',
    method: { goal: 'valid' },
  },
  {
    id: 'absorption',
    title: 'A formula that is not valid',
    shows: 'A branch ends in a counterexample. The formula says no more than ¬a ∨ b.',
    input: "# From Biere's lecture\na <-> (b & a)\n",
    method: { goal: 'valid' },
  },
];

const CLAUSES: readonly Example[] = [
  {
    id: 'clause-merge',
    title: 'A merge on clauses',
    shows: 'Two branches of plain values agree on equivalences.',
    input: '(-1 2)(-2 1)\n(1 3)(-1 -3)\n(4 -2)(4 2)\n(5 6 7)(-5 -6 -7)\n',
    method: {},
  },
  {
    id: 'knuth-first',
    title: 'Knuth’s first example',
    shows: 'Four clauses with a single model, 001.',
    input: '(1 -2)\n(2 3)\n(-1 -3)\n(-1 -2 3)\n',
    method: {},
  },
  {
    id: 'rivest',
    title: 'Rivest’s eight clauses',
    shows: 'Unsatisfiable, with no unit in sight: it takes depth 2.',
    input: `${RIVEST_SEVEN}(-4 1 -2)\n`,
    method: {},
  },
  {
    id: 'rivest-seven',
    title: 'Rivest’s clauses, less one',
    shows: 'Without the last clause there are two models, 0101 and 0111.',
    input: RIVEST_SEVEN,
    method: {},
  },
  {
    id: 'five-clauses',
    title: 'Five clauses over a, b, c',
    shows: 'Both cases of a fail by unit propagation alone.',
    input: '(a b)\n(a -b)\n(-a b)\n(-a -b c)\n(-a -b -c)\n',
    method: {},
  },
  {
    id: 'harder-resolution',
    title: 'Five clauses over A to E',
    shows: 'A satisfiable set from Harder’s thesis: a branch that satisfies everything ends the run.',
    input: '{{A, B, ¬C},\n {A, ¬B, C},\n {¬A, ¬D},\n {¬A, E},\n {B, C, D, ¬E}}\n',
    method: {},
  },
];

export const SHELVES: readonly Shelf[] = [
  { title: 'Stålmarck on formulas', examples: FORMULAS },
  { title: 'Stålmarck on clauses', examples: CLAUSES },
];
