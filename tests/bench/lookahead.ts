/**
 * Times `knuth-l` beside MiniSat on satlib/uuf250, and on the easy and medium files of aaw/, one fresh process at a time.
 *
 *     npx tsx tests/bench/lookahead.ts
 *
 * MiniSat's time is its whole process. Ours is reading, splitting, solving and checking a model with cold code, without
 * Node's own start. A solver that gives no answer counts as taking the time limit.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { problemOf } from '../support/runs.ts';
import { CORPUS, hasCorpus, readTable } from '../support/shared.ts';
import { geometricMean, printRow, printTarget } from './figures.ts';
import { hasNative, LIMIT_SECONDS, timeNative } from './timing.ts';

const SELF = fileURLToPath(import.meta.url);
const TARGET_SECONDS = 10;

const textOf = (file) => readFileSync(join(CORPUS, file), 'utf8');

/** What a child process runs. */
async function solveOnce(file) {
  const started = performance.now();
  const run = await Run.start(problemOf(textOf(file)), { ...DEFAULT_METHOD, algorithm: 'knuth-l' }, { record: false });
  const verdict = run.advance(1000 * LIMIT_SECONDS);
  return { verdict, seconds: (performance.now() - started) / 1000 };
}

function checked(solver, { file, answer }, { verdict, seconds }) {
  if (verdict && verdict !== answer) throw new Error(`${solver} gave ${verdict} for ${file}, which is ${answer}`);
  return verdict ? seconds : LIMIT_SECONDS;
}

function timeOurs(row) {
  const args = ['--import', import.meta.resolve('tsx'), SELF, row.file];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`knuth-l failed on ${row.file}: ${stderr}`);
  return checked('knuth-l', row, JSON.parse(stdout));
}

const timeMiniSat = (row) => checked('minisat', row, timeNative('minisat', join(CORPUS, row.file)));

function compareWithMiniSat(rows) {
  printRow('satlib/uuf250 (seconds)', ['knuth-l', 'minisat']);
  const ratios = rows.map((row) => {
    const [ours, theirs] = [timeOurs(row), timeMiniSat(row)];
    printRow(row.file, [ours.toFixed(3), theirs.toFixed(3)]);
    return ours / theirs;
  });
  printRow('knuth-l ÷ minisat, geometric mean', ['', geometricMean(ratios).toFixed(2)]);
  printTarget('at most 1.0 times MiniSat', geometricMean(ratios) <= 1);
}

function finishAll(rows) {
  const results = rows.map((row) => ({ file: row.file, seconds: timeOurs(row) }));
  const slowest = results.sort((a, b) => b.seconds - a.seconds).slice(0, 5);
  printRow(`The slowest of ${rows.length} in aaw/ (seconds)`, ['knuth-l']);
  for (const { file, seconds } of slowest) printRow(file, [seconds.toFixed(3)]);
  printTarget(`each easy and medium file within ${TARGET_SECONDS} s`, slowest[0].seconds <= TARGET_SECONDS);
}

export async function benchLookahead() {
  if (!hasCorpus) {
    console.log(`Skipping lookahead: there is no corpus at ${CORPUS}`);
    return;
  }
  const answers = readTable(join(CORPUS, 'answers.tsv'));
  if (!hasNative('minisat')) console.log('Skipping minisat: it is not installed');
  else compareWithMiniSat(answers.filter(({ file }) => file.startsWith('satlib/uuf250/')));
  finishAll(answers.filter(({ file }) => file.startsWith('aaw/') && /label:(easy|medium)/.test(textOf(file))));
}

if (process.argv[1] === SELF) {
  if (process.argv[2]) console.log(JSON.stringify(await solveOnce(process.argv[2])));
  else await benchLookahead();
}
