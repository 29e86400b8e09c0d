import { pigeonhole } from '../logic/generate/puzzles.ts';
import type { Example, Shelf } from './examples.ts';

const pairs = (count: number): string => Array.from({ length: count }, (_, i) => `a${i + 1} & b${i + 1}`).join(' | ');

const CIRCUITS = "# From Biere's lecture\nb | a & c <-> (a | b) & (b | c)\n";

const ENCODINGS: readonly Example[] = [
  {
    id: 'nnf-and-cnf',
    title: 'NNF and CNF',
    shows: 'De Morgan, then distribution; simplifying leaves the one clause ¬a ∨ b.',
    input: "# From Biere's lecture\na <-> (b & a)\n",
    method: { algorithm: 'convert', settings: { preset: 'distribute' } },
  },
  {
    id: 'tseitin',
    title: 'Tseitin, gate by gate',
    shows: 'Two circuits and the gate that compares them: six names, twenty clauses.',
    input: CIRCUITS,
    method: { algorithm: 'convert', goal: 'valid' },
  },
  {
    id: 'plaisted-greenbaum',
    title: 'Half of each definition',
    shows: 'Plaisted and Greenbaum keep only the direction that a name’s sign calls for.',
    input: '(a & b | c) & !(c & (a | d))\n',
    method: { algorithm: 'convert', settings: { preset: 'plaisted-greenbaum' } },
  },
  {
    id: 'blow-up',
    title: 'Distribution blows up',
    shows: 'Each pair doubles the clauses: 256 for eight pairs, against Tseitin’s 46.',
    input: `${pairs(8)}\n`,
    method: { algorithm: 'convert', settings: { preset: 'distribute' } },
  },
  {
    id: 'splitting',
    title: 'Down to three literals',
    shows: 'Long clauses become chains, linked by fresh names.',
    input: '(a b c d)\n(-a -b)\n(-a b -c d -e f)\n',
    method: { algorithm: 'convert', settings: { 'longest-clause': '3' } },
  },
];

const RESOLUTION: readonly Example[] = [
  {
    id: 'dp-refutation',
    title: 'Resolution down to the empty clause',
    shows: 'Eliminating a leaves b, ¬b ∨ c and ¬b ∨ ¬c; then c and ¬c; then ⊥.',
    input: "# From Biere's lecture\n(a b)(a -b)(-a b)\n(-a -b c)(-a -b -c)\n",
    method: { algorithm: 'dp', settings: { preset: 'resolution' } },
  },
  {
    id: 'dp-model',
    title: 'Resolution, and the way back to a model',
    shows: 'Eliminating A gives four resolvents. At the end the values are rebuilt in reverse.',
    input: '(A B -C)(A -B C)\n(-A -D)(-A E)\n(B C D -E)\n',
    method: { algorithm: 'dp' },
  },
  {
    id: 'dp-growth',
    title: 'Why DP gave way to DPLL',
    shows: 'Four pigeons, three holes: watch the clause count climb before it falls.',
    input: pigeonhole(3),
    method: { algorithm: 'dp' },
  },
  {
    id: 'preprocessing',
    title: 'Preprocessing',
    shows: 'Subsumption, strengthening and elimination leave nothing to search.',
    input: '(a b)(a b c)\n(-a b d)(-b c -d)\n(-b -c e)(a -d -e)\n(-a d -e)(-c d e)\n',
    method: { algorithm: 'cdcl', settings: { preprocess: 'true' } },
  },
];

export const REWRITING_SHELVES: readonly Shelf[] = [
  { title: 'From formula to CNF', examples: ENCODINGS },
  { title: 'Resolution and preprocessing', examples: RESOLUTION },
];
