import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadExplainer } from '../../src/explain/explainer.ts';
import { Scene } from '../../src/explain/scene.ts';
import { encode } from '../../src/logic/encode/encode.ts';
import { randomKSat } from '../../src/logic/generate/random-problems.ts';
import { picturesOf } from '../../src/solvers/descriptor.ts';
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { resolveSettings } from '../../src/solvers/settings.ts';
import { BLOCK, History } from '../../src/trace/history.ts';
import { Log } from '../../src/trace/log.ts';
import { Recorder } from '../../src/trace/recorder.ts';
import { eventsOf, OPENING, problemOf, solve } from '../support/runs.ts';

/** As text, which compares many times faster. */
const contents = (scene) =>
  JSON.stringify({
    trail: [...scene.state.trail.view()],
    levels: [...scene.state.levels.view()],
    tally: { ...scene.state.tally },
    classes: scene.partition.classes(),
  });

test.each(ALGORITHMS.filter(({ onlyConverts }) => !onlyConverts))(
  'seeking to a step of $id gives the state that stepping there gives',
  async (descriptor) => {
    const createSolver = await descriptor.load();
    const explainer = await loadExplainer(picturesOf(descriptor));
    let longest = 0;
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), (seed) => {
        const text = randomKSat(30, 3, seed);
        const instance = encode(problemOf(text), 'sat', 'clauses');
        const sink = new Recorder(true);
        // Checkpoints as dense as they come, so that short runs cross them.
        const history = new History(sink, instance.encoding.clauses.count, 1);
        const settings = resolveSettings(descriptor, descriptor.family === 'search' ? {} : { 'max-depth': '2' });
        const solver = createSolver({ encoding: instance.encoding, settings, seed: 0, choices: new Map(), sink });
        // Local search would go on for ever, and plain backtracking for long.
        while (!solver.advance(50) && (descriptor.family === 'saturation' || history.lastStep < 3 * BLOCK))
          history.catchUp();
        history.catchUp();
        longest = Math.max(longest, history.lastStep);

        const recording = { instance, history, explainer, family: descriptor.family, settings };
        for (let scene = Scene.at(recording, 0); ; scene = scene.next()) {
          expect(contents(Scene.at(recording, scene.step))).toBe(contents(scene));
          if (scene.step === history.lastStep) break;
        }
      }),
      { seed: 12, numRuns: 5 },
    );
    expect(longest).toBeGreaterThan(2 * BLOCK);
  },
);

test('past the cap the solve goes on, and the steps before it are kept', async () => {
  const whole = await solve(OPENING, { goal: 'valid' });
  for (const maxSteps of [1, 4, 8, 11, 12, 13]) {
    const capped = await solve(OPENING, { goal: 'valid' }, { record: true, maxSteps });
    expect(capped.verdict).toBe('UNSAT');
    expect(capped.recording.history.log.full).toBe(true);
    expect(eventsOf(capped)).toEqual(eventsOf(whole).slice(0, maxSteps + 1));
  }
});

test('the log keeps steps and payloads of any length across its chunks', () => {
  const log = new Log();
  const lengthAt = (step) => (step % 9000 === 0 ? 40_000 : step % 5);
  for (let step = 1; step <= 50_000; step++) {
    log.push(6, step, log.store(new Int32Array(lengthAt(step)).fill(-step), lengthAt(step)));
  }
  const intact = (step) =>
    log.subject(step) === step && log.payload(step).filter((word) => word === -step).length === lengthAt(step);
  expect(log.lastStep).toBe(50_000);
  expect(Array.from({ length: 50_000 }, (_, i) => i + 1).filter((step) => !intact(step))).toEqual([]);
});
