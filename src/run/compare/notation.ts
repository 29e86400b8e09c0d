/** How problems, configurations and limits are written, in links, in the form and on the command line. */
import type { Control } from '../../logic/generate/generators.ts';
import { descriptorOf } from '../../solvers/registry.ts';
import { resolveSettings, SetupError } from '../../solvers/settings.ts';
import { MAX_SEED } from '../setup.ts';
import { type Configuration, type Family, generatorOf, type Limit, MOST_RUNS } from './experiment.ts';

export const DEFAULT_SECONDS = 10;
export const DEFAULT_CUBES = 32;
const MOST_SECONDS = 86_400;
const LONGEST_LABEL = 60;

type Bounds = Pick<Control, 'min' | 'max'>;

function parseWhole(name: string, text: string, { min, max }: Bounds): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new SetupError(`${name} cannot be "${text.slice(0, 40)}"; it takes a whole number from ${min} to ${max}`);
}

/** `4,6,8`, `4..8` or `4..8/2`. The numbers come back rising, each once. */
function parseNumbers(name: string, text: string, bounds: Bounds): number[] {
  const numbers = new Set<number>();
  for (const part of text.split(',')) {
    const [, first = part, last = first, stride = '1'] = /^(\d+)\.\.(\d+)(?:\/(\d+))?$/.exec(part) ?? [];
    const from = parseWhole(name, first, bounds);
    const to = parseWhole(`the end of ${name}`, last, { ...bounds, min: from });
    const step = parseWhole(`the step of ${name}`, stride, { min: 1, max: bounds.max });
    for (let number = from; number <= to; number += step) {
      if (numbers.add(number).size > MOST_RUNS) throw new SetupError(`${name} has more than ${MOST_RUNS} values`);
    }
  }
  return [...numbers].sort((a, b) => a - b);
}

export function formatNumbers(numbers: readonly number[]): string {
  const step = numbers[1] - numbers[0];
  const isEven = numbers.length > 2 && numbers.every((number, i) => number === numbers[0] + i * step);
  return isEven ? `${numbers[0]}..${numbers.at(-1)}${step === 1 ? '' : `/${step}`}` : numbers.join(',');
}

/** `word key=value key=value` */
function parsePhrase(text: string): [string, Record<string, string>] {
  const [head, ...words] = text.trim().split(/\s+/);
  const pairs = words.map((word) => {
    const [, key, value] = /^([^=]+)=(.*)$/.exec(word) ?? [];
    if (key === undefined) throw new SetupError(`write "${word.slice(0, 40)}" as key=value`);
    return [key, value];
  });
  return [head, Object.fromEntries(pairs)];
}

/** `random-ksat size=50..100/10 extra=3 seed=1..20` */
export function parseFamily(text: string): Family {
  const [id, fields] = parsePhrase(text);
  const generator = generatorOf(id);
  const known = ['size', ...(generator.extra ? ['extra'] : []), ...(generator.seeded ? ['seed'] : [])];
  const unknown = Object.keys(fields).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new SetupError(`${id} has no "${unknown}"; it has ${known.join(', ')}`);
  const { size = String(generator.size.initial), extra = String(generator.extra?.initial), seed = '1' } = fields;
  return {
    generator: id,
    sizes: parseNumbers(`the size of ${id}`, size, generator.size),
    extra: generator.extra ? parseWhole(`${generator.extra.label} (extra)`, extra, generator.extra) : 0,
    seeds: parseNumbers('the seed', seed, { min: 0, max: MAX_SEED }),
  };
}

export function formatFamily({ generator, sizes, extra, seeds }: Family): string {
  const { extra: hasExtra, seeded } = generatorOf(generator);
  const rest = `${hasExtra ? ` extra=${extra}` : ''}${seeded ? ` seed=${formatNumbers(seeds)}` : ''}`;
  return `${generator} size=${formatNumbers(sizes)}${rest}`;
}

/** `cdcl preset=minisat restarts=none`, perhaps after a label and a colon. */
export function parseConfiguration(text: string): Configuration {
  const colon = text.lastIndexOf(':');
  const label = text.slice(0, Math.max(colon, 0)).trim();
  if (label.length > LONGEST_LABEL) throw new SetupError(`a label has at most ${LONGEST_LABEL} characters`);
  const [algorithm, settings] = parsePhrase(text.slice(colon + 1));
  const descriptor = descriptorOf(algorithm);
  if (descriptor.onlyConverts) throw new SetupError(`${algorithm} solves nothing, so it cannot be compared`);
  resolveSettings(descriptor, settings);
  return { label, algorithm, settings };
}

export function formatConfiguration({ label, algorithm, settings }: Configuration): string {
  const pairs = Object.entries(settings).map(([key, value]) => `${key}=${value}`);
  return [...(label ? [`${label}:`] : []), algorithm, ...pairs].join(' ');
}

export function parseLimit(seconds = String(DEFAULT_SECONDS), work?: string): Limit {
  if (!(Number(seconds) > 0 && Number(seconds) <= MOST_SECONDS))
    throw new SetupError(`the time limit must be a number of seconds above 0, and at most ${MOST_SECONDS}`);
  if (work === undefined) return { seconds: Number(seconds) };
  return { seconds: Number(seconds), work: parseWhole('the work limit', work, { min: 1, max: 1e15 }) };
}

export const parseRepeats = (text = '1'): number => parseWhole('repeats', text, { min: 1, max: MOST_RUNS });

export const parseWorkers = (text: string): number => parseWhole('workers', text, { min: 1, max: 64 });

export const parseCubes = (text = String(DEFAULT_CUBES)): number => parseWhole('cubes', text, { min: 2, max: 1024 });
