/** An experiment is plain data: every configuration is run on every problem. The page and the command share it. */
import { GENERATORS, type Generator } from '../../logic/generate/generators.ts';
import type { Goal } from '../../logic/problem.ts';
import { descriptorOf } from '../../solvers/registry.ts';
import { SetupError } from '../../solvers/settings.ts';
import type { Counts, Settings } from '../../solvers/solver.ts';
import { DEFAULT_METHOD, type Method } from '../setup.ts';

export const MOST_RUNS = 20_000;
export const MOST_CONFIGURATIONS = 12;

/** A generator at each of some sizes, with each of some seeds. */
export interface Family {
  readonly generator: string;
  readonly sizes: readonly number[];
  readonly extra: number;
  readonly seeds: readonly number[];
}

export interface ProblemFile {
  readonly name: string;
  readonly text: string;
  readonly goal: Goal;
}

export interface Configuration {
  /** Empty for one that goes by its settings. */
  readonly label: string;
  readonly algorithm: string;
  readonly settings: Settings;
}

/** For each run. */
export interface Limit {
  readonly seconds: number;
  /** See `workOf`. */
  readonly work?: number;
}

export interface Experiment {
  readonly families: readonly Family[];
  readonly files: readonly ProblemFile[];
  readonly configurations: readonly Configuration[];
  /** Each run is made with this many seeds of the solver, from 0. */
  readonly repeats: number;
  readonly limit: Limit;
}

/** What a worker needs to come by a problem's text. */
export type Recipe = string | { generator: string; size: number; extra: number; seed: number };

/** One problem with one seed of the solver. */
export interface Subject {
  readonly name: string;
  /** The problems that are plotted together: a generator's, or all the files. */
  readonly family: string;
  readonly recipe: Recipe;
  readonly goal: Goal;
  readonly solverSeed: number;
}

/** An experiment laid out as a table. Cell i is in row ⌊i / columns⌋, and in column i mod columns. */
export interface Plan {
  readonly experiment: Experiment;
  readonly subjects: readonly Subject[];
  /** One for each configuration, and no two alike. */
  readonly labels: readonly string[];
  readonly cellCount: number;
}

/** A measure of effort that every algorithm has, and that is the same on every machine. */
export const workOf = ({ decisions, propagations, visits }: Counts): number => decisions + propagations + visits;

export function generatorOf(id: string): Generator {
  const generator = GENERATORS.find((each) => each.id === id);
  if (generator) return generator;
  throw new SetupError(`there is no generator "${id}"; there are ${GENERATORS.map((each) => each.id).join(', ')}`);
}

export const textOf = (recipe: Recipe): string =>
  typeof recipe === 'string' ? recipe : generatorOf(recipe.generator).generate(recipe.size, recipe.extra, recipe.seed);

export function labelOf({ label, algorithm, settings: { preset, ...single } }: Configuration): string {
  const changes = Object.entries(single).map(([key, value]) => `${key}=${value}`);
  return label || [descriptorOf(algorithm).title, ...(preset ? [preset] : []), ...changes].join(' ');
}

function distinct(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
    taken.add(free);
    return free;
  });
}

function problemsOf({ families, files }: Experiment): Omit<Subject, 'solverSeed'>[] {
  const titles = families.map(({ generator, extra }) => {
    const { title, extra: control } = generatorOf(generator);
    const hasSibling = families.some((other) => other.generator === generator && other.extra !== extra);
    return hasSibling ? `${title}, ${control?.label.toLowerCase()} ${extra}` : title;
  });
  const names = distinct([...titles, ...files.map(({ name }) => name)]);
  const generated = families.flatMap(({ generator, sizes, extra, seeds }, index) => {
    const { goal, seeded } = generatorOf(generator);
    const family = names[index];
    return sizes.flatMap((size) =>
      seeds.map((seed) => {
        const name = `${family}, size ${size}${seeded ? `, seed ${seed}` : ''}`;
        return { name, family, goal, recipe: { generator, size, extra, seed } };
      }),
    );
  });
  const given = files.map(({ text, goal }, index) => {
    const name = names[families.length + index];
    return { name, family: 'Files', goal, recipe: text };
  });
  return [...generated, ...given];
}

/** Throws a SetupError for an experiment with nothing to run, or too much. */
export function planOf(experiment: Experiment): Plan {
  const { families, files, configurations, repeats } = experiment;
  const problemCount = families.reduce((sum, { sizes, seeds }) => sum + sizes.length * seeds.length, files.length);
  const cellCount = problemCount * repeats * configurations.length;
  if (problemCount === 0) throw new SetupError('there is no problem to solve');
  if (configurations.length === 0) throw new SetupError('there is no configuration to run');
  if (configurations.length > MOST_CONFIGURATIONS)
    throw new SetupError(`at most ${MOST_CONFIGURATIONS} configurations can be compared`);
  if (cellCount > MOST_RUNS) throw new SetupError(`that makes ${cellCount} runs, and the most is ${MOST_RUNS}`);
  const subjects = problemsOf(experiment).flatMap((problem) =>
    Array.from({ length: repeats }, (_, solverSeed) => ({ ...problem, solverSeed })),
  );
  return { experiment, subjects, labels: distinct(configurations.map(labelOf)), cellCount };
}

export interface Cell {
  readonly subject: Subject;
  readonly row: number;
  readonly column: number;
  readonly label: string;
  readonly method: Method;
}

export function cellAt({ experiment, subjects, labels }: Plan, index: number): Cell {
  const [row, column] = [Math.floor(index / labels.length), index % labels.length];
  const subject = subjects[row];
  const { algorithm, settings } = experiment.configurations[column];
  const method = { ...DEFAULT_METHOD, algorithm, settings, goal: subject.goal, seed: subject.solverSeed };
  return { subject, row, column, label: labels[column], method };
}
