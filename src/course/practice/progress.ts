import * as v from 'valibot';
import { type ExerciseId, hash, type KindId, type Level } from './catalogue.ts';

const PROGRESS_VERSION = 1;

const MARKS = ['missed', 'hinted', 'shown', 'solved', 'unaided'] as const;
export type Mark = (typeof MARKS)[number];

const STORED = v.object({
  version: v.literal(PROGRESS_VERSION),
  /** How often the student has started afresh. */
  resets: v.pipe(v.number(), v.integer()),
  exercises: v.record(v.string(), v.array(v.picklist(MARKS))),
});

/** Between resets, marks are only ever added. So two tabs' progress merges by union, in any order, and loses nothing. */
export type Progress = v.InferOutput<typeof STORED>;

export const NO_PROGRESS: Progress = { version: PROGRESS_VERSION, resets: 0, exercises: {} };

export const keyOf = ({ kind, level, seed, input }: ExerciseId): string =>
  `${kind} ${level} ${seed}${input === undefined ? '' : ` ${hash(input).toString(36)}`}`;

export function readProgress(text: string): Progress | 'newer' | 'damaged' {
  try {
    const stored = JSON.parse(text);
    return stored.version > PROGRESS_VERSION ? 'newer' : v.parse(STORED, stored);
  } catch {
    return 'damaged';
  }
}

/** Keys and marks come out in a fixed order, so equal progress has equal text. */
export function merged(a: Progress, b: Progress): Progress {
  const current = [a, b].filter(({ resets }) => resets === Math.max(a.resets, b.resets));
  const keys = [...new Set(current.flatMap(({ exercises }) => Object.keys(exercises)))].sort();
  const marksOf = (key: string): Mark[] =>
    MARKS.filter((mark) => current.some(({ exercises }) => exercises[key]?.includes(mark)));
  return { ...current[0], exercises: Object.fromEntries(keys.map((key) => [key, marksOf(key)])) };
}

/** An exercise is not solved by copying its solution, and is unaided only if the first answer is right with no hint. */
export function marked(progress: Progress, id: ExerciseId, mark: Exclude<Mark, 'unaided'>): Progress {
  const before = progress.exercises[keyOf(id)] ?? [];
  if (before.includes('solved') || before.includes('shown')) return progress;
  const marks: Mark[] = mark === 'solved' && before.length === 0 ? [mark, 'unaided'] : [mark];
  return merged(progress, { ...progress, exercises: { [keyOf(id)]: marks } });
}

export const cleared = ({ resets }: Progress): Progress => ({ ...NO_PROGRESS, resets: resets + 1 });

export function countOf({ exercises }: Progress, kind: KindId, level: Level, mark: Mark): number {
  return Object.entries(exercises).filter(([key, marks]) => key.startsWith(`${kind} ${level} `) && marks.includes(mark))
    .length;
}

/** The first exercise after this one that is neither solved nor given up. */
export function nextAfter({ exercises }: Progress, id: ExerciseId): ExerciseId {
  for (let seed = id.seed + 1; ; seed++) {
    const marks = exercises[keyOf({ ...id, seed })] ?? [];
    if (!marks.includes('solved') && !marks.includes('shown')) return { ...id, seed };
  }
}
