import { describe, expect, test } from 'vitest';
import { abstraction, lattice } from '../../src/explain/saturation/abstraction.ts';
import { factRow } from '../../src/explain/saturation/fact-rows.ts';
import { dendrogram } from '../../src/explain/saturation/relations/clustering.ts';
import { stacksView } from '../../src/explain/saturation/stacks.ts';
import { relationsOfStep } from '../../src/explain/saturation/statements.ts';
import { plainMath } from '../../src/explain/text.ts';
import { claimAt, Derivation } from '../../src/explain/why/derivation.ts';
import { factsAt } from '../../src/trace/read.ts';
import { dimacsOf } from '../proof/proving.ts';
import { everyAssignment, PROBLEMS, relationHolds, VARIANTS } from '../support/dilemmas.ts';
import { expectBoundedFrames, expectSound, frameAt, solveUpTo, spread } from '../support/frames.ts';
import { pigeons } from '../support/generated.ts';
import { constraintHolds, isTrue } from '../support/meaning.ts';
import { eventsOf, firstStep, narrationOf, OPENING, relevanceOf, sceneOf, solve, stepsOf } from '../support/runs.ts';

/** The first step of each kind, and of each way in which a domain reasons or merges. */
function samples(run) {
  const firsts = new Map();
  eventsOf(run).forEach(({ kind, how, failed, opening, fact }, step) => {
    const key = [
      kind,
      how,
      failed,
      opening,
      fact === undefined,
      relationsOfStep(run.recording, step).length > 0,
    ].join();
    if (!firsts.has(key)) firsts.set(key, step);
  });
  return [...firsts.values()];
}

/** A claim, taken by itself, as a test of assignments. */
function claimHolds(run, { step, index }) {
  const { event, state } = sceneOf(run, step);
  if (state.tally.conflictStep === step) return () => false;
  if (event.kind === 'learn') return (each) => event.literals.some((literal) => isTrue(each, literal));
  const fact = factsAt(run.recording.history.log, step)[index];
  if (fact) return (each) => isTrue(each, fact[0]) === isTrue(each, fact[1]);
  const { relation } = relationsOfStep(run.recording, step).find((each) => each.index === index);
  return (each) => relationHolds(run.settings.domain, relation, each);
}

describe.each(VARIANTS)('$name', ({ settings }) => {
  const problems = [1, 7, 10, 14, 15, 19].map((i) => PROBLEMS[i]);

  test('every kind of step has its narration, its line of pseudocode and every view', async () => {
    for (const { text, goal } of problems.filter((_, i) => i % 2 === 1)) {
      const run = await solveUpTo(text, { goal, settings }, 1500);
      for (const step of samples(run)) expectSound(run, frameAt(run.recording, step));
    }
  });

  test('each claim follows from its premises, and what mattered is unsatisfiable by itself', async () => {
    for (const { text, goal } of problems) {
      const run = await solveUpTo(text, { goal, settings }, 1500);
      const { encoding } = run.instance;
      const assignments = everyAssignment(encoding.variableCount);
      const derivation = new Derivation(run.recording);
      const satisfying = (constraints) =>
        assignments.filter((values) => constraints.every((each) => constraintHolds(encoding, each, values)));
      for (const step of samples(run)) {
        const { kind } = sceneOf(run, step).event;
        if (kind !== 'infer' && kind !== 'refute') continue;
        const { claims, constraints } = derivation.premisesOf(claimAt(step));
        const [goalHolds, ...premises] = [claimAt(step), ...claims].map((claim) => claimHolds(run, claim));
        expect(
          satisfying(constraints).filter((values) => premises.every((holds) => holds(values)) && !goalHolds(values)),
        ).toEqual([]);
      }
      if (run.verdict !== 'UNSAT' || run.recording.history.log.full) continue;
      const only = relevanceOf(run);
      const used = [...only.constraints].filter((each) => each < run.recording.history.inputConstraints);
      expect(satisfying(used).filter((values) => isTrue(values, encoding.goal ?? 0))).toEqual([]);
      for (const step of spread(only.steps, 2)) expectSound(run, frameAt({ ...run.recording, only }, step));
    }
  });
});

test('the steps of a dive are explained', async () => {
  const run = await solve(pigeons(5), { settings: { preset: 'fast' } });
  for (const step of samples(run)) expectSound(run, frameAt(run.recording, step));
  const used = [...relevanceOf(run).constraints].filter((each) => each < run.recording.history.inputConstraints);
  // A pigeonhole problem is minimally unsatisfiable.
  expect(used).toHaveLength(run.recording.history.inputConstraints);
});

