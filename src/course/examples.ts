import { pigeonhole, vanDerWaerden } from '../logic/generate/puzzles.ts';
import type { Method } from '../run/setup.ts';
import { CLASSIC_SHELVES } from './classic-examples.ts';
import { DOMAIN_SHELVES, RIVEST_SEVEN } from './domain-examples.ts';
import { LOOKAHEAD_SHELVES } from './lookahead-examples.ts';
import { OPENING_EXAMPLE } from './opening-example.ts';
import { REWRITING_SHELVES } from './rewriting-examples.ts';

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
    shows: 'The simple rules alone find its one counterexample. It says no more than ¬a ∨ b.',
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
    id: 'waerden-8',
    title: 'Van der Waerden, eight numbers',
    shows: '24 clauses with six models: no three equally spaced numbers are alike.',
    input: vanDerWaerden(8, 3),
    method: {},
  },
  {
    id: 'waerden-9',
    title: 'Van der Waerden, nine numbers',
    shows: 'One number more makes 32 clauses, and no colouring is left.',
    input: vanDerWaerden(9, 3),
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

const SEARCH: readonly Example[] = [
  {
    id: 'first-uip',
    title: 'The first UIP',
    shows: 'The Handbook’s conflict: cut after x₄, learn x₂₁ ∨ ¬x₄, jump to level 1.',
    input: 'p cnf 31 6\n1 31 -2 0\n1 -3 0\n2 3 4 0\n-4 -5 0\n21 -4 -6 0\n5 6 0\n',
    method: { algorithm: 'cdcl', choose: '-21,-31,-1' },
  },
  {
    id: 'malik-zhang',
    title: 'A jump over a level',
    shows: 'Malik and Zhang’s example: level 3 plays no part, so the search jumps past it.',
    input: '(1 4)(1 -3 -8)\n(1 8 12)(2 11)\n(-7 -3 9)(-7 8 -9)\n(7 8 -10)(7 10 -12)\n',
    method: { algorithm: 'cdcl', choose: '-1,3,-2,7' },
  },
  {
    id: 'eight-clauses',
    title: 'All eight clauses',
    shows: 'Learns ¬a ∨ ¬b, then ¬a, then c, and then nothing is left to try.',
    input: '(-a -b -c)(-a -b c)\n(-a b -c)(-a b c)\n(a -b -c)(a -b c)\n(a b -c)(a b c)\n',
    method: { algorithm: 'cdcl', choose: 'a,b,-c' },
  },
  {
    id: 'dpll',
    title: 'DPLL on a blackboard',
    shows: 'Smith and Westfold’s example: x fails, and its other value succeeds.',
    input: '(x y z)\n(-x y)\n(-y z)\n(-x -y -z)\n',
    method: { algorithm: 'dpll', choose: 'x' },
  },
  {
    id: 'watches',
    title: 'Two watched literals',
    shows: 'Rivest’s clauses in fine detail: only a clause whose watch turns false is visited.',
    input: `${RIVEST_SEVEN}(-4 1 -2)\n`,
    method: { algorithm: 'cdcl', detail: 'fine' },
  },
  {
    id: 'restarts',
    title: 'Restarts and activity',
    shows: 'Seven pigeons, six holes: open Charts for Luby’s schedule, and Scores for the bumps.',
    input: pigeonhole(6),
    method: { algorithm: 'cdcl', settings: { preset: 'minisat', 'restart-unit': '8' } },
  },
];

export const SHELVES: readonly Shelf[] = [
  { title: 'Stålmarck on formulas', examples: FORMULAS },
  { title: 'Stålmarck on clauses', examples: CLAUSES },
  ...DOMAIN_SHELVES,
  { title: 'DPLL and CDCL', examples: SEARCH },
  ...REWRITING_SHELVES,
  ...LOOKAHEAD_SHELVES,
  ...CLASSIC_SHELVES,
];
