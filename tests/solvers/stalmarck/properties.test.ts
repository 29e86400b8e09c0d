import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reportOf } from '../../../src/run/report.ts';
import { Run } from '../../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../../src/run/setup.ts';
import { stalmarck } from '../../../src/solvers/stalmarck/descriptor.ts';
import { factsAt } from '../../../src/trace/read.ts';
import { isTrue, modelsOf } from '../../support/meaning.ts';
import { bruteForce, cnfs, formulas, goals, miters, questions } from '../../support/random-inputs.ts';
import { eventsOf, problemOf, sceneOf, solve, stepsOf } from '../../support/runs.ts';
import { settingPairs } from '../../support/setting-pairs.ts';

const variants = ['and-iff', 'implication', 'clauses'].flatMap((form) =>
  ['equivalences', 'assignments'].map((domain) => ({ form, domain })),
);
const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1989, numRuns });

/** Clause input under a triplet form has a name per literal, so it is kept small there. */
const questionsFor = ({ form }) =>
  form === 'clauses' || form === 'auto'
    ? questions
    : fc.oneof(fc.tuple(formulas(), goals), fc.tuple(miters, fc.constant('valid')), fc.tuple(cnfs(4, 14), goals));

async function expectBruteForceAnswer([input, goal], settings) {
  const report = reportOf(await solve(input.text, { goal, settings }, { record: false }), []);
  if (report.verdict === 'UNKNOWN') expect(report.depth).toBe(Number(settings['max-depth']));
  else expect(report.verdict).toBe(bruteForce(input, goal));
  if (report.verdict === 'SAT') expect(input.truth(report.model)).toBe(goal === 'sat');
}

test('every pair of settings agrees with brute force', async () => {
  for (const settings of settingPairs(stalmarck)) {
    await check(25, questionsFor(settings), (question) => expectBruteForceAnswer(question, settings));
  }
});

describe.each(variants)('$form with $domain', (settings) => {
  test('agrees with brute force', () =>
    check(300, questionsFor(settings), (question) => expectBruteForceAnswer(question, settings)));

  test('derives only what follows from the input and the open assumptions', () => {
    const small = fc.oneof(fc.tuple(formulas(2), goals), fc.tuple(cnfs(3, 4), goals));
    const withClauses = fc.oneof(small, fc.tuple(cnfs(), fc.constant('sat')));
    return check(120, settings.form === 'clauses' ? withClauses : small, async ([input, goal]) => {
      const run = await solve(input.text, { goal, settings });
      const { log } = run.recording.history;
      const models = modelsOf(run.instance.encoding);
      for (const step of stepsOf(run)) {
        const { state } = sceneOf(run, step);
        const assumptions = Array.from({ length: state.level }, (_, i) => log.subject(state.openingOf(i + 1)));
        const allowed = models.filter((values) => assumptions.every((each) => isTrue(values, each)));
        if (state.tally.conflictStep > 0) expect(allowed).toEqual([]);
        for (const [a, b] of factsAt(log, step)) {
          expect(allowed.every((values) => isTrue(values, a) === isTrue(values, b))).toBe(true);
        }
      }
    });
  });

  test('merges to exactly the intersection of two open branches', () =>
    check(60, questionsFor(settings), async ([input, goal]) => {
      const run = await solve(input.text, { goal, settings });
      const { dilemmas } = run.recording.history;
      const literals = Array.from({ length: 2 * run.instance.encoding.variableCount + 2 }, (_, literal) => literal);
      const merges = eventsOf(run).flatMap((event, step) =>
        event.kind === 'merge' && event.failed === 0 ? [step] : [],
      );
      for (const step of merges.slice(0, 12)) {
        const second = dilemmas.seconds.items[sceneOf(run, step).event.dilemma];
        const [left, right, merged] = [second - 1, step - 1, step].map((at) => sceneOf(run, at).partition);
        const same = (partition, a, b) => partition.find(a) === partition.find(b);
        const partners = settings.domain === 'assignments' ? [0] : literals;
        const wrong = literals.filter((a) =>
          partners.some((b) => same(merged, a, b) !== (same(left, a, b) && same(right, a, b))),
        );
        expect(wrong).toEqual([]);
      }
    }));

  test('searches the same whether recorded or not, and however it is sliced', () =>
    check(60, questionsFor(settings), async ([input, goal]) => {
      const recorded = await solve(input.text, { goal, settings });
      const silent = await solve(input.text, { goal, settings }, { record: false });
      expect([silent.solver.counts, silent.model]).toEqual([recorded.solver.counts, recorded.model]);

      const sliced = await Run.start(problemOf(input.text), { ...DEFAULT_METHOD, goal, settings }, { record: true });
      while (!sliced.solver.advance(5));
      sliced.recording.history.catchUp();
      expect(eventsOf(sliced)).toEqual(eventsOf(recorded));
    }));
});

test('a run stopped inside a dilemma reports only the classes that hold with no assumption', async () => {
  const text = '(-1 2)(-2 1)(1 3 4)(-1 -3 -4)(5 6 7)(-5 -6 -7)(8 9 10)(-8 -9 -10)';
  const run = await Run.start(problemOf(text), { ...DEFAULT_METHOD, settings: { 'max-depth': '1' } }, { record: true });
  const seen = new Set();
  while (!run.solver.advance(1)) seen.add(JSON.stringify(reportOf(run, []).classes));
  expect([...seen]).toEqual(['[]', '[["1","2"]]']);
});
