import { expect } from 'vitest';
import { frameOf, viewsOf } from '../../src/explain/frame.ts';
import { Scene } from '../../src/explain/scene.ts';
import { plainProse } from '../../src/explain/text.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { problemOf, stepsOf } from './runs.ts';

const OPTIONS = { rows: { from: 0, to: 20 }, variableRows: { from: 0, to: 20 }, folds: {} };

export const frameAt = (recording, step, options = OPTIONS) =>
  frameOf(Scene.at(recording, step), viewsOf(recording), options);

export const spread = (steps, count) => [
  ...new Set(Array.from({ length: count + 1 }, (_, i) => steps[Math.round((i * (steps.length - 1)) / count)])),
];

/** A run that ends with its verdict, or when its recording is full. */
export async function solveUpTo(text, method, maxSteps) {
  const run = await Run.start(problemOf(text), { ...DEFAULT_METHOD, ...method }, { record: true, maxSteps });
  while (!run.advance(0) && !run.recording.history.log.full);
  return run;
}

export function expectSound(run, frame) {
  expect(plainProse(frame.narration.prose)).toMatch(/^\S.*[.?]$/);
  expect(JSON.stringify(frame)).not.toMatch(/undefined|NaN|\[object/);
  expect(run.descriptor.pseudocode(run.settings).filter(({ at }) => at?.includes(frame.moment))).toHaveLength(1);
}

export function expectBoundedFrames(run) {
  expect(run.recording.history.lastStep).toBeGreaterThan(30_000);
  const sizes = spread(stepsOf(run), 25).map((step) => JSON.stringify(frameAt(run.recording, step)).length);
  expect(Math.max(...sizes)).toBeLessThan(150_000);
}
