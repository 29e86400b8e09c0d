/** The form's contents, which need not be valid yet. */
import { fieldsOf } from '../../../run/compare/address.ts';
import {
  type Configuration,
  type Experiment,
  generatorOf,
  type ProblemFile,
  planOf,
} from '../../../run/compare/experiment.ts';
import {
  DEFAULT_CUBES,
  DEFAULT_SECONDS,
  formatConfiguration,
  formatNumbers,
  parseConfiguration,
  parseCubes,
  parseFamily,
  parseLimit,
  parseRepeats,
  parseWorkers,
} from '../../../run/compare/notation.ts';
import { SetupError } from '../../../solvers/settings.ts';
import { CORES } from '../../state/crew.ts';
import type { Mode } from './modes.ts';
import type { Fields } from './request.ts';

export interface FamilyDraft {
  readonly generator: string;
  readonly size: string;
  readonly extra: string;
  readonly seed: string;
}

export interface Draft {
  readonly families: readonly FamilyDraft[];
  readonly files: readonly ProblemFile[];
  readonly configurations: readonly Configuration[];
  /** By their names in a link. An empty one has its default. */
  readonly options: Fields;
}

/** What an empty field stands for. */
export const OPTIONS: Readonly<Record<string, { label: string; unset: string }>> = {
  seconds: { label: 'Seconds for each run', unset: String(DEFAULT_SECONDS) },
  work: { label: 'Work for each run', unset: 'No limit' },
  repeats: { label: 'Seeds of the solver', unset: '1' },
  cubes: { label: 'Cubes', unset: String(DEFAULT_CUBES) },
  workers: { label: 'Workers', unset: String(CORES) },
};

export const takesOneProblem = ({ id }: Mode): boolean => id !== 'lab';

export function newFamily(generator: string): FamilyDraft {
  const { size, extra } = generatorOf(generator);
  return { generator, size: String(size.initial), extra: String(extra?.initial ?? ''), seed: '1' };
}

export const draftOf = ({ families, files, configurations }: Experiment, fields: Fields, mode: Mode): Draft => ({
  families: families.map(({ generator, sizes, extra, seeds }) => ({
    generator,
    size: formatNumbers(sizes),
    extra: String(extra),
    seed: formatNumbers(seeds),
  })),
  files,
  configurations,
  options: Object.fromEntries(mode.options.map((name) => [name, fields[name] ?? ''])),
});

/** Throws a SetupError if the mode cannot run so many problems or configurations. */
export function checkShape(experiment: Experiment, mode: Mode): void {
  const { count } = mode.configurations;
  if (count !== undefined && experiment.configurations.length !== count)
    throw new SetupError(`it takes ${count === 1 ? 'one configuration' : `${count} configurations`}`);
  if (takesOneProblem(mode) && planOf(experiment).subjects.length > 1)
    throw new SetupError('it takes one problem, so one size and one seed');
}

/** Throws a SetupError for the first field that is wrong. */
export function settle(draft: Draft, mode: Mode): { runs: number; fields: () => Fields } {
  const given = Object.entries(draft.options).map(([name, text]) => [name, text.trim()]);
  const options: Partial<Fields> = Object.fromEntries(given.filter(([, text]) => text !== ''));
  const experiment = {
    families: draft.families.map(({ generator, ...texts }) => {
      const { extra, seeded } = generatorOf(generator);
      const names = ['size', ...(extra ? ['extra'] : []), ...(seeded ? ['seed'] : [])] as (keyof typeof texts)[];
      return parseFamily([generator, ...names.map((name) => `${name}=${texts[name].replace(/\s/g, '')}`)].join(' '));
    }),
    files: draft.files,
    configurations: draft.configurations.map((each) => parseConfiguration(formatConfiguration(each))),
    repeats: parseRepeats(options.repeats),
    limit: parseLimit(options.seconds, options.work?.replaceAll(',', '')),
  };
  if (options.workers) parseWorkers(options.workers);
  parseCubes(options.cubes);
  checkShape(experiment, mode);
  const fields = (): Fields => {
    const { seconds, ...rest } = fieldsOf(experiment);
    return { mode: mode.id, ...(options as Fields), ...(mode.options.includes('seconds') && { seconds }), ...rest };
  };
  return { runs: planOf(experiment).cellCount, fields };
}
