import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { moveCodeAt, structuresOf, watchersOf } from '../../../src/explain/knuth/structures.ts';
import { plainMath } from '../../../src/explain/text.ts';
import { argumentFor } from '../../../src/explain/why/argument.ts';
import { vanDerWaerden } from '../../../src/logic/generate/puzzles.ts';
import { Random } from '../../../src/logic/random.ts';
import { cnfOf } from '../../../src/proof/check-instance.ts';
import { checkDrat } from '../../../src/proof/checker/check.ts';
import { stepBackOver, stepOver } from '../../../src/run/navigation.ts';
import { listSteps } from '../../../src/run/step-list.ts';
import { knuthB, knuthD } from '../../../src/solvers/knuth/descriptors.ts';
import { Opening } from '../../../src/trace/events.ts';
import { isSatisfiable } from '../../proof/naive.ts';
import { dimacsOf, randomClauses } from '../../proof/proving.ts';
import { expectBoundedFrames, frameAt, solveUpTo } from '../../support/frames.ts';
import { pigeons } from '../../support/generated.ts';
import { bruteForce, questions } from '../../support/random-inputs.ts';
import { eventsOf, narrationOf, relevanceOf, sceneOf, solve, stepsOf } from '../../support/runs.ts';
import { settingPairs } from '../../support/setting-pairs.ts';
import { hasCorpus } from '../../support/shared.ts';
import { corpusRuns, expectSameSearch, RIVEST } from './classic.ts';
import { referenceB, referenceD } from './reference.ts';

const PROVING = { record: false, prove: true };
const expectProof = (run) => expect(checkDrat(cnfOf(run.instance), run.writer.proof()).reason).toBeUndefined();

/** What the pictures show just before each decision, in the form of the reference. */
function branchesOf(run) {
  const { history, instance } = run.recording;
  return eventsOf(run).flatMap((event, step) => {
    if (event.opening !== Opening.decision) return [];
    const scene = sceneOf(run, step - 1);
    const structures = structuresOf(scene);
    const ring = [];
    for (let each = structures.ring.head; ring.length < structures.ring.size; each = structures.ring.next[each])
      ring.push(each);
    const lists = Array.from({ length: 2 * instance.encoding.variableCount }, (_, i) => watchersOf(structures, i + 2));
    const moves = Array.from(scene.state.trail.view(), (at) => moveCodeAt(history, at));
    return [{ moves: moves.join(''), lists: lists.map(String).join('|'), ring }];
  });
}

