/** What the package exports, for course scripts and graders. */
import { describeDiagnostic, type Problem as ReadProblem } from '../logic/problem.ts';
import { decodeBytes } from '../logic/read/decode.ts';
import { readProblem } from '../logic/read/read.ts';
import { certify, PROOF_TOO_LARGE } from '../run/certificate.ts';
import { reportOf } from '../run/report.ts';
import { Run } from '../run/run.ts';
import { scenesOf, whyUnfinished } from '../run/scenes.ts';
import { stepRecord } from '../run/trace-formats.ts';
import { InputError, UnfinishedError } from './errors.ts';
import { requestOf } from './options.ts';
import type { Options, Problem, Result, SolveOptions, Source, Step } from './types.ts';

export type * from './types.ts';
export { InputError, UnfinishedError };

const behind = new WeakMap<Problem, ReadProblem>();

/** Detects the syntax and reads it. Rejects with an InputError. */
export async function read(source: Source): Promise<Problem> {
  if (typeof source !== 'string' && !(source instanceof Uint8Array))
    throw new TypeError('the input must be text, bytes, or a problem that read() gave');
  const decoded = await decodeBytes(typeof source === 'string' ? new TextEncoder().encode(source) : source);
  const reading = decoded.ok ? readProblem(decoded.text) : decoded;
  if (!reading.ok) throw new InputError(describeDiagnostic(reading.error), reading.error.line, reading.error.column);
  const { count, names, numbers } = reading.problem.variables;
  const problem: Problem = {
    syntax: reading.problem.syntax,
    variables: Array.from({ length: count }, (_, i) => String(numbers?.[i + 1] ?? names[i + 1])),
    warnings: reading.warnings.map(describeDiagnostic),
  };
  behind.set(problem, reading.problem);
  return problem;
}

async function opened(input: Source | Problem): Promise<[ReadProblem, readonly string[]]> {
  const problem = behind.has(input as Problem) ? (input as Problem) : await read(input as Source);
  return [behind.get(problem) as ReadProblem, problem.warnings];
}

/** The search runs on the caller's thread, so give a `timeout` for input that may be hard. */
export async function solve(input: Source | Problem, options: SolveOptions = {}): Promise<Result> {
  const { method, milliseconds, check, record } = requestOf(options);
  const [problem, warnings] = await opened(input);
  const run = await Run.start(problem, method, { record, prove: check });
  run.advance(milliseconds);
  const report = reportOf(run, warnings);
  if (run.verdict !== 'UNSAT' || !run.writer) return report;
  if (certify(run.instance, run.writer)) return { ...report, checked: true };
  return { ...report, warnings: [...report.warnings, `not checked: ${PROOF_TOO_LARGE}`] };
}

/**
 * The steps from the start to the answer. The solver stays just ahead, so leaving the loop ends the search. Throws an
 * UnfinishedError after the last step of a run that reached its `timeout` or the most steps that can be recorded.
 */
export async function* steps(input: Source | Problem, options: Options = {}): AsyncGenerator<Step, void> {
  const { method, milliseconds } = requestOf(options);
  const run = await Run.start((await opened(input))[0], method, { record: true });
  let last = 0;
  for (const scene of scenesOf(run, milliseconds)) {
    last = scene.step;
    yield stepRecord(scene);
  }
  const why = whyUnfinished(run, last);
  if (why) throw new UnfinishedError(why);
}
