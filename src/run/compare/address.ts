/** An experiment as the fields of a link. See docs/compare.md; what version 1 means never changes. */
import type { Goal } from '../../logic/problem.ts';
import { SetupError } from '../../solvers/settings.ts';
import type { Route } from '../link.ts';
import { pack, unpack } from '../packing.ts';
import type { Experiment, ProblemFile } from './experiment.ts';
import {
  formatConfiguration,
  formatFamily,
  parseConfiguration,
  parseFamily,
  parseLimit,
  parseRepeats,
} from './notation.ts';

type Fields = Route['params'];

/** Files travel in a link for as long as their texts together stay within this. */
export const MOST_CHARACTERS_LINKED = 60_000;

/** The numbers i of the fields `letter`i, rising. */
const numbersOf = (fields: Fields, letter: string): string[] =>
  Object.keys(fields)
    .flatMap((key) => new RegExp(`^${letter}(\\d+)$`).exec(key)?.[1] ?? [])
    .sort((a, b) => Number(a) - Number(b));

export const namesExperiment = (fields: Fields): boolean => Object.keys(fields).some((key) => /^[pcf]\d+$/.test(key));

function parseGoal(text = 'sat'): Goal {
  if (text === 'sat' || text === 'valid') return text;
  throw new SetupError('a goal must be sat or valid');
}

/** `atHand` has the texts that the link could only name. Those that it lacks too are `missing`. */
export function readExperiment(
  fields: Fields,
  atHand: (name: string) => string | undefined = () => undefined,
): { experiment: Experiment; missing: string[] } {
  const files: ProblemFile[] = [];
  const missing: string[] = [];
  for (const i of numbersOf(fields, 'f')) {
    const { [`f${i}`]: name, [`z${i}`]: packed, [`g${i}`]: goal } = fields;
    const text = packed === undefined ? atHand(name) : unpack(packed);
    if (text === undefined) missing.push(name);
    else files.push({ name, text, goal: parseGoal(goal) });
  }
  const experiment = {
    families: numbersOf(fields, 'p').map((i) => parseFamily(fields[`p${i}`])),
    files,
    configurations: numbersOf(fields, 'c').map((i) => parseConfiguration(fields[`c${i}`])),
    repeats: parseRepeats(fields.repeats),
    limit: parseLimit(fields.seconds, fields.work),
  };
  return { experiment, missing };
}

/** Which of the files a link holds. */
export function areLinked(files: readonly ProblemFile[]): boolean[] {
  let room = MOST_CHARACTERS_LINKED;
  return files.map(({ text }) => {
    if (text.length > room) return false;
    room -= text.length;
    return true;
  });
}

export function fieldsOf({ families, files, configurations, repeats, limit }: Experiment): Fields {
  const linked = areLinked(files);
  return Object.fromEntries([
    ...families.map((family, i) => [`p${i + 1}`, formatFamily(family)]),
    ...configurations.map((configuration, i) => [`c${i + 1}`, formatConfiguration(configuration)]),
    ...(repeats > 1 ? [['repeats', String(repeats)]] : []),
    ['seconds', String(limit.seconds)],
    ...(limit.work === undefined ? [] : [['work', String(limit.work)]]),
    ...files.flatMap(({ name, text, goal }, i) => [
      [`f${i + 1}`, name],
      ...(goal === 'sat' ? [] : [[`g${i + 1}`, goal]]),
      ...(linked[i] ? [[`z${i + 1}`, pack(text)]] : []),
    ]),
  ]);
}
