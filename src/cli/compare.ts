import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { READY_EXPERIMENTS, readyExperiment } from '../course/experiments.ts';
import { counted } from '../explain/text.ts';
import { GENERATORS } from '../logic/generate/generators.ts';
import { MAX_TEXT_BYTES } from '../logic/limits.ts';
import { describeDiagnostic, type Goal } from '../logic/problem.ts';
import { decodeBytes } from '../logic/read/decode.ts';
import { readExperiment } from '../run/compare/address.ts';
import { type Experiment, type ProblemFile, planOf } from '../run/compare/experiment.ts';
import { answerOf, type Outcome, runLab } from '../run/compare/lab.ts';
import { parseConfiguration, parseFamily, parseLimit, parseRepeats, parseWorkers } from '../run/compare/notation.ts';
import { problemIn } from '../run/compare/reader.ts';
import { csvRows, disagreements, groupsOf, noteOf, resultsOf } from '../run/compare/results.ts';
import { csvText } from '../run/csv.ts';
import { parseRoute } from '../run/link.ts';
import { SetupError } from '../solvers/settings.ts';
import { describeFileError, readBytes } from './input.ts';
import { Thread } from './threads.ts';

interface CompareOptions {
  readonly experiment?: string;
  readonly link?: string;
  readonly problems?: readonly string[];
  readonly config?: readonly string[];
  readonly goal: Goal;
  readonly repeats?: string;
  readonly timeout?: string;
  readonly work?: string;
  readonly workers?: string;
  readonly output?: string;
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

function listsHelp(): string {
  const generators = GENERATORS.map(({ id, size, extra, seeded }) => {
    const fields = [`size (${size.label})`, extra && `extra (${extra.label})`, seeded && 'seed'];
    return `  ${id.padEnd(16)}${fields.filter(Boolean).join(', ')}`;
  });
  const experiments = READY_EXPERIMENTS.map(({ id, title }) => `  ${id.padEnd(16)}${title}`);
  return ['\nReady experiments:', ...experiments, '\nGenerators:', ...generators].join('\n');
}

export const withCompareOptions = (command: Command): Command =>
  command
    .argument('[FILE...]', 'problems to run, perhaps compressed')
    .addOption(new Option('--experiment <ID>', 'start from a ready experiment').conflicts('link'))
    .option('--link <URL>', 'start from a link of the Compare page')
    .option('--problems <TEXT>', 'such as "random-ksat size=50..100/10 seed=1..5"; repeatable', collect)
    .option('--config <TEXT>', 'such as "cdcl preset=fast" or "My label: dpll pure=false"; repeatable', collect)
    .addOption(new Option('--goal <GOAL>', 'what to decide of each FILE').choices(['sat', 'valid']).default('sat'))
    .option('--repeats <N>', 'run each with so many seeds of the solver (default: 1)')
    .option('--timeout <SECONDS>', 'the time limit of each run (default: 10)')
    .option('--work <N>', 'a limit on decisions + propagations + visits, the same on every machine')
    .option('--workers <N>', 'how many runs at once (default: one for each core)')
    .option('--output <FILE>', 'write the CSV there, not to standard output')
    .addHelpText('after', listsHelp);

async function readProblemFile(path: string, goal: Goal): Promise<ProblemFile> {
  const decoded = await decodeBytes(await readBytes(path, MAX_TEXT_BYTES));
  if (!decoded.ok) throw new SetupError(`${path}: ${describeDiagnostic(decoded.error)}`);
  try {
    problemIn(decoded.text);
  } catch (error) {
    throw new SetupError(`${path}: ${(error as Error).message}`);
  }
  return { name: basename(path), text: decoded.text, goal };
}

function startingFields({ experiment, link }: CompareOptions): Readonly<Record<string, string>> {
  if (link === undefined) return experiment === undefined ? {} : readyExperiment(experiment).fields;
  const { page, params } = parseRoute(link.slice(link.indexOf('#') + 1));
  if (page !== 'compare' || (params.mode ?? 'lab') !== 'lab') throw new SetupError('that is not a link to the lab');
  return params.ready === undefined ? params : readyExperiment(params.ready).fields;
}

async function experimentOf(paths: readonly string[], options: CompareOptions): Promise<Experiment> {
  const given: ProblemFile[] = [];
  for (const path of paths) given.push(await readProblemFile(path, options.goal));
  const atHand = (name: string): string | undefined => {
    const index = given.findIndex((file) => file.name === name);
    return index < 0 ? undefined : given.splice(index, 1)[0].text;
  };
  const { experiment: base, missing } = readExperiment(startingFields(options), atHand);
  if (missing.length > 0) throw new SetupError(`the link only names ${missing.join(', ')}; give each as a FILE`);
  const { problems = [], config = [], repeats, timeout, work } = options;
  return {
    families: [...base.families, ...problems.map(parseFamily)],
    files: [...base.files, ...given],
    configurations: [...base.configurations, ...config.map(parseConfiguration)],
    repeats: repeats === undefined ? base.repeats : parseRepeats(repeats),
    limit: parseLimit(timeout ?? String(base.limit.seconds), work ?? base.limit.work?.toString()),
  };
}

/** `script` is the command itself, which its threads run too. */
export async function compare(paths: readonly string[], options: CompareOptions, script: URL): Promise<void> {
  const plan = planOf(await experimentOf(paths, options));
  const size = options.workers === undefined ? availableParallelism() : parseWorkers(options.workers);
  const { output } = options;
  const write = (file: string, text: string, flag: string): Promise<void> =>
    writeFile(file, text, { flag }).catch((error) => {
      throw new SetupError(`cannot write ${file}: ${describeFileError(error)}`);
    });
  // A name that cannot be written is better known before the runs than after.
  if (output !== undefined) await write(output, '', 'a');

  const stopping = new AbortController();
  process.once('SIGINT', () => stopping.abort());
  const outcomes: Outcome[] = [];
  let done = 0;
  await runLab(plan, { size, hire: () => new Thread(script), signal: stopping.signal }, (cell, outcome) => {
    outcomes[cell] = outcome;
    if (process.stderr.isTTY) process.stderr.write(`${++done} of ${plan.cellCount} runs\r`);
  });
  if (process.stderr.isTTY) process.stderr.clearLine(0);

  const results = resultsOf(plan, outcomes);
  const csv = csvText(csvRows(plan, results));
  if (output === undefined) process.stdout.write(csv);
  else await write(output, csv, 'w');
  for (const [label, runs] of groupsOf(results, (result) => result.label))
    console.error(`${label}: answered ${runs.filter(({ outcome }) => answerOf(outcome)).length} of ${runs.length}`);
  const failed = results.filter(({ ending }) => ending === 'failed');
  const errors = [
    ...failed.map(({ label, subject, outcome }) => `${label} failed on ${subject.name}: ${noteOf(outcome)}`),
    ...disagreements(results).map((sentence) => `a fault in Dilemma: ${sentence}`),
    ...(stopping.signal.aborted ? [`stopped after ${counted(results.length, 'run')} of ${plan.cellCount}`] : []),
  ];
  for (const error of errors) console.error(`error: ${error}`);
  if (errors.length > 0) process.exitCode = 1;
}
