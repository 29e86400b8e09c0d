/**
 * Times `walksat` on SATLIB's large random files over five seeds, one fresh process at a time.
 *
 *     npx tsx tests/bench/walksat.ts
 *
 * A time is reading, solving and checking the model with cold code, without Node's own start. A run that finds no
 * model counts as taking the time limit. Last comes the cost of a frame at a random step of a run of millions of flips.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { frameOf, viewsOf } from '../../src/explain/frame.ts';
import { Scene } from '../../src/explain/scene.ts';
import { Random } from '../../src/logic/random.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { statusOf } from '../../src/run/status.ts';
import { problemOf } from '../support/runs.ts';
import { CORPUS, hasCorpus } from '../support/shared.ts';
import { percentile, printRow, printTarget } from './figures.ts';

const SELF = fileURLToPath(import.meta.url);
const FILES = ['satlib/lran/f600.cnf', 'satlib/lran/f1000.cnf'];
const SEEDS = [1, 2, 3, 4, 5];
const [TARGET_SECONDS, LIMIT_SECONDS] = [10, 60];
const LONG_RUN = { file: 'satlib/uuf250/uuf250-01.cnf', seeks: 200 };

const start = (file, method, record) =>
  Run.start(
    problemOf(readFileSync(join(CORPUS, file), 'utf8')),
    { ...DEFAULT_METHOD, algorithm: 'walksat', ...method },
    { record },
  );

/** What a child process runs. */
async function solveOnce(file, preset, seed) {
  const started = performance.now();
  const run = await start(file, { settings: { preset }, seed: Number(seed) }, false);
  return run.advance(1000 * LIMIT_SECONDS) === 'SAT' ? (performance.now() - started) / 1000 : LIMIT_SECONDS;
}

function time(...words) {
  const options = { encoding: 'utf8', timeout: 2000 * LIMIT_SECONDS };
  const child = spawnSync(process.execPath, ['--import', import.meta.resolve('tsx'), SELF, ...words], options);
  if (child.status !== 0) throw new Error(`walksat failed on ${words.join(' ')}: ${child.stderr}`);
  return Number(child.stdout);
}

async function timeSeeks() {
  const run = await start(LONG_RUN.file, {}, true);
  run.advance();
  // As in the page, whose timeline has indexed the run by the time that it can be sought.
  statusOf(run, 'finished');
  const { recording } = run;
  const options = { rows: { from: 0, to: 40 }, variableRows: { from: 0, to: 40 }, folds: {} };
  const random = new Random(1);
  const times = Array.from({ length: LONG_RUN.seeks }, () => {
    const started = performance.now();
    frameOf(Scene.at(recording, random.below(recording.history.lastStep)), viewsOf(recording), options);
    return performance.now() - started;
  });
  const shares = [0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(1));
  printRow('A frame after a seek (ms)', ['median', '95 %', 'slowest']);
  printRow(`${run.solver.counts.flips.toLocaleString('en')} flips on ${LONG_RUN.file.split('/').at(-1)}`, shares);
}

export async function benchWalksat() {
  if (!hasCorpus) {
    console.log(`Skipping WalkSAT: there is no corpus at ${CORPUS}`);
    return;
  }
  for (const preset of ['textbook', 'fast']) {
    printRow(`preset=${preset} (seconds)`, [...SEEDS.map((seed) => `seed ${seed}`), 'median']);
    const medians = FILES.map((file) => {
      const times = SEEDS.map((seed) => time(file, preset, String(seed)));
      const median = percentile(times, 0.5);
      printRow(
        file,
        [...times, median].map((seconds) => seconds.toFixed(2)),
      );
      return median;
    });
    printTarget(`each median under ${TARGET_SECONDS} s`, Math.max(...medians) < TARGET_SECONDS);
  }
  await timeSeeks();
}

if (process.argv[1] === SELF) {
  if (process.argv.length > 2) console.log(await solveOnce(...process.argv.slice(2)));
  else await benchWalksat();
}
