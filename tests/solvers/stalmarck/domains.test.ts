import { describe, expect, test } from 'vitest';
import { relationsInForce } from '../../../src/explain/saturation/in-force.ts';
import { encode, naturalForm } from '../../../src/logic/encode/encode.ts';
import { randomKSat } from '../../../src/logic/generate/random-problems.ts';
import { Random } from '../../../src/logic/random.ts';
import { checkDrat } from '../../../src/proof/checker/check.ts';
import { Run } from '../../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../../src/run/setup.ts';
import { stalmarck } from '../../../src/solvers/stalmarck/descriptor.ts';
import { assumedAt, changeAt, factsAt } from '../../../src/trace/read.ts';
import { dimacsOf, prove, randomClauses } from '../../proof/proving.ts';
import { DOMAINS, everyAssignment, PROBLEMS, relationHolds, VARIANTS } from '../../support/dilemmas.ts';
import { solveUpTo } from '../../support/frames.ts';
import { isTrue, modelsOf } from '../../support/meaning.ts';
import { eventsOf, narrationOf, problemOf, sceneOf, solve } from '../../support/runs.ts';

const agree = (values, [a, b]) => isTrue(values, a) === isTrue(values, b);

/** The assignments that a state allows. */
function allowedBy(run, step) {
  const scene = sceneOf(run, step);
  const facts = [...scene.state.trail.view()].flatMap((at) => factsAt(scene.history.log, at));
  return everyAssignment(run.instance.encoding.variableCount).filter(
    (values) =>
      facts.every((fact) => agree(values, fact)) &&
      relationsInForce(scene).every(({ relation }) => relationHolds(run.settings.domain, relation, values)),
  );
}

const openMerges = (run) =>
  eventsOf(run).flatMap((event, step) =>
    event.kind === 'merge' && event.failed === 0
      ? [[run.recording.history.dilemmas.seconds.items[event.dilemma] - 1, step - 1, step]]
      : [],
  );

/** The problems that have models to lose, and the others without a third of their clauses. */
const SATISFIABLE = [
  ...PROBLEMS,
  ...PROBLEMS.slice(0, 14).map(({ text }) => ({ text: text.replace(/(.*\n.*\n).*\n/g, '$1'), goal: 'sat' })),
]
  .map(({ text, goal }) => {
    const form = naturalForm(problemOf(text));
    return { text, goal, form, models: modelsOf(encode(problemOf(text), goal, form).encoding) };
  })
  .filter(({ models }) => models.length > 0);

describe.each(VARIANTS)('$name', ({ settings }) => {
  test('answers rightly, with proofs that check', () => {
    for (const problem of PROBLEMS.filter((_, i) => i > 13 || i % 2 === 1)) {
      const { verdict, cnf, proof } = prove(problem, stalmarck, settings);
      expect(verdict).toBe(problem.verdict);
      if (verdict === 'UNSAT') expect(checkDrat(cnf, proof).reason).toBeUndefined();
    }
  });

  test('loses no model in propagation, at a merge or by learning', async () => {
    for (const { text, goal, models } of SATISFIABLE.filter((each) => !settings.preset || each.form === 'clauses')) {
      const run = await solveUpTo(text, { goal, settings: settings }, 300);
      const { log } = run.recording.history;
      for (let scene = sceneOf(run, 0); scene.step < log.lastStep; ) {
        scene = scene.next();
        const { state, step, event } = scene;
        const assumptions = Array.from({ length: state.level }, (_, i) => assumedAt(log, state.openingOf(i + 1)));
        const [facts, { added }] = [factsAt(log, step), changeAt(log, step)];
        const isKept = (values) =>
          state.tally.conflictStep === 0 &&
          facts.every((fact) => agree(values, fact)) &&
          added.every((relation) => relationHolds(run.settings.domain, relation, values));
        const lost = models.filter((values) =>
          event.kind === 'learn'
            ? !event.literals.some((literal) => isTrue(values, literal))
            : assumptions.every((fact) => agree(values, fact)) && !isKept(values),
        );
        if (lost.length > 0) expect.fail(`step ${step} loses a model of ${text}`);
      }
    }
  });

  test('searches the same whether recorded or not, and however it is sliced', async () => {
    for (const { text, goal } of PROBLEMS.filter((_, i) => i % 7 === 1)) {
      const whole = await solve(text, { goal, settings });
      expect((await solve(text, { goal, settings }, { record: false })).solver.counts).toEqual(whole.solver.counts);
      const sliced = await Run.start(problemOf(text), { ...DEFAULT_METHOD, goal, settings }, { record: true });
      while (!sliced.solver.advance(1));
      sliced.recording.history.catchUp();
      expect(JSON.stringify(eventsOf(sliced))).toBe(JSON.stringify(eventsOf(whole)));
    }
  });
});

