import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Goal } from '../logic/problem.ts';
import { DEFAULT_METHOD, MAX_SEED, type Method, namedOrFastest } from '../run/setup.ts';
import { TRACE_FORMATS, type TraceFormatId } from '../run/trace-formats.ts';
import { ALGORITHMS } from '../solvers/registry.ts';
import { valuesOf } from '../solvers/settings.ts';
import type { Settings } from '../solvers/solver.ts';

export interface SolveOptions {
  readonly algorithm?: string;
  readonly set?: Settings;
  readonly goal: Goal;
  readonly choose?: string;
  readonly seed: number;
  readonly detail: Method['detail'];
  readonly timeout?: number;
  readonly record?: boolean;
  readonly json?: boolean;
  readonly format?: TraceFormatId;
  readonly proof?: string;
  readonly check?: boolean;
}

const wholeUpTo =
  (max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
  };

export const parsePort = wholeUpTo(65535);

function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}

function parseProofFile(name: string): string {
  if (/\.[dl]rat$/i.test(name)) return name;
  throw new InvalidArgumentError('Its name must end in .drat or .lrat.');
}

function addSetting(text: string, earlier: Settings = {}): Settings {
  const [, key, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('Write it as key=value.');
  return { ...earlier, [key]: value };
}

function settingsHelp(): string {
  const lines = ALGORITHMS.flatMap(({ id, presets, settings }) => [
    `\nSettings of ${id}:`,
    `  ${'preset'.padEnd(16)}${presets.map((preset) => preset.id).join(', ')}`,
    ...settings.map((setting) => `  ${setting.key.padEnd(16)}${valuesOf(setting)}`),
  ]);
  return lines.join('\n');
}

export const FILE_HELP = 'a formula or a CNF, perhaps compressed; - for standard input';

export function withSolveOptions(command: Command): Command {
  if (command.name() === 'trace') {
    const format = new Option('--format <FORMAT>', 'how to write the steps (default: text)');
    command.addOption(format.choices(Object.keys(TRACE_FORMATS)).conflicts('json'));
  }
  return command
    .option('--algorithm <ID>', `${ALGORITHMS.map(({ id }) => id).join(', ')} (default: cdcl with preset=fast)`)
    .option('--set <key=value>', 'a setting of the algorithm; repeatable', addSetting)
    .addOption(new Option('--goal <GOAL>', 'what to decide').choices(['sat', 'valid']).default(DEFAULT_METHOD.goal))
    .option('--choose <a,-b,c>', 'the first decisions or splits; 17:c gives the 17th')
    .option('--seed <N>', 'for settings that use chance', wholeUpTo(MAX_SEED), DEFAULT_METHOD.seed)
    .addOption(
      new Option('--detail <LEVEL>', 'fine also records clause visits').choices(['steps', 'fine']).default('steps'),
    )
    .option('--timeout <SECONDS>', 'answer UNKNOWN after this long', parseSeconds)
    .option('--record', 'record the steps, as the app does')
    .option('--proof <FILE>', 'check the proof of UNSAT, and write it to a .drat or .lrat file', parseProofFile)
    .option('--check', 'check the proof of UNSAT without writing it')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', settingsHelp);
}

export function methodOf({ algorithm, set = {}, goal, choose = '', seed, detail }: SolveOptions): Method {
  return { ...namedOrFastest(algorithm, set), goal, choose, seed, detail };
}
