import { Random } from '../../../src/logic/random.ts';
import { dimacsOf, randomClauses } from '../../proof/proving.ts';

/** Plain splitting on clauses of signed numbers, which owes nothing to the solvers. */
export function hasModel(clauses) {
  if (clauses.length === 0) return true;
  const shortest = clauses.reduce((a, b) => (b.length < a.length ? b : a));
  if (shortest.length === 0) return false;
  const given = (literal) =>
    clauses.filter((clause) => !clause.includes(literal)).map((clause) => clause.filter((each) => each !== -literal));
  return hasModel(given(shortest[0])) || hasModel(given(-shortest[0]));
}

/** Near the threshold, and with enough short and long clauses for forests, autarkies and splitting. */
const SHAPES = [
  [8, 30, [1, 2, 2, 3, 3, 3, 3, 3, 3, 3, 4, 5]],
  [16, 40, [2, 3, 3]],
  [24, 105, [3]],
  [30, 80, [2, 3, 3, 3]],
  [36, 160, [3]],
  [12, 105, [4]],
];

/** Loose clauses over further variables hang on to a hard core, where they give autarkies on the way to UNSAT. */
export function seededProblems(count, seed) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, i) => {
    const [variables, size, lengths] = SHAPES[i % SHAPES.length];
    const core = randomClauses(random, variables, size, lengths);
    const loose = randomClauses(random, variables + 8, i % 5 === 0 ? 0 : 14, [2, 3, 3, 3]);
    const clauses = [...loose, ...core];
    return { clauses, text: dimacsOf(clauses), answer: hasModel(clauses) ? 'SAT' : 'UNSAT' };
  });
}
