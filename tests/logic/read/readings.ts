import Logic from 'logic-solver';
import { clauseAt } from '../../../src/logic/clauses.ts';
import { operandsOf, rootOf } from '../../../src/logic/formula.ts';
import { describeDiagnostic } from '../../../src/logic/problem.ts';
import { decodeBytes } from '../../../src/logic/read/decode.ts';
import { readProblem } from '../../../src/logic/read/read.ts';

export async function readBytes(bytes) {
  const decoded = await decodeBytes(bytes);
  return decoded.ok ? { ...readProblem(decoded.text), text: decoded.text } : decoded;
}

export function problemIn(text) {
  const reading = readProblem(text);
  if (!reading.ok) throw new Error(describeDiagnostic(reading.error));
  return reading.problem;
}

export function errorIn(text) {
  const reading = readProblem(text);
  return reading.ok ? 'no error' : describeDiagnostic(reading.error);
}

export const warningsIn = (text) => readProblem(text).warnings.map(describeDiagnostic);

/** Each clause as signed numbers, or as signed names where the input has no numbers. */
export function writtenClauses({ clauses, variables: { numbers, names } }) {
  const show = (literal) =>
    numbers ? (literal & 1 ? -1 : 1) * numbers[literal >> 1] : `${literal & 1 ? '-' : ''}${names[literal >> 1]}`;
  const shown = [...clauses.literals].map(show);
  return Array.from({ length: clauses.count }, (_, index) =>
    shown.slice(clauses.starts[index], clauses.starts[index + 1]),
  );
}

/** The tree in prefix form, as in "and(a,not(b))". */
export function treeOf({ formula, variables }, node = rootOf(formula)) {
  const literal = formula.first[node];
  if (formula.kinds[node] === 'atom') return ['⊤', '⊥'][literal] ?? variables.names[literal >> 1];
  return `${formula.kinds[node]}(${operandsOf(formula, node).map((operand) => treeOf({ formula, variables }, operand))})`;
}

const GATES = {
  not: Logic.not,
  and: Logic.and,
  or: Logic.or,
  xor: Logic.xor,
  implies: Logic.implies,
  iff: Logic.equiv,
  ite: (a, b, c) => Logic.or(Logic.and(a, b), Logic.and(Logic.not(a), c)),
};

const termOf = (literal) => [Logic.TRUE, Logic.FALSE][literal] ?? `${literal & 1 ? '-' : ''}v${literal >> 1}`;

function constraintOf({ formula, clauses }) {
  if (clauses) {
    const clauseTerm = (_, index) => Logic.or(Array.from(clauseAt(clauses, index), termOf));
    return Logic.and(Array.from({ length: clauses.count }, clauseTerm));
  }
  const terms = [];
  formula.kinds.forEach((kind, node) => {
    const operands = operandsOf(formula, node).map((operand) => terms[operand]);
    terms.push(kind === 'atom' ? termOf(formula.first[node]) : GATES[kind](...operands));
  });
  return terms.at(-1);
}

/** By MiniSat, up to `most`: the models, or under the goal "valid" the counterexamples. */
export function countModels(problem, { goal = 'sat', most = Infinity } = {}) {
  const solver = new Logic.Solver();
  solver.require(goal === 'sat' ? constraintOf(problem) : Logic.not(constraintOf(problem)));
  let count = 0;
  for (let model = solver.solve(); model && count < most; model = solver.solve()) {
    solver.forbid(model.getFormula());
    count++;
  }
  return count;
}

export const verdictOf = (problem, goal = 'sat') => (countModels(problem, { goal, most: 1 }) > 0 ? 'SAT' : 'UNSAT');