describe.each([
  { descriptor: knuthB, reference: referenceB, large: 17 },
  { descriptor: knuthD, reference: referenceD, large: 45 },
])('$descriptor.id', ({ descriptor, reference, large }) => {
  const algorithm = descriptor.id;

  test('agrees with brute force under every pair of settings, and its refutations check', async () => {
    const settings = settingPairs(descriptor);
    const sample = fc.sample(questions, { seed: 6, numRuns: 200 });
    let refuted = 0;
    for (const [i, [input, goal]] of sample.entries()) {
      const run = await solve(input.text, { algorithm, goal, settings: settings[i % settings.length] }, PROVING);
      expect(run.verdict, input.text).toBe(bruteForce(input, goal));
      if (run.verdict === 'UNSAT' && ++refuted) expectProof(run);
    }
    expect(refuted).toBeGreaterThan(20);
  });

  test('shows the move codes, watch lists and ring that Knuth’s steps give, at either detail', async () => {
    const random = new Random(3);
    let longest = 0;
    for (const [i, n] of [...Array(30).fill(7), large, large, large].entries()) {
      const all = Array.from({ length: n }, (_, k) => k + 1);
      const clauses = [...randomClauses(random, n, 4 * n, n > 7 ? [3] : [1, 2, 3, 3, 3, 3, 3, 4, 4, 4]), all];
      const run = await solve(dimacsOf(clauses), { algorithm, detail: i % 2 ? 'fine' : 'steps' });
      expect({ verdict: run.verdict, branches: branchesOf(run) }).toEqual(reference(clauses, n));
      const { history } = run.recording;
      longest = Math.max(longest, history.asideAt('watch lists', history.lastStep).step);
    }
    // Some were replayed from a later snapshot than the first.
    expect(longest).toBeGreaterThan(1);
  });

  test('follows any choices of the user to the right answer', async () => {
    const random = new Random(8);
    for (let round = 0; round < 80; round++) {
      const clauses = [...randomClauses(random, 7, 24, [2, 3, 3, 3]), [1, 2, 3, 4, 5, 6, 7]];
      const choose = randomClauses(random, 7, 1, [6])[0].join(',');
      const run = await solve(dimacsOf(clauses), { algorithm, choose }, { record: true, prove: true });
      expect(run.verdict).toBe(isSatisfiable(clauses) ? 'SAT' : 'UNSAT');
      if (run.verdict === 'UNSAT') expectProof(run);
      const chosen = eventsOf(run).filter((event) => event.chosen).length;
      expect(chosen + run.solver.passedOver.length).toBe(Math.min(run.solver.counts.decisions, 6));
    }
  });

  test('what mattered in a refutation is itself unsatisfiable', async () => {
    const random = new Random(5);
    for (let round = 0; round < 25; round++) {
      const clauses = randomClauses(random, 7, 55);
      const run = await solve(dimacsOf(clauses), { algorithm });
      if (run.verdict === 'SAT') continue;
      const used = Array.from(relevanceOf(run).constraints, (index) => clauses[index]);
      expect([used.length < clauses.length, isSatisfiable(used)]).toEqual([true, false]);
    }
  });

  test('slicing and listening leave the search as it is', () => expectSameSearch(vanDerWaerden(9, 3), { algorithm }));

  test('a frame does not grow with the run', async () => {
    expectBoundedFrames(await solveUpTo(pigeons(9), { algorithm }, 40_000));
  });

  test.runIf(hasCorpus)('agrees with the corpus wherever it finishes', async () => {
    const runs = await corpusRuns(algorithm, 6);
    expect(runs.filter(({ answer, verdict }) => answer !== verdict)).toEqual([]);
    expect(runs.length).toBeGreaterThan(10);
  });
});

test('on Rivest’s clauses D meets its conflicts after the moves 1 1 5, 1 2 5, 2 1 4 and 2 2 4', async () => {
  const run = await solve(RIVEST, { algorithm: 'knuth-d' });
  const conflicts = stepsOf(run).filter((step) => eventsOf(run)[step].kind === 'conflict');
  const codes = conflicts.map((step) => frameAt(run.recording, step).views.codes.moves.map(({ code }) => code));
  expect(codes.map((each) => each.slice(0, -1).join(' '))).toEqual(['1 1 5', '1 2 5', '2 1 4', '2 2 4']);
  expect(narrationOf(run, conflicts[0])).toContain('But ¬x4 is a unit too: c2 watches it');
});

test('a second try is explained by the failure of the first', async () => {
  const run = await solve(RIVEST, { algorithm: 'knuth-d' });
  const step = eventsOf(run).findIndex((event) => event.opening === Opening.flip);
  const { lines } = argumentFor(sceneOf(run, step), { step });
  expect(lines.map(({ statement, caption }) => `${plainMath(statement)} ${caption}`)).toEqual([
    '¬x1 decision',
    '¬x2 case',
    '¬x3 unit',
    'x4 unit',
    '⊥ false clause',
    'x2 second try',
  ]);
});

test('searches find a clause’s watch moves, and stepping over passes them', async () => {
  const { recording } = await solve(RIVEST, { algorithm: 'knuth-d' });
  const { history, explainer } = recording;
  expect(listSteps(recording, 0, 1, 9, 'c1 moves').rows.map(({ step }) => step)).toEqual([3, 6, 31]);
  expect(stepOver(history, 6, explainer.routine)).toBe(9);
  expect(stepBackOver(history, 9, explainer.routine)).toBe(5);
});