test.each([
  [{ preset: 'miplono' }, pigeons(6)],
  [{ search: 'depth-first' }, dimacsOf(Array.from({ length: 16_000 }, (_, i) => [2 * i + 1, 2 * i + 2]))],
])('a frame under %j does not grow with the run', async (settings, text) => {
  expectBoundedFrames(await solveUpTo(text, { settings }, 32_000));
});

const count = (cells) => cells.filter(Boolean).length;

test('the map of a merge shows what the join loses, and the models stay inside every state', async () => {
  const text = '(a -b)(a c)(-a b)(-a -c)(b c d e)(-b -d -e)(d -e c)(-c -d -e)';
  for (const [domain, lost] of [
    ['assignments', 24],
    ['equivalences', 0],
  ]) {
    const run = await solve(text, { settings: { domain } });
    const { maps, models } = abstraction(sceneOf(run, firstStep(run, 'merge')));
    expect(maps.map(({ role, allowed }) => [role, count(allowed)])).toEqual([
      ['before', 32],
      ['first', 4],
      ['second', 4],
      ['join', 8 + lost],
    ]);
    expect(count(maps[3].lost)).toBe(lost);
    expect(models.every((isModel, cell) => !isModel || maps[3].allowed[cell])).toBe(true);
    expect(count(models)).toBe(
      everyAssignment(5).filter((values) =>
        [0, 1, 2, 3, 4, 5, 6, 7].every((i) => constraintHolds(run.instance.encoding, i, values)),
      ).length,
    );
  }
});

test.each([
  ['assignments', 10],
  ['equivalences', 12],
  ['implications', 16],
  ['affine', 12],
  ['bdd', 16],
])('the lattice of %s has %i elements, and the run stays on them', async (domain, size) => {
  const run = await solve('a & b | !a & !b <-> (a <-> b)', { goal: 'valid', settings: { domain } });
  const { elements, moves, current } = lattice(sceneOf(run, stepsOf(run).at(-1)));
  expect([elements.length, current]).toEqual([size, 0]);
  expect(moves.length).toBeGreaterThan(0);
  for (const { from, to, by } of moves) {
    expect(elements).toEqual(expect.arrayContaining([from, to]));
    expect(from & to).toBe(by === 'merge' ? from : to);
  }
});

test('the first branch moves to the side stack, and the merge pops both and replays what they share', async () => {
  const run = await solve(OPENING, { goal: 'valid' });
  const at = (step) => {
    const { main, side } = stacksView(sceneOf(run, step));
    return [main, side].map((stack) =>
      stack.map(({ assumption = ['root'], total, motion = '' }) =>
        `${plainMath(assumption)} ${total} ${motion}`.trim(),
      ),
    );
  };
  expect(at(7)).toEqual([['root 2', 's ≡ 0 3 grows'], []]);
  expect(at(8)).toEqual([['root 2', 's ≡ 1 0 grows'], ['s ≡ 0 3 rewound']]);
  expect(at(12)).toEqual([['root 3 replayed', 's ≡ 1 3 dropped'], ['s ≡ 0 3 dropped']]);
});

test('the dendrogram counts the input and the BDDs that the run then makes, each within the threshold', async () => {
  const run = await solve(pigeons(3), { settings: { domain: 'bdd' } });
  const diagrams = eventsOf(run).flatMap((event) => (event.how === 'cluster' ? event.added : []));
  const { root, counts } = dendrogram(sceneOf(run, 1));
  expect(counts).toEqual({ constraints: 22, literals: 48, bdds: diagrams.length, nodes: diagrams.flat().length / 3 });
  const all = (node) => [node, ...node.halves.flatMap(all)];
  for (const { state, complexity } of all(root).filter(({ state }) => state !== 'untried')) {
    expect(complexity > 200).toBe(state === 'too complex');
  }
  expect(diagrams.length).toBeLessThan(22);
});

test('two equations that contradict each other are named', async () => {
  const dubois = await solve(
    [
      [1, 2, 3, 0],
      [1, 2, 4, 0],
      [3, 5, 6, 0],
      [4, 5, 6, 1],
    ]
      .flatMap(([x, y, z, odd]) =>
        [0, 1, 2, 3].map(
          (bits) => `(${bits & 1 ? -x : x} ${bits & 2 ? -y : y} ${(bits ^ (bits >> 1) ^ odd) & 1 ? -z : z})`,
        ),
      )
      .join(''),
    { settings: { domain: 'affine' } },
  );
  const scene = sceneOf(dubois, firstStep(dubois, 'refute'));
  expect(scene.event.constraints).toEqual([]);
  expect(narrationOf(dubois, scene.step)).toContain('no row satisfies x3 ⊕ x5 ⊕ x6 ≡ 1 and x4 ⊕ x5 ⊕ x6 ≡ 0 together');
  expect(factRow(scene, scene.step).why).toBe('two equations');
});
