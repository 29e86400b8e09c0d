import { Random } from '../../src/logic/random.ts';
import { isSatisfiable } from '../proof/naive.ts';
import { dimacsOf, randomClauses } from '../proof/proving.ts';
import { isTrue } from './meaning.ts';
import { settingsOf } from './runs.ts';

const random = new Random(5);
const distinct = (clauses) => clauses.filter((clause) => new Set(clause.map(Math.abs)).size === clause.length);
const ofClauses = (clauses) => ({
  text: dimacsOf(clauses),
  goal: 'sat',
  verdict: isSatisfiable(clauses) ? 'SAT' : 'UNSAT',
});
const sample = (count, ...shape) =>
  Array.from({ length: count }, () => ofClauses(distinct(randomClauses(random, ...shape))));

/** Problems of at most ten variables, fresh ones included, that need dilemmas in every domain, some of them nested. */
export const PROBLEMS = [
  ...sample(7, 9, 62),
  ...sample(3, 8, 170, [4]),
  ...sample(4, 10, 50, [2, 3, 3, 3, 3, 4]),
  ...[
    '(a xor b) xor c <-> a xor (b xor c)',
    'a & (b | c) <-> a & b | a & c',
    '(a & b <-> c) -> (c <-> b & a)',
    '(a <-> b <-> c) <-> (c <-> a <-> b)',
  ].map((text) => ({ text, goal: 'valid', verdict: 'UNSAT' })),
  { text: '((a xor b) <-> (c & d)) & (a | c)', goal: 'sat', verdict: 'SAT' },
  { text: '(-1 2 3)(-1 -2 -3)(1 -2 3)(1 2 -3)(1 4 5)(-4 -5 2)(4 -5 6)(-6 -4 3)(6 5 -3)', goal: 'sat', verdict: 'SAT' },
];

export const DOMAINS = ['assignments', 'equivalences', 'implications', 'affine', 'bdd'];

/** Every domain under every search, and the two presets. */
export const VARIANTS = [
  ...DOMAINS.flatMap((domain) =>
    ['repeat=true', 'learn=true repeat=false', 'search=nonuniform', 'search=depth-first learn=true', 'split=pairs']
      .filter((rest) => domain !== 'assignments' || rest !== 'split=pairs')
      .map((rest) => `domain=${domain} ${rest}`),
  ),
  'preset=fast',
].map((name) => ({ name, settings: settingsOf(name) }));

/** What a relation says, worked out apart from the product's own clauses for it. */
export function relationHolds(domain, relation, values) {
  if (domain === 'implications') return !isTrue(values, relation[0]) || isTrue(values, relation[1]);
  if (domain === 'affine') return relation.filter((literal) => isTrue(values, literal)).length % 2 === 1;
  let node = relation.length / 3 + 1;
  while (node > 1) node = relation[3 * node - 5 + values[relation[3 * node - 6]]];
  return node === 1;
}

export const everyAssignment = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) => [1, ...Array.from({ length: count }, (_, i) => (bits >> i) & 1)]);