test('a merge of implications keeps exactly the clauses of up to two literals that hold in both branches', async () => {
  let merges = 0;
  for (const { text, goal } of PROBLEMS) {
    const run = await solveUpTo(text, { goal, settings: { domain: 'implications' } }, 600);
    const literals = Array.from({ length: 2 * run.instance.encoding.variableCount }, (_, i) => i + 2);
    for (const steps of openMerges(run).slice(0, 2)) {
      const [first, second, merged] = steps.map((step) => allowedBy(run, step));
      const clausesOf = (set) =>
        literals.flatMap((a) =>
          literals.filter((b) => set.every((v) => isTrue(v, a) || isTrue(v, b))).map((b) => [a, b]),
        );
      expect(clausesOf(merged)).toEqual(clausesOf([...first, ...second]));
      merges++;
    }
  }
  expect(merges).toBeGreaterThan(10);
});

test('a merge of equations finds x ⊕ y ⊕ z where y ≡ z in one branch and y ≡ ¬z in the other', async () => {
  const text = '(x -a)(x a -y z)(x a y -z)(-x -b)(-x b y z)(-x b -y -z)(p q r)(-p -q -r)';
  const run = await solve(text, { settings: { domain: 'affine', 'max-depth': '1' } });
  expect(narrationOf(run, openMerges(run)[0][2])).toContain('x ⊕ y ⊕ z ≡ 0');
});

test('implications and affine never need more depth than equivalences, nor that more than assignments', async () => {
  const random = new Random(8);
  const more = Array.from({ length: 40 }, () => ({ text: dimacsOf(randomClauses(random, 14, 85)), goal: 'sat' }));
  const gaps = new Set();
  for (const { text, goal } of [...PROBLEMS, ...more]) {
    for (const form of goal === 'valid' ? ['and-iff', 'implication', 'clauses'] : ['clauses']) {
      const runs = await Promise.all(
        DOMAINS.slice(0, 4).map((domain) => solve(text, { goal, settings: { form, domain } }, { record: false })),
      );
      if (runs[0].verdict !== 'UNSAT') continue;
      const [assignments, equivalences, implications, affine] = runs.map((run) => run.solver.depth);
      [assignments - equivalences, equivalences - implications, equivalences - affine].forEach((gap, i) => {
        expect(gap).toBeGreaterThanOrEqual(0);
        if (gap > 0) gaps.add(i);
      });
    }
  }
  expect(gaps.size).toBe(3);
});

test('the BDDs in force always have exactly the models of the input under the open assumptions', async () => {
  const random = new Random(3);
  const inputs = [
    ...PROBLEMS.slice(14),
    ...Array.from({ length: 12 }, () => ({
      text: dimacsOf(randomClauses(random, 8, 30, [2, 3, 3, 3, 4, 6])),
      goal: 'sat',
    })),
  ];
  for (const { text, goal } of inputs) {
    const run = await solveUpTo(text, { goal, settings: { domain: 'bdd' } }, 400);
    const events = eventsOf(run);
    const clustered = events.findLastIndex(({ how }) => how === 'cluster');
    const models = modelsOf(run.instance.encoding).map(String);
    for (const step of [
      clustered,
      ...openMerges(run)
        .slice(0, 3)
        .map((steps) => steps[2]),
    ]) {
      const { state, history } = sceneOf(run, Math.max(step, 0));
      if (step < 0 || state.tally.conflictStep > 0) continue;
      const assumptions = Array.from({ length: state.level }, (_, i) => assumedAt(history.log, state.openingOf(i + 1)));
      const wanted = models.filter((model) => assumptions.every((fact) => agree(model.split(',').map(Number), fact)));
      expect(allowedBy(run, step).map(String).sort()).toEqual(wanted.sort());
    }
  }
});

const chain = (length) => dimacsOf(Array.from({ length }, (_, i) => [i + 1, i + 2, -(i + 3)]));

test.each([
  ['implications', chain(1200), 'at most 1,000 variables'],
  ['affine', chain(1200), 'at most 1,000 variables'],
  ['bdd', dimacsOf([Array.from({ length: 201 }, (_, i) => i + 1)]), 'at most 200 variables'],
  ['bdd', chain(50_001), 'at most 50,000 clauses or triplets'],
])('%s stops with UNKNOWN and the reason when it is outgrown (%#)', async (domain, text, reason) => {
  const run = await solve(text, { settings: { domain } });
  expect([run.verdict, run.warnings]).toEqual(['UNKNOWN', [expect.stringContaining(reason)]]);
  expect(narrationOf(run, run.recording.history.lastStep)).toContain(reason);
});

test('learning leaves clauses that later branches use, and so saves dilemmas', async () => {
  const [plain, learning] = await Promise.all(
    ['false', 'true'].map((learn) => solve(randomKSat(50, 3, 2), { settings: { learn } })),
  );
  const { inputConstraints } = learning.recording.history;
  expect(eventsOf(learning).some((event) => event.kind === 'derive' && event.reason >= inputConstraints)).toBe(true);
  expect(learning.solver.counts.dilemmas).toBeLessThan(plain.solver.counts.dilemmas);
});
