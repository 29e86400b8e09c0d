import assert from 'node:assert';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { expectBoundedFrames, expectSound, frameAt, solveUpTo, spread } from '../support/frames.ts';
import { pigeons } from '../support/generated.ts';
import { questions } from '../support/random-inputs.ts';
import { relevanceOf, solve, stepsOf } from '../support/runs.ts';
import { settingPairs } from '../support/setting-pairs.ts';

describe.each(ALGORITHMS)('$id', (descriptor) => {
  test('every step of any run has its narration, its line of pseudocode and every view', async () => {
    const pairs = settingPairs(descriptor);
    const settings = fc.constantFrom(...pairs);
    const inputs = fc.oneof(questions, fc.constant([{ text: pigeons(3) }, 'sat']));
    await fc.assert(
      fc.asyncProperty(inputs, settings, fc.boolean(), async ([{ text }, goal], chosen, fine) => {
        const form = text.includes('p cnf') && chosen.form ? { form: 'clauses' } : {};
        const method = {
          algorithm: descriptor.id,
          goal,
          settings: { ...chosen, ...form },
          detail: fine ? 'fine' : 'steps',
        };
        const run = await solveUpTo(text, method, 5000);
        for (const step of spread(stepsOf(run), 30)) expectSound(run, frameAt(run.recording, step));
        if (run.verdict !== 'UNSAT' || run.recording.history.log.full) return;
        const only = relevanceOf(run);
        for (const step of spread(only.steps, 10)) expectSound(run, frameAt({ ...run.recording, only }, step));
      }),
      { seed: 9, numRuns: pairs.length > 40 ? 60 : 25 },
    );
  });
});

test.each([
  ['stalmarck', 5],
  ['dpll', 7],
  ['cdcl', 7],
])('a frame of %s does not grow with the run', async (algorithm, holes) => {
  expectBoundedFrames(await solve(pigeons(holes), { algorithm }));
});

test('a frame gives nothing away: it is the same whether or not the run has gone further', async () => {
  for (const algorithm of ALGORITHMS.map(({ id }) => id)) {
    const method = { algorithm, settings: algorithm === 'cdcl' ? { reduce: 'true', 'reduce-unit': '2' } : {} };
    const whole = await solveUpTo(pigeons(3), method, 50_000);
    for (const maxSteps of spread(stepsOf(whole).slice(1), 40)) {
      const cut = await solveUpTo(pigeons(3), method, maxSteps);
      assert.deepStrictEqual(frameAt(whole.recording, maxSteps), frameAt(cut.recording, maxSteps));
    }
  }
});
