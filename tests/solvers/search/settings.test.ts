import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/logic/random.ts';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { dpll } from '../../../src/solvers/dpll/descriptor.ts';
import { exclusionOf } from '../../../src/solvers/settings.ts';
import { settingPairs } from '../../support/setting-pairs.ts';
import { bruteForce, ODD_INPUTS, pigeonhole, randomClauses, smallInputs } from './problems.ts';
import { solve, solveChecked, start } from './solve.ts';

/** The referee follows the search alone. What happens to the clauses before it has tests of its own. */
const BEFORE_THE_SEARCH = ['preprocess', 'encoding', 'longest-clause'];
const searchOnly = (descriptor) => ({
  ...descriptor,
  settings: descriptor.settings.filter(({ key }) => !BEFORE_THE_SEARCH.includes(key)),
});

/** Any valid combination, with units small enough that restarts and forgetting really happen. */
function mixedSettings(descriptor, count) {
  const random = new Random(5);
  const draw = ({ key, options, range }) => {
    const values = range?.samples ?? options.map(({ value }) => value);
    return [key, values[random.below(values.length)]];
  };
  const drawn = Array.from({ length: count }, () => Object.fromEntries(searchOnly(descriptor).settings.map(draw)));
  return drawn.filter((settings) => !exclusionOf(descriptor, settings));
}

function expectRightAnswers(descriptor, all, inputsFor) {
  const verdicts = new Set();
  all.forEach((settings, seed) => {
    for (const clauses of inputsFor(seed)) {
      const choose = seed % 3 === 0 ? randomClauses(seed, 5, 1)[0] : [];
      const options = { settings, seed, choose: clauses.length > 10 ? choose : [] };
      const { verdict } = solveChecked(descriptor, clauses, options);
      expect(verdict, JSON.stringify(options)).toBe(bruteForce(clauses));
      verdicts.add(verdict);
    }
  });
  expect(verdicts.size).toBe(2);
}

describe.each([dpll, cdcl])('$id', (descriptor) => {
  test('every valid pair of settings keeps the protocol and agrees with brute force', () => {
    expectRightAnswers(descriptor, settingPairs(searchOnly(descriptor)), (seed) => [
      ...ODD_INPUTS,
      ...smallInputs(4 * seed),
    ]);
  });

  test('so do random mixtures of all settings', () => {
    expectRightAnswers(descriptor, mixedSettings(descriptor, descriptor === cdcl ? 300 : 50), (seed) => [
      ...smallInputs(-4 * seed),
      pigeonhole(3),
    ]);
  });

  test('listening, fine detail, scores and slicing leave the search as it is', () => {
    mixedSettings(descriptor, 100).forEach((settings, seed) => {
      const clauses = randomClauses(seed, descriptor === cdcl ? 25 : 10, descriptor === cdcl ? 115 : 52);
      const coarse = solveChecked(descriptor, clauses, { settings, seed, fine: false, scores: false });
      const sliced = solveChecked(descriptor, clauses, { settings, seed, budget: 1 });
      const silent = solve(descriptor, clauses, { settings, seed, budget: 37 });
      expect(sliced.slices).toBeGreaterThan(coarse.slices);
      expect(sliced.steps).toEqual(coarse.steps);
      expect(silent.solver.counts).toEqual(coarse.solver.counts);
      expect(silent.solver.model()).toEqual(coarse.solver.model());
    });
  });

  test.each(['watched', 'counters', 'scan'])('a slice ends in the middle of a long propagation: %s', (propagation) => {
    const chain = [[1], ...Array.from({ length: 5000 }, (_, i) => [-(i + 1), i + 2])];
    const solver = start(descriptor, chain, { settings: { propagation } });
    let verdict: string | undefined;
    while (!verdict) {
      const before = solver.counts.visits;
      verdict = solver.advance(100);
      expect(solver.counts.visits - before).toBeLessThanOrEqual(110);
    }
    expect([verdict, solver.counts.propagations]).toEqual(['SAT', 5001]);
  });

  test('a choice whose variable has a value is passed over', () => {
    const clauses = [[-1, 2], ...randomClauses(3, 12, 30, [4])];
    const { solver, steps } = solveChecked(descriptor, clauses, { settings: {}, choose: [1, -2] });
    expect(steps).toContain('decide 1');
    expect(solver.passedOver).toEqual([2]);
  });

  test('the seed steers a random search', () => {
    const run = (seed) => solveChecked(descriptor, pigeonhole(3), { settings: { order: 'random' }, seed }).steps;
    expect(run(1)).toEqual(run(1));
    expect(run(1)).not.toEqual(run(2));
  });

  test('lines of pseudocode fit their pane', () => {
    const lines = settingPairs(descriptor).flatMap(descriptor.pseudocode);
    expect(lines.filter(({ text, indent }) => 2 * indent + text.length > 34)).toEqual([]);
  });
});
