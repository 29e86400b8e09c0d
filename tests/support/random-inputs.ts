import fc from 'fast-check';

// Each input comes with its own truth function, so that the oracle owes nothing to the reader or the evaluator.
const NAMES = ['a', 'b', 'c', 'd', 'e'];
const OPERATORS = {
  '&': (x, y) => x && y,
  '|': (x, y) => x || y,
  xor: (x, y) => x !== y,
  '->': (x, y) => !x || y,
  '<-': (x, y) => x || !y,
  '<->': (x, y) => x === y,
};

const leaf = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...NAMES).map((name) => ({ text: name, truth: (model) => !!model[name] })) },
  { weight: 1, arbitrary: fc.boolean().map((value) => ({ text: String(value), truth: () => value })) },
);

function formulaOfDepth(depth) {
  if (depth === 0) return leaf;
  const part = formulaOfDepth(depth - 1);
  const binary = fc.tuple(fc.constantFrom(...Object.keys(OPERATORS)), part, part).map(([operator, x, y]) => ({
    text: `(${x.text} ${operator} ${y.text})`,
    truth: (model) => OPERATORS[operator](x.truth(model), y.truth(model)),
  }));
  const negation = part.map((x) => ({ text: `!${x.text}`, truth: (model) => !x.truth(model) }));
  const conditional = fc.tuple(part, part, part).map(([x, y, z]) => ({
    text: `ite(${x.text}, ${y.text}, ${z.text})`,
    truth: (model) => (x.truth(model) ? y.truth(model) : z.truth(model)),
  }));
  const weighted = [
    [8, binary],
    [2, negation],
    [1, conditional],
    [1, leaf],
  ];
  return fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

export const formulas = (depth = 3) => formulaOfDepth(depth).map((formula) => ({ ...formula, names: NAMES }));

/** A formula set against a copy with its variables exchanged or not: often valid, and seldom at depth 0. */
export const miters = formulas(2).chain((x) =>
  fc.oneof(fc.constant(x), formulas(2)).map((y) => ({
    text: `${x.text} <-> ${y.text}`,
    truth: (model) => x.truth(model) === y.truth(model),
    names: NAMES,
  })),
);

export function cnfs(variables = 6, mostClauses = 36) {
  const literal = fc.tuple(fc.integer({ min: 1, max: variables }), fc.boolean()).map(([v, sign]) => (sign ? v : -v));
  const ofLength = (minLength, maxLength) => fc.array(fc.noBias(literal), { minLength, maxLength });
  const clause = fc.oneof(
    { weight: 60, arbitrary: ofLength(3, 3) },
    { weight: 20, arbitrary: ofLength(2, 2) },
    ofLength(0, 5),
  );
  return fc.array(fc.noBias(clause), { maxLength: mostClauses, size: 'max' }).map((clauses) => ({
    text: `p cnf ${variables} ${clauses.length}\n${clauses.map((each) => `${each.join(' ')} 0\n`).join('')}`,
    truth: (model) => clauses.every((each) => each.some((l) => !!model[Math.abs(l)] === l > 0)),
    names: Array.from({ length: variables }, (_, i) => String(i + 1)),
    clauses,
  }));
}

export const goals = fc.constantFrom('sat', 'valid');

/** An input with a goal that makes it worth solving. */
export const questions = fc.oneof(
  fc.tuple(formulas(), goals),
  fc.tuple(miters, fc.constant('valid')),
  fc.tuple(cnfs(), fc.constant('sat')),
  fc.tuple(cnfs(4, 6), goals),
);

export function allModels(names) {
  return Array.from({ length: 2 ** names.length }, (_, bits) =>
    Object.fromEntries(names.map((name, i) => [name, ((bits >> i) & 1) === 1])),
  );
}

export const bruteForce = ({ names, truth }, goal) =>
  allModels(names).some((model) => truth(model) === (goal === 'sat')) ? 'SAT' : 'UNSAT';
