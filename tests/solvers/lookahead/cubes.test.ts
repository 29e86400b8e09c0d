import { expect, test } from 'vitest';
import { encode } from '../../../src/logic/encode/encode.ts';
import { checkModel } from '../../../src/proof/model-check.ts';
import { cutIntoCubes, leavesOf } from '../../../src/solvers/lookahead/cubes.ts';
import { generated } from '../../proof/proving.ts';
import { problemOf } from '../../support/runs.ts';
import { hasModel, seededProblems } from './problems.ts';

function cut(text, wanted, settings, budget = 1e6) {
  const instance = encode(problemOf(text), 'sat', 'clauses');
  const cutting = cutIntoCubes(instance.encoding, wanted, settings);
  for (let slices = 1; ; slices++) {
    const cubes = cutting.advance(budget);
    if (cubes) return { ...cubes, instance, slices };
  }
}

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

test('the leaves part the assignments, refuted ones hold no model, and forced literals follow', () => {
  const states = new Set();
  seededProblems(36, 8).forEach(({ text, clauses, answer }, i) => {
    const { root, cubes, verdict, model, instance } = cut(text, 2 + (i % 7), { candidates: '2' });
    const under = (literals) => hasModel([...clauses, ...literals.map((each) => [instance.names.signedNumber(each)])]);
    for (const { state, cube, forced, children } of nodesOf(root)) {
      states.add(state);
      if (state === 'refuted') expect(under(cube)).toBe(false);
      for (const literal of forced.slice(0, 2)) expect(under([...cube, literal ^ 1])).toBe(false);
      const split = children[0]?.cube.at(-1);
      const expected = state === 'split' ? [split, split ^ 1].map((literal) => [...cube, literal]) : [];
      expect(children.map((child) => child.cube)).toEqual(expected);
    }
    if (verdict === 'SAT') checkModel(instance, model);
    expect(verdict === 'UNKNOWN' ? (cubes.some(under) ? 'SAT' : 'UNSAT') : verdict).toBe(answer);
  });
  expect([...states].sort()).toEqual(['open', 'refuted', 'satisfied', 'split']);
});

test('a hard problem gives as many cubes as were wanted, the same however the work is sliced', () => {
  const { text } = generated('pigeonhole', 8);
  const [whole, sliced] = [cut(text, 25), cut(text, 25, undefined, 500)];
  expect([whole.verdict, whole.cubes.length]).toEqual(['UNKNOWN', 25]);
  expect(whole.cubes).toEqual(leavesOf(whole.root).flatMap(({ state, cube }) => (state === 'open' ? [cube] : [])));
  expect(sliced.slices).toBeGreaterThan(50);
  expect(sliced.root).toEqual(whole.root);
});

test('the edge cases: one cube, no clause, an empty clause, and no sensible number', () => {
  expect(cut(generated('pigeonhole', 5).text, 1).cubes).toEqual([[]]);
  expect(cut('p cnf 0 0\n', 4).verdict).toBe('SAT');
  expect(cut('p cnf 1 2\n1 0\n0\n', 4)).toMatchObject({ verdict: 'UNSAT', cubes: [], root: { state: 'refuted' } });
  expect(() => cut('(a b)', 0)).toThrow(RangeError);
});
