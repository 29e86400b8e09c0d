import { expect, test } from 'vitest';
import { History } from '../../src/trace/history.ts';
import { Kind, Log } from '../../src/trace/log.ts';
import { Recorder } from '../../src/trace/recorder.ts';
import { StepLists } from '../../src/trace/step-lists.ts';

test('long payloads and the indices count towards the cap on a recording', () => {
  const log = new Log();
  const words = new Int32Array(2 ** 18);
  log.indexBytes = 310 * 2 ** 20;
  while (!log.full) log.push(Kind.learn, 0, log.store(words, words.length));
  expect(log.lastStep).toBe(9);
});

test('lists that share their chunks keep their own steps as they grow', () => {
  const lists = new StepLists();
  const steps = Array.from({ length: 40_000 }, (_, step) => step);
  const keyOf = (step) => (step * step) % 11;
  for (const step of steps) lists.push(keyOf(step), step);
  for (let key = 0; key < 13; key++) {
    for (const upTo of [0, 1, 5, 76, 77, 14_335, 14_340, 39_999, 50_000]) {
      expect(lists.lastUpTo(key, upTo)).toBe(steps.findLast((step) => step <= upTo && keyOf(step) === key));
    }
  }
  expect(lists.bytes).toBeLessThan(5 * steps.length);
});

test.each([
  [500_000, 0],
  [500_001, 100],
])('an input of %i clauses takes %i MB of the recording’s room', (clauses, megabytes) => {
  const recorder = new Recorder(false);
  const history = new History(recorder, clauses);
  for (let step = 0; step < 2 ** 18; step++) recorder.log.push(Kind.jump, 0, 0);
  history.catchUp();
  expect(Math.round(recorder.log.indexBytes / 2 ** 20)).toBe(megabytes);
});
