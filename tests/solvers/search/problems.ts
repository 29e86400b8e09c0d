/** Clauses in these tests are arrays of DIMACS numbers. */
import { ClausesBuilder } from '../../../src/logic/clauses.ts';
import { Random } from '../../../src/logic/random.ts';

export const toLiteral = (number) => 2 * Math.abs(number) + (number < 0 ? 1 : 0);
export const toNumber = (literal) => (literal & 1 ? -(literal >> 1) : literal >> 1);

/** Reads `(1 -2)(2 3)`. */
export const parse = (text) =>
  [...text.matchAll(/\(([^)]*)\)/g)].map(([, inside]) => inside.split(' ').filter(Boolean).map(Number));

export function encodingOf(clauses) {
  const builder = new ClausesBuilder();
  let variableCount = 0;
  for (const clause of clauses) {
    for (const number of clause) {
      builder.addLiteral(toLiteral(number));
      variableCount = Math.max(variableCount, Math.abs(number));
    }
    builder.endClause();
  }
  return { form: 'clauses', variableCount, clauses: builder.build() };
}

/** Literals are drawn independently, so repeats and tautologies occur. */
export function randomClauses(seed, variables, count, sizes = [3]) {
  const random = new Random(seed);
  const literal = () => (1 + random.below(variables)) * (random.below(2) ? 1 : -1);
  return Array.from({ length: count }, () => Array.from({ length: sizes[random.below(sizes.length)] }, literal));
}

/** One pigeon more than there are holes. */
export function pigeonhole(holes) {
  const sits = (pigeon, hole) => pigeon * holes + hole + 1;
  const clauses = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) clauses.push([-sits(pigeon, hole), -sits(other, hole)]);
    }
  }
  return clauses;
}

export const satisfies = (model, clauses) =>
  clauses.every((clause) => clause.some((number) => model[Math.abs(number)] === (number > 0 ? 1 : 0)));

/** Tries the assignments one by one, leaving out only those that extend one with a false clause. */
export function bruteForce(clauses) {
  const { variableCount } = encodingOf(clauses);
  const completeAt = Array.from({ length: variableCount + 1 }, () => []);
  for (const clause of clauses) completeAt[Math.max(0, ...clause.map(Math.abs))].push(clause);
  const model = [];
  const extendsToModel = (variable) =>
    satisfies(model, completeAt[variable]) &&
    (variable === variableCount ||
      [0, 1].some((value) => {
        model[variable + 1] = value;
        return extendsToModel(variable + 1);
      }));
  return extendsToModel(0) ? 'SAT' : 'UNSAT';
}

export const ODD_INPUTS = ['', '()', '(1)()', '(1)(-1)', '(1 1)(-1 -1 2)(1)', '(1 -1)', '(3 -3 3)(-5)'].map(parse);

/** Small inputs of both verdicts: ragged ones with units, and ones that take a real search. */
export const smallInputs = (seed) => [
  randomClauses(seed, 7, 16, [1, 2, 2, 2, 3, 3, 3, 3, 4, 6]),
  randomClauses(seed + 1, 10, 36, [2, 3, 3, 3]),
  randomClauses(seed + 2, 12, 62),
  randomClauses(seed + 3, 7, 100, [4]),
];
