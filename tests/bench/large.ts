/** Large inputs: how reading scales, and how soon a run is ready and can be stopped. */
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { printRow, printTarget, whole, worst } from './figures.ts';
import { PROBLEMS, SYNTAXES } from './large-inputs.ts';
import { methodOf, withRunner } from './large-runner.ts';

const least = (rows, key) => Math.min(...rows.map((row) => row[key]));

async function scaling({ save, measure }) {
  printRow('reading 100k and 1M clauses', ['ms', 'ms', 'ratio', 'MB', 'MB', 'ratio']);
  const ratios = [];
  for (const [syntax, write] of Object.entries(SYNTAXES)) {
    const sizes = [];
    for (const count of [100_000, 1_000_000]) {
      const task = { kind: 'read', file: save(write(count)) };
      sizes.push([await measure(task), await measure(task)]);
    }
    const cells = ['readMs', 'readMegabytes'].flatMap((key) => {
      const [small, large] = sizes.map((tries) => least(tries, key));
      ratios.push(large / small);
      return [whole(small), whole(large), (large / small).toFixed(1)];
    });
    printRow(syntax, cells);
  }
  const most = Math.max(...ratios);
  printTarget(
    `ten times the input takes at most twelve times the time and memory (most ${most.toFixed(1)})`,
    most <= 12,
  );
}

const TEXTBOOK = ALGORITHMS.map(({ id }) => id);
const MAIN = [...TEXTBOOK, 'cdcl preset=fast'];
const EVERY = [
  ...TEXTBOOK,
  ...ALGORITHMS.flatMap(({ id, presets }) => presets.slice(1).map((preset) => `${id} preset=${preset.id}`)),
  ...['implications', 'affine', 'bdd'].map((domain) => `stalmarck domain=${domain}`),
  'stalmarck search=depth-first',
  'dpll preprocess=true',
  'cdcl preset=fast preprocess=true',
];

/** A problem, the seconds for which each method solves it, and the methods. With `--all`, every method, for longer. */
const RUNS = [
  ['random, 900 variables', 0.4, EVERY],
  ['circuit, 50k clauses', 0.4, EVERY],
  ['circuit, 1M clauses', 1.5, [...MAIN, 'stalmarck preset=fast', 'cdcl preset=fast preprocess=true']],
  ['random, 1M clauses', 1.5, ['stalmarck', 'cdcl preset=fast']],
  ['x1 in 1M clauses', 1.5, ['stalmarck', 'cdcl preset=fast', 'dpll', 'knuth-d', 'knuth-l', 'walksat']],
  ['a clause of 1M literals', 1, ['stalmarck', 'stalmarck preset=miplono', 'cdcl preset=fast', 'dpll', 'dp']],
];

async function solving({ save, measure }, all) {
  const rows = [];
  for (const [problem, someSeconds, someMethods] of RUNS) {
    const file = save(PROBLEMS[problem]());
    const [seconds, methods] = all ? [4, EVERY] : [someSeconds, someMethods];
    printRow(problem, ['ready ms', 'Stop ms', 'frame ms', 'MB', 'steps', 'verdict']);
    for (const words of methods) {
      const row = await measure({ kind: 'solve', file, method: methodOf(words), seconds, frameEveryMs: 300 });
      const { readyMs, stopMs, frameMs, megabytes, steps, verdict = '', refused } = row;
      printRow(`  ${words}`, [
        ...[readyMs, stopMs, frameMs, megabytes, steps].map(whole),
        refused ? 'refused' : verdict,
      ]);
      rows.push({ ...row, name: `${words} on ${problem}` });
    }
  }
  for (const [target, key, most] of [
    ['ready to step', 'readyMs', 2500],
    ['a slice and its status', 'stopMs', 100],
    ['a frame', 'frameMs', 100],
  ]) {
    const slowest = worst(rows, key);
    printTarget(
      `${target} within ${most} ms (slowest ${whole(slowest[key])} ms, ${slowest.name})`,
      slowest[key] <= most,
    );
  }
}

export const benchLarge = ({ all }) =>
  withRunner(async (runner) => {
    await scaling(runner);
    await solving(runner, all);
  });
