/** Each timer gives `{ seconds, verdict }`, with no verdict where the solver gave no answer. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const LIMIT_SECONDS = 60;
const VERDICTS = { 10: 'SAT', 20: 'UNSAT' };

export const run = (command, args) =>
  spawnSync(command, args, {
    encoding: 'utf8',
    timeout: 1000 * LIMIT_SECONDS,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 30,
  });

export const hasNative = (solver) => !run(solver, ['--help']).error;

/** The whole process. */
export function timeNative(solver, path) {
  const folder = mkdtempSync(join(tmpdir(), 'dilemma-bench-'));
  const copy = join(folder, 'input.cnf');
  // SATLIB ends its files with a line that the natives refuse.
  writeFileSync(copy, readFileSync(path, 'utf8').split(/^%/m)[0]);
  const started = performance.now();
  const { status } = run(solver, [copy]);
  const seconds = (performance.now() - started) / 1000;
  rmSync(folder, { recursive: true });
  return { seconds, verdict: VERDICTS[status] };
}

/** The `solveMs` of the built command, in a fresh process. It leaves out reading. */
export function timeCommand(path, ...flags) {
  const { status, stdout } = run(process.execPath, ['build/dilemma.js', 'solve', path, '--json', ...flags]);
  return status in VERDICTS ? { seconds: JSON.parse(stdout).stats.solveMs / 1000, verdict: VERDICTS[status] } : {};
}
