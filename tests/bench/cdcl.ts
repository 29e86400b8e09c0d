/**
 * Times `cdcl` with `preset=fast` beside MiniSat, CaDiCaL and logic-solver, one fresh process at a time.
 *
 *     npx tsx tests/bench/cdcl.ts          the files of speed.txt
 *     npx tsx tests/bench/cdcl.ts --all    then also files held out from that list, and all of aaw/
 *
 * A native's time is its whole process. Ours is reading and solving with cold code, without Node's own start.
 * logic-solver's is its `solve` alone. A solver that gives no answer counts as taking the time limit.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { clauseAt } from '../../src/logic/clauses.ts';
import { encode } from '../../src/logic/encode/encode.ts';
import { evaluate } from '../../src/logic/evaluate.ts';
import { readProblem } from '../../src/logic/read/read.ts';
import { cdcl } from '../../src/solvers/cdcl/descriptor.ts';
import { resolveSettings } from '../../src/solvers/settings.ts';
import { CORPUS, hasCorpus, readTable } from '../support/shared.ts';
import { geometricMean, printRow, printTarget } from './figures.ts';
import { hasNative, LIMIT_SECONDS, run, timeNative } from './timing.ts';

const SELF = fileURLToPath(import.meta.url);
const NATIVES = ['minisat', 'cadical'];

/** Files outside speed.txt on which MiniSat needs about a tenth of a second or more. */
const HELD_OUT = [
  'aaw/cook_9_10.cnf',
  'aaw/pigeonhole_21_20_symmetry.cnf',
  'aaw/ramsey-3-4-9.cnf',
  'satlib/beijing/2bitadd_10.cnf',
  'satlib/hole/hole9.cnf',
  'satlib/parity/par16-1-c.cnf',
  'satlib/parity/par16-2.cnf',
  'satlib/uf200/uf200-01.cnf',
  'satlib/uf200/uf200-02.cnf',
  'satlib/uf200/uf200-04.cnf',
  'satlib/uf200/uf200-06.cnf',
  'satlib/uf250/uf250-04.cnf',
  'satlib/uuf200/uuf200-03.cnf',
];

/** What a child process runs. */
const IN_NODE = {
  async fast(path) {
    const create = await cdcl.load();
    const started = performance.now();
    const { problem } = readProblem(readFileSync(path, 'utf8'));
    const { encoding } = encode(problem, 'sat', 'clauses');
    const settings = resolveSettings(cdcl, { preset: 'fast' });
    const solver = create({ encoding, settings, seed: 1, choices: new Map() });
    while (!solver.advance(1e6));
    const seconds = (performance.now() - started) / 1000;
    const verdict = solver.advance(1);
    return { seconds, verdict: verdict === 'SAT' && !evaluate(problem, solver.model()) ? 'a false model' : verdict };
  },

  async 'logic-solver'(path) {
    const { default: Logic } = await import('logic-solver');
    const { clauses } = readProblem(readFileSync(path, 'utf8')).problem;
    const solver = new Logic.Solver();
    const name = (literal) => `${literal & 1 ? '-' : ''}x${literal >> 1}`;
    for (let i = 0; i < clauses.count; i++) solver.require(Logic.or(Array.from(clauseAt(clauses, i), name)));
    const started = performance.now();
    const verdict = solver.solve() ? 'SAT' : 'UNSAT';
    return { seconds: (performance.now() - started) / 1000, verdict };
  },
};

function timeInNode(solver, path) {
  const { status, stdout } = run(process.execPath, ['--import', import.meta.resolve('tsx'), SELF, solver, path]);
  return status === 0 ? JSON.parse(stdout.trim().split('\n').at(-1)) : {};
}

/** Seconds, or undefined for no answer within the limit. A wrong answer throws. */
function time(solver, { file, answer }) {
  const { seconds, verdict } = (solver in IN_NODE ? timeInNode : timeNative)(solver, join(CORPUS, file));
  if (verdict && verdict !== answer) throw new Error(`${solver} gave ${verdict} for ${file}, which is ${answer}`);
  return verdict && seconds;
}

/** Prints a table, and returns fast's time as a multiple of each rival's. */
function compare(title, rows, rivals) {
  const solvers = ['fast', ...rivals];
  printRow(`${title} (seconds)`, solvers);
  const table = rows.map((row) => {
    const times = solvers.map((solver) => time(solver, row));
    printRow(
      row.file,
      times.map((seconds) => seconds?.toFixed(3) ?? 'no answer'),
    );
    return { answer: row.answer, times: times.map((seconds) => seconds ?? LIMIT_SECONDS) };
  });
  const printRatios = (label, part) => {
    const ratios = rivals.map((_, i) => geometricMean(part.map(({ times }) => times[0] / times[i + 1])));
    printRow(label, ['', ...ratios.map((ratio) => ratio.toFixed(2))]);
    return ratios;
  };
  const ratios = printRatios('fast ÷ rival, geometric mean', table);
  for (const verdict of ['SAT', 'UNSAT'])
    printRatios(
      `  ${verdict} files only`,
      table.filter(({ answer }) => answer === verdict),
    );
  return Object.fromEntries(rivals.map((rival, i) => [rival, ratios[i]]));
}

function finishAll(rows) {
  const results = rows.map((row) => ({ file: row.file, seconds: time('fast', row) ?? Infinity }));
  const slowest = results.sort((a, b) => b.seconds - a.seconds).slice(0, 5);
  printRow(`The slowest of ${rows.length} in aaw/ (seconds)`, ['fast']);
  for (const { file, seconds } of slowest) printRow(file, [seconds.toFixed(3)]);
  printTarget(`each within ${LIMIT_SECONDS} s`, slowest[0].seconds <= LIMIT_SECONDS);
}

export async function benchCdcl({ all = process.argv.includes('--all') } = {}) {
  if (!hasCorpus) {
    console.log(`Skipping CDCL: there is no corpus at ${CORPUS}`);
    return;
  }
  const natives = NATIVES.filter(hasNative);
  for (const native of NATIVES) if (!natives.includes(native)) console.log(`Skipping ${native}: it is not installed`);
  const answers = readTable(join(CORPUS, 'answers.tsv'));
  const rowsOf = (files) => answers.filter(({ file }) => files.includes(file));

  const speedFiles = readFileSync(join(CORPUS, 'speed.txt'), 'utf8').split(/\s+/);
  const ratios = compare('speed.txt', rowsOf(speedFiles), [...natives, 'logic-solver']);
  if ('minisat' in ratios) printTarget('at most 1.0 times MiniSat', ratios.minisat <= 1);
  printTarget('ahead of logic-solver', ratios['logic-solver'] < 1);
  if (!all) return;
  compare('Held out', rowsOf(HELD_OUT), natives);
  finishAll(answers.filter(({ file }) => file.startsWith('aaw/')));
}

if (process.argv[1] === SELF) {
  const [solver, path] = process.argv.slice(2);
  if (solver in IN_NODE) console.log(JSON.stringify(await IN_NODE[solver](path)));
  else await benchCdcl();
}
