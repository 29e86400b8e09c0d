import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionOf } from '../../../src/explain/walksat/position.ts';
import { stretchesUpTo } from '../../../src/explain/walksat/progress.ts';
import { randomKSat } from '../../../src/logic/generate/random-problems.ts';
import { Random } from '../../../src/logic/random.ts';
import { walksat } from '../../../src/solvers/walksat/descriptor.ts';
import { dimacsOf, randomClauses } from '../../proof/proving.ts';
import { expectBoundedFrames, frameAt, solveUpTo } from '../../support/frames.ts';
import { pigeons } from '../../support/generated.ts';
import { bruteForce, questions } from '../../support/random-inputs.ts';
import { eventsOf, narrationOf, sceneOf, solve } from '../../support/runs.ts';
import { settingPairs } from '../../support/setting-pairs.ts';
import { hasCorpus } from '../../support/shared.ts';
import { corpusRuns, expectSameSearch, RIVEST } from '../knuth/classic.ts';

const algorithm = 'walksat';

test('under every pair of settings it finds the models that brute force does, and never refutes', async () => {
  const pairs = settingPairs(walksat).filter(({ flips }) => flips <= 200);
  for (const [i, [input, goal]] of fc.sample(questions, { seed: 7, numRuns: 200 }).entries()) {
    const settings = pairs[i % pairs.length];
    const run = await solve(input.text, { algorithm, goal, settings, seed: i }, { record: false });
    expect(run.verdict, input.text).toBe(bruteForce(input, goal) === 'SAT' ? 'SAT' : 'UNKNOWN');
  }
});

test('each flip is of the kind that it says, by break counts taken naively, and the pictures agree', async () => {
  const n = 30;
  const all = Array.from({ length: n }, (_, k) => k + 1);
  const clauses = [...randomClauses(new Random(2), n, 170, [2, 3, 3, 4]), all];
  const run = await solve(dimacsOf(clauses), { algorithm, settings: { tries: '2' } });
  const kinds = { 'free flip': 0, 'greedy flip': 0, 'noisy flip': 0 };
  let [values, drawn, costly] = [[], [], 0];
  const isTrue = (clause, flipped) => clause.some((l) => (values[Math.abs(l)] === l > 0) !== (Math.abs(l) === flipped));
  const breaks = (variable) => clauses.filter((clause) => isTrue(clause) && !isTrue(clause, variable)).length;
  eventsOf(run).forEach(({ kind, topic, literal, words }, step) => {
    if (kind !== 'note') return;
    if (topic === 'random start') values = Array.from(positionOf(sceneOf(run, step)).values, Boolean);
    else if (topic === 'false clause') {
      drawn = clauses[words[1]];
      expect(isTrue(drawn)).toBe(false);
    } else {
      const least = Math.min(...drawn.map((l) => breaks(Math.abs(l))));
      expect(drawn).toContain((literal >> 1) * (literal & 1 ? -1 : 1));
      expect(least === 0).toBe(topic === 'free flip');
      if (topic !== 'noisy flip') expect(breaks(literal >> 1)).toBe(least);
      else if (breaks(literal >> 1) > least) costly++;
      kinds[topic]++;
      values[literal >> 1] = !values[literal >> 1];
    }
    const falseClauses = clauses.flatMap((clause, index) => (isTrue(clause) ? [] : [index]));
    expect(words[0]).toBe(falseClauses.length);
    if (step % 97 !== 0) return;
    const position = positionOf(sceneOf(run, step));
    expect([[...position.falseClauses], [...position.breaks].slice(1)]).toEqual([falseClauses, all.map(breaks)]);
  });
  expect(run.solver.counts).toMatchObject({ flips: 2 * 50 * n, restarts: 1 });
  expect(kinds['noisy flip'] / (kinds['noisy flip'] + kinds['greedy flip'])).toBeCloseTo(0.4, 1);
  expect(costly).toBeGreaterThan(100);
});

test('giving up says why it proves nothing', async () => {
  const run = await solve(RIVEST, { algorithm });
  expect(narrationOf(run, run.recording.history.lastStep)).toMatch(/^4 tries with 800 flips .* proves nothing/);
  expect(run.warnings.join()).toContain('cannot show that there is none');
  const empty = await solve('p cnf 1 2\n1 0\n0\n', { algorithm });
  expect([empty.verdict, narrationOf(empty, 1)]).toEqual(['UNKNOWN', expect.stringContaining('nothing to flip')]);
});

test('the user’s choices are the values of the first start', async () => {
  const run = await solve('(1 -2)(2 3)(-1 -3)(-1 -2 3)', { algorithm, choose: '1,2,-3' });
  expect([...positionOf(sceneOf(run, 1)).values]).toEqual([1, 1, 1, 0]);
});

test('slicing and listening leave the walk as it is', () => expectSameSearch(randomKSat(40, 3, 1), { algorithm }));

test('in a long run frames stay small, and the chart has the true extremes up to the cursor', async () => {
  const run = await solveUpTo(pigeons(9), { algorithm }, 70_000);
  expectBoundedFrames(run);
  const counts = eventsOf(run).map(({ words }) => words?.[0]);
  for (const step of [69_999, 40_000, 500]) {
    const stretches = stretchesUpTo(run.recording.history, step, 120);
    expect(stretches.at(-1).step).toBe(step);
    stretches.forEach(({ step: end, low, peak }, i) => {
      const inside = counts.slice((stretches[i - 1]?.step ?? 0) + 1, end + 1);
      expect([low, peak]).toEqual([Math.min(...inside), Math.max(...inside)]);
    });
    expect(frameAt(run.recording, step).views.progress.fewest).toBe(1);
  }
});

test.runIf(hasCorpus)('in the corpus it finds models only where there are some', async () => {
  const found = (await corpusRuns(algorithm, 10)).filter(({ verdict }) => verdict !== 'UNKNOWN');
  expect(found.filter(({ answer, verdict }) => answer !== 'SAT' || verdict !== 'SAT')).toEqual([]);
  expect(found.length).toBeGreaterThan(10);
});
