import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dilemmaTree } from '../../src/explain/saturation/dilemma-tree.ts';
import { Scene } from '../../src/explain/scene.ts';
import { plainMath, plainProse } from '../../src/explain/text.ts';
import { argumentFor } from '../../src/explain/why/argument.ts';
import { claimAt, Derivation, keyOf } from '../../src/explain/why/derivation.ts';
import { GENERATORS } from '../../src/logic/generate/generators.ts';
import { factsAt } from '../../src/trace/read.ts';
import { everyAssignment } from '../support/dilemmas.ts';
import { constraintHolds, isTrue } from '../support/meaning.ts';
import { cnfs, formulas, goals } from '../support/random-inputs.ts';
import { eventsOf, firstStep, OPENING, relevanceOf, sceneOf, solve } from '../support/runs.ts';

/** The input and the assumptions still open at which a claim's whole derivation ends. */
function leavesOf(run, root) {
  const derivation = new Derivation(run.recording);
  const { state } = sceneOf(run, root.step);
  const events = eventsOf(run);
  const claims = new Map([[keyOf(root), root]]);
  const [constraints, literals] = [new Set(), []];
  for (const claim of claims.values()) {
    const premises = derivation.premisesOf(claim);
    for (const premise of premises.claims) claims.set(keyOf(premise), premise);
    for (const constraint of premises.constraints) constraints.add(constraint);
    const event = events[claim.step];
    const isLeaf = premises.claims.length + premises.constraints.length === 0;
    const isOpen = state.trail.view().includes(claim.step) && event.kind !== 'merge';
    if (isLeaf && isOpen && (event.kind === 'assume' || event.reason < 0)) literals.push(event.literal);
    if (event.kind === 'conflict' && event.reason < 0) literals.push(1);
  }
  return { constraints: [...constraints], literals };
}

const smallFormulas = fc.tuple(formulas(2), goals);
const smallCnfs = fc.tuple(cnfs(6, 40), fc.constant('sat'));
const METHODS = [
  [{ settings: { form: 'and-iff' } }, smallFormulas],
  [{ settings: { form: 'implication', domain: 'assignments' } }, smallFormulas],
  [{ settings: {} }, smallCnfs],
  [{ algorithm: 'dpll' }, smallCnfs],
  [{ algorithm: 'dpll', settings: { backjump: 'true', unit: 'false' } }, smallCnfs],
  [{ algorithm: 'dpll', settings: { backjump: 'true', probe: 'true' } }, smallCnfs],
  [{ algorithm: 'cdcl' }, smallCnfs],
  [{ algorithm: 'cdcl', settings: { preset: 'minisat', 'restart-unit': '1' } }, smallCnfs],
  [{ algorithm: 'cdcl', settings: { cut: 'decisions' } }, smallCnfs],
];

describe.each(METHODS)('%j', (method, inputs) => {
  const check = (property) =>
    fc.assert(
      fc.asyncProperty(inputs, async ([input, goal]) => {
        const run = await solve(input.text, { ...method, goal });
        fc.pre(run.instance.encoding.variableCount <= 9);
        property(run, everyAssignment(run.instance.encoding.variableCount));
      }),
      { seed: 4, numRuns: 60 },
    );

  test('the leaves of every "why" imply its fact', () =>
    check((run, assignments) => {
      eventsOf(run).forEach((event, step) => {
        if (step > 120) return;
        const facts = factsAt(run.recording.history.log, step);
        const claims = facts.map(
          ([a, b]) =>
            (values) =>
              isTrue(values, a) === isTrue(values, b),
        );
        if (event.kind === 'learn') claims.push((values) => event.literals.some((each) => isTrue(values, each)));
        if (sceneOf(run, step).state.tally.conflictStep === step && step > 0) claims.push(() => false);
        claims.forEach((holds, index) => {
          const { constraints, literals } = leavesOf(run, claimAt(step, index));
          const allowed = assignments.filter(
            (values) =>
              literals.every((each) => isTrue(values, each)) &&
              constraints.every((each) => constraintHolds(run.instance.encoding, each, values)),
          );
          expect(allowed.filter((values) => !holds(values))).toEqual([]);
        });
      });
    }));

  test('what mattered to a refutation is unsatisfiable by itself', () =>
    check((run, assignments) => {
      if (run.verdict !== 'UNSAT') return;
      const { encoding } = run.instance;
      const used = [...relevanceOf(run).constraints].filter((each) => each < run.recording.history.inputConstraints);
      const satisfies = (values) =>
        isTrue(values, encoding.goal ?? 0) && used.every((each) => constraintHolds(encoding, each, values));
      expect(assignments.filter(satisfies)).toEqual([]);
    }));
});

const written = ({ lines }) =>
  lines.map(
    ({ number, depth, statement, because }) =>
      `${number} ${'| '.repeat(depth)}${plainMath(statement)}: ${plainProse(because)}`,
  );

test('a fact from a merge shows its case in each branch', async () => {
  const run = await solve(OPENING, { goal: 'valid' });
  const step = firstStep(run, 'merge');
  expect(written(argumentFor(sceneOf(run, step), { step }))).toEqual([
    '1 | s ≡ 0: suppose this case',
    '2 | n4 ≡ 0: rule B on T4, from (1)',
    '3 | n5 ≡ p: rule C on T5, from (1)',
    '4 | n3 ≡ n5: rule C on T3, from (2)',
    '5 | s ≡ 1: suppose this case',
    '6 | n4 ≡ p: rule C on T4, from (5)',
    '7 | n5 ≡ 0: rule B on T5, from (5)',
    '8 | n3 ≡ n4: rule C′ on T3, from (7)',
    '9 n3 ≡ p: dilemma on s: it holds in both cases, from (3), (4), (6) and (8)',
  ]);
});

test('an equivalence that no step stated is put together from those that did', async () => {
  const run = await solve(OPENING, { goal: 'valid' });
  const fact = ['n3', 'p'].map((name) => run.instance.names.find(name));
  expect(written(argumentFor(sceneOf(run, 7), { step: 7, fact })).at(-1)).toBe('5 n3 ≡ p: by (3) and (4) together');
});

test('with only what mattered, no split that found nothing is left in the tree', async () => {
  const run = await solve(GENERATORS.find(({ id }) => id === 'pigeonhole').generate(3, 0, 1));
  const { lastStep } = run.recording.history;
  const only = relevanceOf(run);
  const unfolded = new Proxy({}, { get: () => 1 });
  const textOf = (recording) => JSON.stringify(dilemmaTree(Scene.at(recording, lastStep), unfolded));
  expect(textOf(run.recording)).toContain('found nothing');
  expect(textOf({ ...run.recording, only })).not.toContain('nothing');
  expect(only.mergedFacts.size).toBeLessThan(run.solver.counts.dilemmas / 2);
});
