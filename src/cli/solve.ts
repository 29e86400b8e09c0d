import { writeFile } from 'node:fs/promises';
import { answerWord } from '../explain/question.ts';
import type { Scene } from '../explain/scene.ts';
import { counted } from '../explain/text.ts';
import { constraintCount } from '../logic/encoding.ts';
import { certify, PROOF_TOO_LARGE, proofText } from '../run/certificate.ts';
import { modelEntries, type Report, reportOf } from '../run/report.ts';
import { Run } from '../run/run.ts';
import { scenesOf, whyUnfinished } from '../run/scenes.ts';
import type { Method } from '../run/setup.ts';
import { stepText, TRACE_FORMATS, type TraceFormat } from '../run/trace-formats.ts';
import { SetupError } from '../solvers/settings.ts';
import { describeFileError, readInput } from './input.ts';
import { methodOf, type SolveOptions } from './options.ts';
import { printLines } from './output.ts';

const EXIT_CODES = { SAT: 10, UNSAT: 20, UNKNOWN: 0 };
const STATUS = { SAT: 'SATISFIABLE', UNSAT: 'UNSATISFIABLE', UNKNOWN: 'UNKNOWN' };
const SYNTAXES = { dimacs: 'DIMACS', clauses: 'clause notation', formula: 'a formula' };
const LINE_WIDTH = 78;

const timeLimit = ({ timeout }: SolveOptions): number => (timeout ?? Number.POSITIVE_INFINITY) * 1000;

const wantsProof = ({ proof, check }: SolveOptions): boolean => proof !== undefined || check === true;

export async function solve(file: string, options: SolveOptions): Promise<void> {
  const { problem, warnings } = await readInput(file);
  const run = await Run.start(problem, methodOf(options), {
    record: options.record === true,
    prove: wantsProof(options),
  });
  run.advance(timeLimit(options));
  const report = reportOf(run, warnings);
  // The s line does not wait for the check. If that fails, the exit code is 1.
  if (!options.json) await printLines(competitionLines(run, report));
  const { checked, note } = await checkAnswer(run, options);
  const unchecked = wantsProof(options) && !checked && note ? [note] : [];
  process.exitCode = EXIT_CODES[report.verdict];
  if (options.json)
    await printLines([JSON.stringify({ ...report, checked, warnings: [...report.warnings, ...unchecked] })]);
  else if (note) await printLines([`c ${note}`]);
}

async function checkAnswer(run: Run, { proof: file }: SolveOptions): Promise<{ checked: boolean; note?: string }> {
  if (run.verdict === 'SAT') return { checked: true, note: 'model checked' };
  if (run.verdict !== 'UNSAT') return { checked: false };
  if (!run.writer) return { checked: false, note: 'not checked: neither --check nor --proof was given' };
  const certificate = certify(run.instance, run.writer);
  if (!certificate) return { checked: false, note: `not checked: ${PROOF_TOO_LARGE}` };
  if (file !== undefined) {
    await writeFile(file, proofText(certificate, /lrat$/i.test(file) ? 'lrat' : 'drat')).catch((error) => {
      throw new SetupError(`cannot write ${file}: ${describeFileError(error)}`);
    });
  }
  return { checked: true, note: 'proof checked' };
}

function* competitionLines({ instance, descriptor, model, solver }: Run, report: Report): Generator<string> {
  const { problem, goal } = instance;
  const { onlyConverts, id } = descriptor;
  yield `c read as ${SYNTAXES[problem.syntax]}; ${onlyConverts ? 'nothing was solved' : `solved by ${id}`}`;
  if (onlyConverts && !solver.gaveUp)
    yield `c converted to ${counted(constraintCount(instance.encoding), 'clause')}, which dilemma cnf prints`;
  for (const warning of report.warnings) yield `c warning: ${warning}`;
  const stats = Object.entries({ depth: report.depth, ...report.stats }).filter(([, value]) => value);
  yield `c ${stats.map(([name, value]) => `${name} ${value}`).join(', ')}`;
  if (goal === 'valid' && report.verdict !== 'UNKNOWN') {
    const counterexample = model ? '; the v lines give a counterexample' : '';
    yield `c the negation was solved: the formula is ${answerWord(goal, report.verdict).toLowerCase()}${counterexample}`;
  }
  yield `s ${STATUS[report.verdict]}`;
  if (!model) return;
  let line = 'v';
  for (const { key, value } of modelEntries(problem.variables, model)) {
    if (line.length > 1 && line.length + key.length + 2 > LINE_WIDTH) {
      yield line;
      line = 'v';
    }
    line += ` ${value ? '' : '-'}${key}`;
  }
  yield `${line} 0`;
}

/** What `--json` prints: an object a line, so that it can be read while it grows. */
const JSON_LINES: TraceFormat = { ...TRACE_FORMATS.text, line: (scene) => JSON.stringify(stepText(scene)) };

export async function trace(file: string, options: SolveOptions): Promise<void> {
  const { problem, warnings } = await readInput(file);
  const method = methodOf(options);
  const run = await Run.start(problem, method, { record: true, prove: wantsProof(options) });
  const format = options.json ? JSON_LINES : TRACE_FORMATS[options.format ?? 'text'];
  await printLines(traceLines(run, method, format, timeLimit(options)));
  if (wantsProof(options)) console.error((await checkAnswer(run, options)).note ?? 'there is no answer to check');
  for (const warning of [...warnings, ...run.warnings]) console.error(`warning: ${warning}`);
}

function* traceLines(run: Run, method: Method, format: TraceFormat, milliseconds: number): Generator<string> {
  yield* format.opening({ ...method, settings: run.settings });
  let last!: Scene;
  for (last of scenesOf(run, milliseconds)) yield format.line(last, last.step === 0);
  yield* format.closing(0, last);
  const why = whyUnfinished(run, last.step);
  if (why) console.error(`warning: ${why}`);
}
