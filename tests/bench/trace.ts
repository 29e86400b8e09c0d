/** What recording costs, and how fast a long run can be sought. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { frameOf } from '../../src/explain/frame.ts';
import { Scene } from '../../src/explain/scene.ts';
import { Random } from '../../src/logic/random.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD, FASTEST } from '../../src/run/setup.ts';
import { generate } from '../support/generated.ts';
import { problemOf } from '../support/runs.ts';
import { CORPUS, hasCorpus } from '../support/shared.ts';
import { geometricMean, percentile, printRow, printTarget } from './figures.ts';
import { timeCommand } from './timing.ts';

const REPEATS = 3;
const LONG_RUN = 10_000_000;
const SEEKS = 300;
/** In a shorter run the log's first chunks, which are reserved whole, outweigh its steps. */
const LEAST_STEPS_WEIGHED = 100_000;

const ALWAYS = ['constraints', 'rule', 'resolution', 'watches'];
const OPENING_VIEWS = {
  stalmarck: [...ALWAYS, 'dilemmas', 'classes'],
  dpll: [...ALWAYS, 'tree', 'simplified'],
  cdcl: [...ALWAYS, 'graph', 'trail'],
};

const solveMs = (path, ...flags) => 1000 * timeCommand(path, ...flags).seconds;

/** The built command, in a fresh process each time, with and without recording by turns. The least of each counts. */
async function recordingCost() {
  printRow('speed.txt', ['plain ms', 'recorded ms', 'ratio', 'steps', 'bytes a step']);
  const rows = [];
  for (const file of readFileSync(join(CORPUS, 'speed.txt'), 'utf8').trim().split(/\s+/)) {
    const path = join(CORPUS, file);
    const pairs = Array.from({ length: REPEATS }, () => [solveMs(path), solveMs(path, '--record')]);
    const [plain, recorded] = [0, 1].map((side) => Math.min(...pairs.map((pair) => pair[side])));
    const run = await Run.start(
      problemOf(readFileSync(path, 'utf8')),
      { ...DEFAULT_METHOD, ...FASTEST },
      { record: true },
    );
    run.advance();
    const { lastStep, bytes } = run.recording.history;
    rows.push({ ratio: recorded / plain, lastStep, size: bytes / lastStep });
    printRow(file, [
      plain.toFixed(0),
      recorded.toFixed(0),
      (recorded / plain).toFixed(2),
      String(lastStep),
      (bytes / lastStep).toFixed(1),
    ]);
  }
  const ratio = geometricMean(rows.map((row) => row.ratio));
  const size = Math.max(...rows.filter(({ lastStep }) => lastStep >= LEAST_STEPS_WEIGHED).map((row) => row.size));
  printTarget(`recording costs at most 1.25 times the solve (geometric mean ${ratio.toFixed(2)})`, ratio <= 1.25);
  printTarget(
    `at most 16 bytes a step, in runs of ${LEAST_STEPS_WEIGHED} steps or more (most ${size.toFixed(1)})`,
    size <= 16,
  );
}

/** A seek is the replay and the whole frame, with the views that the workbench opens with. */
async function seeking(title, text, method) {
  const run = await Run.start(problemOf(text), { ...DEFAULT_METHOD, ...method }, { record: true });
  const { history } = run.recording;
  while (history.lastStep < LONG_RUN && !run.advance(50));
  const random = new Random(1);
  const options = { rows: { from: 0, to: 48 }, variableRows: { from: 0, to: 48 }, folds: {} };
  const times = Array.from({ length: SEEKS }, () => {
    const step = random.below(history.lastStep);
    const started = performance.now();
    frameOf(Scene.at(run.recording, step), OPENING_VIEWS[run.descriptor.id], options);
    return performance.now() - started;
  });
  printRow(title, [String(history.lastStep), ...[0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(1))]);
  return Math.max(...times);
}

export async function benchTrace() {
  if (hasCorpus) await recordingCost();
  else console.log(`Skipping the cost of recording: there is no corpus at ${CORPUS}`);
  printRow(`${SEEKS} seeks`, ['steps', 'median ms', '95 % ms', 'slowest ms']);
  const slowest = Math.max(
    await seeking('cdcl fast, random 3-SAT', generate('random-ksat', 400, 3, 1), FASTEST),
    await seeking('cdcl fast, pigeonhole', generate('pigeonhole', 13, 0, 1), FASTEST),
    await seeking('dpll, pigeonhole', generate('pigeonhole', 13, 0, 1), { algorithm: 'dpll' }),
    await seeking('stalmarck, pigeonhole', generate('pigeonhole', 13, 0, 1), {}),
  );
  printTarget('any seek within 50 ms', slowest <= 50);
}
