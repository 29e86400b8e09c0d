/**
 * Times Stålmarck's presets `miplono` and `fast` beside MiniSat over medium.txt. Times are floored at 10 ms, and no answer
 * counts as 10 s. MiniSat's time is its whole process, and ours is reading and solving.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readProblem } from '../../src/logic/read/read.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { CORPUS, hasCorpus, readTable } from '../support/shared.ts';
import { geometricMean, printRow, printTarget } from './figures.ts';
import { hasNative, timeCommand, timeNative } from './timing.ts';

const [FLOOR, LIMIT] = [0.01, 10];

/** In this process, as in the app's worker, which also solves one problem after another. */
async function timeHere(preset, path) {
  const started = performance.now();
  const { problem } = readProblem(readFileSync(path, 'utf8'));
  const run = await Run.start(problem, { ...DEFAULT_METHOD, settings: { preset } }, { record: false });
  const verdict = run.advance(1000 * LIMIT);
  return { seconds: (performance.now() - started) / 1000, verdict, ...run.solver.counts, ...run.solver.gains };
}

const SOLVERS = {
  minisat: (path) => timeNative('minisat', path),
  fast: (path) => timeHere('fast', path),
  'fast, cold': (path) => timeCommand(path, '--algorithm', 'stalmarck', '--set', 'preset=fast'),
  miplono: (path) => timeHere('miplono', path),
};

export async function benchStalmarck() {
  if (!hasCorpus || !hasNative('minisat')) {
    console.log('Skipping Stålmarck: it needs the corpus and minisat');
    return;
  }
  const files = readFileSync(join(CORPUS, 'medium.txt'), 'utf8').split(/\s+/);
  const rows = readTable(join(CORPUS, 'answers.tsv')).filter(({ file }) => files.includes(file));
  const results = {};
  // `fast` goes through the whole list before `miplono`, so that it warms up on nothing but the list.
  for (const [solver, time] of Object.entries(SOLVERS)) {
    results[solver] = [];
    for (const { file, answer } of rows) {
      const result = await time(join(CORPUS, file));
      if (result.verdict && result.verdict !== answer) throw new Error(`${solver} gave ${result.verdict} for ${file}`);
      results[solver].push({ ...result, counted: result.verdict ? Math.max(result.seconds, FLOOR) : LIMIT });
    }
  }

  const solvers = Object.keys(SOLVERS);
  printRow('medium.txt (seconds)', [...solvers, 'dilemmas', 'merge facts']);
  rows.forEach(({ file }, i) => {
    const times = solvers.map((solver) =>
      results[solver][i].verdict ? results[solver][i].seconds.toFixed(3) : 'no answer',
    );
    printRow(file, [...times, String(results.fast[i].dilemmas), String(results.fast[i].mergeFacts)]);
  });
  const ratio = (solver) =>
    geometricMean(results[solver].map(({ counted }, i) => counted / results.minisat[i].counted));
  const solved = (solver) => results[solver].filter(({ verdict }) => verdict).length;
  const sum = (count) => results.fast.reduce((all, result) => all + result[count], 0);
  printRow(
    '÷ MiniSat, geometric mean',
    solvers.map((solver) => ratio(solver).toFixed(2)),
  );
  printRow(
    `solved of ${rows.length}`,
    solvers.map((solver) => String(solved(solver))),
  );
  console.log(
    `fast: ${sum('dilemmas')} dilemmas and ${sum('conflicts')} conflicts; merges gave ${sum('mergeFacts')} facts, ${sum('sharedFacts')} of them from two open branches`,
  );
  printTarget('miplono solves at least 80 %', solved('miplono') >= 0.8 * rows.length);
  printTarget('fast solves all, at most 3 times MiniSat', solved('fast') === rows.length && ratio('fast') <= 3);
}
