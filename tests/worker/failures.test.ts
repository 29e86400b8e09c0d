import { expect, test } from 'vitest';
import { Scene } from '../../src/explain/scene.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { frameDespiteFailures } from '../../src/worker/failures.ts';
import { OPENING, problemOf } from '../support/runs.ts';

test('a view that cannot be computed leaves the rest of the frame whole', async () => {
  const run = await Run.start(problemOf(OPENING), DEFAULT_METHOD, { record: true });
  run.advance();
  const { explainer } = run.recording;
  const broken = () => {
    throw new Error('no ink');
  };
  const scene = Scene.at({ ...run.recording, explainer: { ...explainer, views: { ...explainer.views, broken } } }, 2);
  const options = { rows: { from: 0, to: 9 }, folds: {} };
  const whole = frameDespiteFailures(scene, ['constraints', 'classes'], options);
  expect(Object.keys(whole.views)).toHaveLength(2);
  expect(frameDespiteFailures(scene, ['constraints', 'broken', 'classes'], options)).toEqual({
    ...whole,
    failures: { broken: 'no ink' },
  });
});
