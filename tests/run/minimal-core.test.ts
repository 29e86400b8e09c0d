import { expect, test } from 'vitest';
import { Random } from '../../src/logic/random.ts';
import { CheckFailure } from '../../src/proof/model-check.ts';
import { shrinkCore } from '../../src/run/minimal-core.ts';
import { cdcl } from '../../src/solvers/cdcl/descriptor.ts';
import { resolveSettings } from '../../src/solvers/settings.ts';
import { isSatisfiable } from '../proof/naive.ts';
import { dimacsOf, generated, prepare, randomClauses } from '../proof/proving.ts';

const create = await cdcl.load();
const FAST = resolveSettings(cdcl, { preset: 'fast' });
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const singly = (count) => range(0, count).map((index) => [index]);

function shrink(text, groups, hard = [], createSolver = create) {
  const { clauses, variableCount } = prepare({ text }, cdcl, {}).instance.encoding;
  let solves = 0;
  const counting = (task) => {
    solves++;
    return createSolver(task);
  };
  const slices = shrinkCore(clauses, variableCount, groups ?? singly(clauses.count), hard, counting, FAST);
  const progress = [];
  let slice = slices.next();
  for (; !slice.done; slice = slices.next()) progress.push(slice.value);
  return { kept: slice.value, progress, solves };
}

function expectMinimal(clauses, groups, hard) {
  const { kept, progress } = shrink(dimacsOf(clauses), groups, hard);
  const satisfiable = (chosen) => isSatisfiable([...hard, ...chosen.flatMap((g) => groups[g])].map((i) => clauses[i]));
  expect(kept).toEqual([...new Set(kept)].sort((x, y) => x - y));
  expect(satisfiable(kept)).toBe(false);
  expect(kept.filter((group) => !satisfiable(kept.filter((other) => other !== group)))).toEqual([]);
  expect(progress.filter(({ necessary, left }) => necessary > kept.length || left < kept.length)).toEqual([]);
}

const random = new Random(7);
const REFUTABLE = range(0, 120)
  .map(() => randomClauses(random, 8, 48, [2, 3, 3, 3, 3, 4]))
  .filter((clauses) => !isSatisfiable(clauses));

test('a minimal core is unsatisfiable, and satisfiable without any one clause', () => {
  expect(REFUTABLE.length).toBeGreaterThan(50);
  for (const clauses of REFUTABLE) expectMinimal(clauses, singly(clauses.length), []);
});

test('the same holds for groups that overlap, are empty or share hard clauses', () => {
  for (const clauses of REFUTABLE) {
    const groups = range(0, 20).map(() => []);
    const hard = range(0, random.below(20));
    for (const index of range(Math.max(0, hard.length - 3), clauses.length)) {
      for (let copies = random.below(5) ? 1 : 2; copies > 0; copies--) groups[random.below(groups.length)].push(index);
    }
    expectMinimal(clauses, groups, hard);
  }
});

test('an empty clause is a core by itself, and hard clauses that conflict need no group', () => {
  expect(shrink(dimacsOf([[1], [], [2]])).kept).toEqual([1]);
  expect(shrink(dimacsOf([[2], [1], [-1]]), [[0]], [1, 2]).kept).toEqual([]);
});

test('rotation and refinement spare most calls to the solver', () => {
  const pigeons = shrink(generated('pigeonhole', 5).text);
  expect(pigeons.kept).toHaveLength(6 + 5 * 15);
  expect(pigeons.solves).toBeLessThan(pigeons.kept.length / 3);
  const padded = shrink(dimacsOf([[1], ...range(2, 200).map((v) => [v, v + 1]), [-1]]));
  expect(padded.kept).toEqual([0, 199]);
  expect(padded.solves).toBeLessThan(4);
});

test('satisfiable clauses are refused, and a solver that errs is found out', () => {
  const text = dimacsOf([[1, 2], [-1]]);
  expect(() => shrink(text)).toThrow('satisfiable');
  for (const verdict of ['SAT', 'UNSAT']) {
    const wrong = () => ({ advance: () => verdict, model: () => Uint8Array.of(1, 1, 1) });
    expect(() => shrink(text, undefined, [], wrong)).toThrow(CheckFailure);
  }
});
