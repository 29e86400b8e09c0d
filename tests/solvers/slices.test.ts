import { expect, test } from 'vitest';
import { plainProse } from '../../src/explain/text.ts';
import { Random } from '../../src/logic/random.ts';
import { checkFitsInPage } from '../../src/run/instance.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { BATCH } from '../../src/solvers/search/meter.ts';
import { expectSound, frameAt } from '../support/frames.ts';
import { generate, pigeons } from '../support/generated.ts';
import { problemOf, settingsOf } from '../support/runs.ts';

const start = (problem, algorithm, settings, options = { record: true }) =>
  Run.start(problem, { ...DEFAULT_METHOD, algorithm, settings: settingsOf(settings) }, options);

/** The kinds and subjects of the first steps, and the most visits that one slice made. */
function sliced({ solver, recording: { history } }, budget, steps) {
  let [most, verdict] = [0, undefined];
  while (!verdict && history.log.lastStep < steps) {
    const before = solver.counts.visits;
    verdict = solver.advance(budget);
    most = Math.max(most, solver.counts.visits - before);
  }
  const length = Math.min(steps, history.log.lastStep);
  return { most, steps: Array.from({ length }, (_, i) => `${history.log.kind(i)} ${history.log.subject(i)}`).join() };
}

const random = new Random(1);
const literal = () => (random.below(2) ? -1 : 1) * (2 + random.below(3000));
const hub = problemOf(
  Array.from({ length: 4 * BATCH }, (_, i) => `${i % 2 ? 1 : -1} ${literal()} ${literal()} ${literal()} 0\n`).join(''),
);

test.each([
  ['stalmarck', 'preset=textbook'],
  ['stalmarck', 'preset=fast'],
  ['cdcl', 'propagation=watched'],
  ['dpll', 'propagation=counters'],
  ['knuth-b', 'phase=true'],
])('%s with %s pauses inside the long list of one literal, and searches as it would have', async (...method) => {
  const [short, long] = [sliced(await start(hub, ...method), 100, 300), sliced(await start(hub, ...method), 1e6, 300)];
  expect(short.most).toBeLessThan(BATCH + 200);
  expect(long.most).toBeGreaterThan(2 * BATCH);
  expect(short.steps).toBe(long.steps);
});

test.each(['implications', 'affine'])('the domain %s pauses inside a pass over the clauses', async (domain) => {
  const problem = problemOf(generate('random-ksat', 100, 3, 1));
  const inSlicesOf = async (budget) => sliced(await start(problem, 'stalmarck', `domain=${domain}`), budget, 40);
  const [short, long] = [await inSlicesOf(400), await inSlicesOf(1e5)];
  expect(short.most).toBeLessThan(problem.clauses.count / 2);
  expect(short.steps).toBe(long.steps);
});

const hole = problemOf(pigeons(6));

test.each([
  ['cdcl', 'preset=textbook', 200],
  ['cdcl', 'preprocess=true', 200],
  ['stalmarck', 'preset=fast', 20],
  ['dpll', 'backjump=true', 20],
])('%s with %s gives up where it would keep too much, and says why', async (algorithm, settings, mostLearnedWords) => {
  const run = await start(hole, algorithm, settings, { record: true, mostLearnedWords });
  expect(run.advance()).toBe('UNKNOWN');
  expect(run.solver.gaveUp).toMatch(/limit of 96 MB/);
  const frame = frameAt(run.recording, run.recording.history.lastStep);
  expectSound(run, frame);
  expect(plainProse(frame.narration.prose)).toContain(run.solver.gaveUp);
});

test('a search that forgets does so early rather than give up', async () => {
  const options = { record: false, mostLearnedWords: 4000 };
  expect((await start(hole, 'cdcl', 'reduce=false', options)).advance()).toBe('UNKNOWN');
  expect((await start(hole, 'cdcl', 'reduce=true reduce-unit=1000000', options)).advance()).toBe('UNSAT');
});

test('clauses too many to step through as a formula are refused by the page', () => {
  const problem = problemOf('1 -2 3 -4 5 -6 7 -8 9 -1 0\n'.repeat(100_001));
  const checking = (method) => () => checkFitsInPage(problem, { ...DEFAULT_METHOD, ...method });
  expect(checking({ settings: { form: 'implication' } })).toThrow(/1,000,000 literals.*form=clauses/);
  expect(checking({ goal: 'valid' })).toThrow(/goal=sat/);
  expect(checking({})).not.toThrow();
});
