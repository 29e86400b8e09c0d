/** Seeded inputs for `large` and `endless`. */
import { Random } from '../../src/logic/random.ts';
import { generate, pigeons } from '../support/generated.ts';

const signed = (random, variable) => (random.below(2) ? -variable : variable);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const dimacs = (clauses) => {
  const variables = clauses.reduce((most, clause) => clause.reduce((a, b) => Math.max(a, Math.abs(b)), most), 0);
  return `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${clause.join(' ')} 0\n`).join('')}`;
};

/** At the threshold, so that no algorithm finishes. A million clauses take 23 MB. */
function randomClauses(count, variables = Math.round(count / 4.26)) {
  const random = new Random(1);
  return times(count, () => times(3, () => signed(random, 1 + random.below(variables))));
}

/** Two copies of one unrolled circuit whose outputs are said to differ: long chains of propagation, as in BMC. */
function miterClauses(count) {
  const random = new Random(2);
  const [inputs, window, outputs] = [200, 300, 64];
  const gates = Math.round(count / 6.6);
  const inCopy = (copy, literal) =>
    Math.abs(literal) > inputs ? literal + Math.sign(literal) * copy * gates : literal;
  const xor = (p, a, b) => [
    [-p, a, b],
    [-p, -a, -b],
    [p, -a, b],
    [p, a, -b],
  ];
  const and = (p, a, b) => [
    [-p, a],
    [-p, b],
    [p, -a, -b],
  ];
  const circuit = times(gates, (i) => {
    const p = inputs + 1 + i;
    const [a, b] = times(2, () => signed(random, p - 1 - random.below(Math.min(window, p - 1))));
    return (random.below(10) < 3 ? xor : and)(p, a, b);
  }).flat();
  const differences = times(outputs, (i) => inputs + 2 * gates + 1 + i);
  return [
    ...[0, 1].flatMap((copy) => circuit.map((clause) => clause.map((literal) => inCopy(copy, literal)))),
    ...differences.flatMap((p, i) => xor(p, inputs + gates - i, inputs + 2 * gates - i)),
    differences,
  ];
}

const MILLION = 1_000_000;

/** Problems that keep a solver busy. */
export const PROBLEMS = {
  pigeons: () => pigeons(13),
  'random, 900 variables': () => generate('random-ksat', 900, 3, 1),
  'circuit, 50k clauses': () => dimacs(miterClauses(50_000)),
  'random, 1M clauses': () => dimacs(randomClauses(MILLION)),
  'circuit, 1M clauses': () => dimacs(miterClauses(MILLION)),
  // Whichever value x1 gets first, half a million clauses lose their first literal.
  'x1 in 1M clauses': () => dimacs(randomClauses(MILLION, 100_000).map(([a, b, c], i) => [i % 2 ? 1 : -1, a, b, c])),
  'a clause of 1M literals': () => dimacs([times(MILLION, (i) => -1 - i), ...randomClauses(3000)]),
};

const named = (literal) => `${literal < 0 ? '!' : ''}x${Math.abs(literal)}`;

/** The same clauses in each syntax. */
export const SYNTAXES = {
  DIMACS: (count) => dimacs(randomClauses(count)),
  'clause notation': (count) =>
    randomClauses(count)
      .map((clause) => `{${clause.map(named).join(', ')}}\n`)
      .join(''),
  formulas: (count) =>
    randomClauses(count)
      .map((clause) => `${clause.map(named).join(' | ')}\n`)
      .join(''),
};
