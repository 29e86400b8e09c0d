import { clauseAt } from '../../src/logic/clauses.ts';

export const isTrue = (values, literal) => values[literal >> 1] !== (literal & 1);

const GATES = { and: (q, r) => q && r, iff: (q, r) => q === r, implies: (q, r) => !q || r };
export const tripletHolds = (kind, p, q, r) => p === GATES[kind](q, r);

/** Whether a triplet or clause is true under values by variable. */
export function constraintHolds(encoding, index, values) {
  if (encoding.form === 'clauses') return clauseAt(encoding.clauses, index).some((each) => isTrue(values, each));
  const [p, q, r] = Array.from(encoding.triplets.literals.subarray(3 * index, 3 * index + 3), (l) => isTrue(values, l));
  return tripletHolds(encoding.triplets.kinds[index], p, q, r);
}

/** Every assignment of all the variables, fresh ones included, that satisfies an encoding, found by plain search. */
export function modelsOf(encoding) {
  const isClauses = encoding.form === 'clauses';
  const lastVariable = (index) => {
    const literals = isClauses
      ? clauseAt(encoding.clauses, index)
      : encoding.triplets.literals.subarray(3 * index, 3 * index + 3);
    return Math.max(0, ...literals) >> 1;
  };
  const due = Array.from({ length: encoding.variableCount + 1 }, () => []);
  for (let i = 0; i < (isClauses ? encoding.clauses : encoding.triplets).count; i++) due[lastVariable(i)].push(i);
  const consistent = (values) => due[values.length - 1].every((index) => constraintHolds(encoding, index, values));
  let partial = [[1]].filter(consistent);
  for (let variable = 1; variable <= encoding.variableCount; variable++) {
    partial = partial.flatMap((values) => [0, 1].map((value) => [...values, value])).filter(consistent);
  }
  return isClauses ? partial : partial.filter((values) => isTrue(values, encoding.goal));
}
