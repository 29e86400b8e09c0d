/** Large inputs: how reading scales, how soon too much is refused, and how soon a run is ready and can be stopped. */
import { spawnSync } from 'node:child_process';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { MAX_CONNECTIVES, MAX_NESTING, MAX_TEXT_BYTES, MAX_VARIABLE } from '../../src/logic/limits.ts';
import { MAX_LINK_LENGTH } from '../../src/run/link.ts';
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { printRow, printTarget } from './figures.ts';
import { PROBLEMS, SYNTAXES } from './large-inputs.ts';
import { methodOf, withRunner } from './large-runner.ts';
import { hasNative, run } from './timing.ts';

const whole = (number) => number.toFixed(0);
const least = (rows, key) => Math.min(...rows.map((row) => row[key]));
const worst = (rows, key) => rows.reduce((a, b) => (b[key] > a[key] ? b : a));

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

const CLAUSE = '1 -2 0\n';
const filled = (piece, bytes) => Buffer.alloc(bytes - (bytes % piece.length), piece);
const nearlyFull = (piece, ending) => `${filled(piece, MAX_TEXT_BYTES - 2000)}${ending}`;
const tooManyNames = (separator) => Array.from({ length: MAX_VARIABLE + 1 }, (_, i) => `x${i}`).join(separator);
const bomb = (pack) => Buffer.concat(Array(100).fill(pack(filled(CLAUSE, MAX_TEXT_BYTES / 8))));
const packedBy = (command) => (input) => spawnSync(command, ['-c'], { input }).stdout;

/** Each fault stands as late in as long a text as it can. */
const TOO_MUCH = {
  text: () => filled(CLAUSE, 2 * MAX_TEXT_BYTES),
  'variable number, DIMACS': () => nearlyFull(CLAUSE, `${MAX_VARIABLE + 1} 0`),
  'variable number, clause notation': () => nearlyFull('(1 -2)\n', `(${MAX_VARIABLE + 1})`),
  brackets: () => nearlyFull('x123456789012 & ', '('.repeat(MAX_NESTING + 1)),
  connectives: () => `${'a & '.repeat(MAX_CONNECTIVES + 1)}a`,
  'names, formula': () => tooManyNames(' | '),
  'names, clause notation': () => `{{${tooManyNames(', ')}}}`,
  'gzip bomb': () => bomb(gzipSync),
  'xz bomb': () => hasNative('xz') && bomb(packedBy('xz')),
  'bzip2 bomb': () => hasNative('bzip2') && bomb(packedBy('bzip2')),
};

const LINKS = {
  'oversized link': () => `#v=1&input=${'a'.repeat(2 * MAX_LINK_LENGTH)}`,
  'link with a bomb': () => `#v=1&z=${deflateRawSync(filled('a', 4 * MAX_TEXT_BYTES)).toString('base64url')}`,
};

const PRINT_PEAK = `data:text/javascript,${encodeURIComponent(
  `import { peakMegabytes } from "${new URL('peak.mjs', import.meta.url)}";
  process.on("exit", () => console.log(peakMegabytes()));`,
)}`;

/** A file goes to the built command, and a link to the page's parser. The time is the whole process's. */
async function refusals({ save, measure }) {
  printRow('past a limit', ['ms', 'MB']);
  const rows = [];
  const solve = (file) => {
    const { stdout, stderr } = run(process.execPath, ['--import', PRINT_PEAK, 'build/dilemma.js', 'solve', file]);
    return { message: stderr, megabytes: Number(stdout) };
  };
  for (const [name, make] of Object.entries({ ...TOO_MUCH, ...LINKS })) {
    const content = make();
    if (!content) {
      console.log(`Skipping the ${name}: its packer is not on the PATH`);
      continue;
    }
    const file = save(content);
    const started = performance.now();
    const { message, megabytes } = name in LINKS ? await measure({ kind: 'link', file }) : solve(file);
    const ms = performance.now() - started;
    if (!/limit|longer than|more than/.test(message)) throw new Error(`"${name}" was not refused: ${message}`);
    rows.push({ name, ms, megabytes });
    printRow(name, [whole(ms), whole(megabytes)]);
  }
  const [slowest, { megabytes }] = [worst(rows, 'ms'), worst(rows, 'megabytes')];
  printTarget(`refused within 2 s (slowest ${whole(slowest.ms)} ms, ${slowest.name})`, slowest.ms <= 2000);
  printTarget(`refused under 1 GB (most ${whole(megabytes)} MB)`, megabytes < 1024);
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
    await refusals(runner);
    await solving(runner, all);
  });
