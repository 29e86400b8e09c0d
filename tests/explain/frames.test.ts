import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frameOf, viewsOf } from '../../src/explain/frame.ts';
import { Scene } from '../../src/explain/scene.ts';
import { plainProse } from '../../src/explain/text.ts';
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { pigeons } from '../support/generated.ts';
import { questions } from '../support/random-inputs.ts';
import { relevanceOf, solve, stepsOf } from '../support/runs.ts';
import { settingPairs } from '../support/setting-pairs.ts';

const OPTIONS = { rows: { from: 0, to: 20 }, variableRows: { from: 0, to: 20 }, folds: {} };
const frameAt = (recording, step, options = OPTIONS) =>
  frameOf(Scene.at(recording, step), viewsOf(recording.family), options);
const spread = (steps, count) => [
  ...new Set(Array.from({ length: count + 1 }, (_, i) => steps[Math.round((i * (steps.length - 1)) / count)])),
];

function expectSound(run, frame) {
  expect(plainProse(frame.narration.prose)).toMatch(/^\S.*[.?]$/);
  expect(JSON.stringify(frame)).not.toMatch(/undefined|NaN|\[object/);
  expect(run.descriptor.pseudocode(run.settings).filter(({ at }) => at?.includes(frame.moment))).toHaveLength(1);
}

describe.each(ALGORITHMS)('$id', (descriptor) => {
  test('every step of any run has its narration, its line of pseudocode and every view', async () => {
    const settings = fc.constantFrom(...settingPairs(descriptor));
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
        const run = await solve(text, method);
        for (const step of spread(stepsOf(run), 30)) expectSound(run, frameAt(run.recording, step));
        if (run.verdict !== 'UNSAT') return;
        const only = relevanceOf(run);
        for (const step of spread(only.steps, 10)) expectSound(run, frameAt({ ...run.recording, only }, step));
      }),
      { seed: 9, numRuns: 60 },
    );
  });

  test('a frame does not grow with the run', async () => {
    const run = await solve(pigeons(descriptor.family === 'search' ? 7 : 5), { algorithm: descriptor.id });
    const { lastStep } = run.recording.history;
    expect(lastStep).toBeGreaterThan(30_000);
    const sizes = spread(stepsOf(run), 25).map((step) => JSON.stringify(frameAt(run.recording, step)).length);
    expect(Math.max(...sizes)).toBeLessThan(150_000);
  });
});

test('a frame gives nothing away: it is the same whether or not the run has gone further', async () => {
  for (const algorithm of ALGORITHMS.map(({ id }) => id)) {
    const method = { algorithm, settings: algorithm === 'cdcl' ? { reduce: 'true', 'reduce-unit': '2' } : {} };
    const whole = await solve(pigeons(3), method);
    for (const maxSteps of spread(stepsOf(whole).slice(1), 40)) {
      const cut = await solve(pigeons(3), method, { record: true, maxSteps });
      expect(frameAt(whole.recording, maxSteps)).toEqual(frameAt(cut.recording, maxSteps));
    }
  }
});
