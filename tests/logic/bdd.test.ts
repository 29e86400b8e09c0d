import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bdds, diagramClauses, nodeCount, ONE, pathsToZero, ZERO } from '../../src/logic/bdd.ts';
import { Meter } from '../../src/solvers/search/meter.ts';
import { bisect } from '../../src/solvers/stalmarck/domains/bisection.ts';
import { everyAssignment, relationHolds } from '../support/dilemmas.ts';
import { isTrue } from '../support/meaning.ts';

const ROWS = everyAssignment(5);
const literals = fc.integer({ min: 0, max: 11 });
const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 5 },
    literals,
    fc.tuple(fc.constantFrom('and', 'or'), tie('term'), tie('term')),
    fc.tuple(fc.constantFrom('and', 'or'), tie('term'), tie('term')),
  ),
}));

const truth = (each, values) =>
  typeof each === 'number'
    ? isTrue(values, each)
    : each.slice(1)[each[0] === 'and' ? 'every' : 'some']((part) => truth(part, values));
const build = (bdds, each) =>
  typeof each === 'number' ? bdds.literal(each) : bdds[each[0]](build(bdds, each[1]), build(bdds, each[2]));
const tableOf = (bdds, f) => ROWS.map((values) => (f <= ONE ? f === ONE : relationHolds('bdd', bdds.save(f), values)));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 300 });

test('a BDD has the truth table of its formula, and equal tables have one node', () =>
  check(term, term, (x, y) => {
    const bdds = new Bdds();
    const [f, g] = [build(bdds, x), build(bdds, y)];
    expect(tableOf(bdds, f)).toEqual(ROWS.map((values) => truth(x, values)));
    expect(f === g).toBe(ROWS.every((values) => truth(x, values) === truth(y, values)));
  }));

test('loading substitutes literals and constants, and the clauses and forced literals agree with the table', () =>
  check(term, fc.array(literals, { minLength: 6, maxLength: 6 }), (x, images) => {
    const bdds = new Bdds();
    const f = build(bdds, x);
    fc.pre(f !== ZERO && f !== ONE);
    const diagram = bdds.save(f);
    const other = new Bdds();
    const substituted = (values) => [1, ...images.slice(1).map((image) => Number(isTrue(values, image)))];
    expect(
      tableOf(
        other,
        other.load(diagram, (literal) => images[literal >> 1]),
      ),
    ).toEqual(ROWS.map((values) => truth(x, substituted(values))));
    expect(other.save(other.load(diagram))).toEqual(diagram);

    const clauses = diagramClauses(diagram);
    expect(clauses).toHaveLength(pathsToZero(diagram));
    expect(ROWS.map((values) => clauses.every((clause) => clause.some((l) => isTrue(values, l))))).toEqual(
      tableOf(bdds, f),
    );
    const forced = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11].filter((l) =>
      ROWS.every((values) => !truth(x, values) || isTrue(values, l)),
    );
    expect(bdds.forcedLiteral(f)).toBe(forced[0]);
  }));

test('the parity of n variables takes 2n − 1 nodes', () => {
  const bdds = new Bdds();
  const even = ROWS.filter((values) => values.filter(Boolean).length % 2 === 1);
  const clauses = even.map((values) => bdds.clause(values.slice(1).map((value, i) => 2 * i + 2 + value)));
  expect(nodeCount(bdds.save(clauses.reduce((f, g) => bdds.and(f, g))))).toBe(9);
});

function halves(items) {
  const meter = new Meter();
  meter.refill(1e9);
  return bisect(items, meter).next().value;
}

test('bisection keeps every item, and a third on each side', () =>
  check(
    fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 12 }), { maxLength: 4 }), { minLength: 2, maxLength: 30 }),
    (lists) => {
      const items = lists.map((variables) => ({ variables }));
      const [left, right] = halves(items);
      expect(new Set([...left, ...right]).size).toBe(items.length);
      expect(Math.min(left.length, right.length)).toBeGreaterThanOrEqual(items.length / 3);
    },
  ));

test('bisection finds the one variable that joins two shuffled groups', () => {
  const group = (from) => [0, 1, 2, 3, 4].flatMap((i) => [1, 2].map((d) => [from + i, from + ((i + d) % 5)]));
  const items = group(1).flatMap((variables, i) => [{ variables }, { variables: group(5)[i] }]);
  const [left, right] = halves(items).map((half) => new Set(half.flatMap(({ variables }) => variables)));
  expect([...left].filter((variable) => right.has(variable))).toEqual([5]);
});
