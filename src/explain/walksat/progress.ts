import { IntList } from '../../logic/int-list.ts';
import { BLOCK, type History } from '../../trace/history.ts';
import { Kind } from '../../trace/log.ts';
import { WalkTopic } from '../../trace/walk-notes.ts';
import type { Scene } from '../scene.ts';
import type { Bar } from '../timeline.ts';

/** The fewest and the most false clauses in a stretch that ends at `step`. */
export interface Stretch extends Bar {
  step: number;
}

const FLIP_KINDS = ['free', 'greedy', 'noisy'] as const;
export type FlipKind = (typeof FLIP_KINDS)[number];

export interface Point {
  readonly step: number;
  readonly count: number;
  readonly kind: FlipKind | 'start';
}

/** The number of false clauses up to the cursor: in outline from the start, and flip by flip of late. */
export interface ProgressView {
  readonly step: number;
  /** Empty while `recent` holds the whole run. */
  readonly stretches: readonly Stretch[];
  readonly recent: readonly Point[];
  readonly fewest?: number;
}

const MOST_STRETCHES = 120;
const RECENT_STEPS = 60;

export const kindAt = ({ log }: History, step: number): Point['kind'] | undefined =>
  (['start', ...FLIP_KINDS] as const).find((kind) => WalkTopic[kind] === log.topics[log.kind(step) - Kind.note]);

/** The last step is no note, and changes nothing. */
export function falseCountAt({ log }: History, step: number): number {
  const note = log.kind(step) === Kind.finish ? step - 1 : step;
  return note > 0 ? log.wordOf(note, 0) : 0;
}

/** The extremes of each whole block of steps, from step 1. They are read once, as far as they are asked for. */
const indices = new WeakMap<History, { lows: IntList; peaks: IntList }>();

function indexOf(history: History, blocks: number): { lows: IntList; peaks: IntList } {
  const index = indices.get(history) ?? { lows: new IntList(), peaks: new IntList() };
  indices.set(history, index);
  for (let block = index.lows.length; block < blocks; block++) {
    let [low, peak] = [Infinity, 0];
    for (let step = block * BLOCK + 1; step <= (block + 1) * BLOCK; step++) {
      const count = falseCountAt(history, step);
      low = Math.min(low, count);
      peak = Math.max(peak, count);
    }
    index.lows.push(low);
    index.peaks.push(peak);
  }
  return index;
}

/** Steps 1 to `lastStep` in equal stretches. Long ones are equal to within a block. */
export function stretchesUpTo(history: History, lastStep: number, most: number): Stretch[] {
  const stretches = Array.from({ length: Math.min(lastStep, most) }, () => ({ step: 0, low: Infinity, peak: 0 }));
  const include = (step: number, low: number, peak: number): void => {
    const stretch = stretches[Math.floor(((step - 1) * stretches.length) / lastStep)];
    stretch.step = step;
    stretch.low = Math.min(stretch.low, low);
    stretch.peak = Math.max(stretch.peak, peak);
  };
  const blocks = lastStep > BLOCK * most ? Math.floor(lastStep / BLOCK) : 0;
  const { lows, peaks } = indexOf(history, blocks);
  for (let block = 0; block < blocks; block++) include((block + 1) * BLOCK, lows.items[block], peaks.items[block]);
  for (let step = blocks * BLOCK + 1; step <= lastStep; step++) {
    const count = falseCountAt(history, step);
    include(step, count, count);
  }
  return stretches;
}

export function progressView({ history, step: now }: Scene): ProgressView {
  const recent: Point[] = [];
  for (let step = Math.max(now - RECENT_STEPS, 0) + 1; step <= now; step++) {
    const kind = kindAt(history, step);
    if (kind) recent.push({ step, kind, count: falseCountAt(history, step) });
  }
  const stretches = stretchesUpTo(history, now, MOST_STRETCHES);
  const fewest = recent.length > 0 ? Math.min(...stretches.map(({ low }) => low)) : undefined;
  return { step: now, stretches: now > RECENT_STEPS ? stretches : [], recent, fewest };
}

export interface FlipCounts {
  readonly counts: Readonly<Record<FlipKind, number>>;
  readonly tries: number;
  readonly now?: Point['kind'];
}

export function flipCounts({ history, step }: Scene): FlipCounts {
  const [free, greedy, noisy] = FLIP_KINDS.map((kind) => history.notesUpTo(WalkTopic[kind], step).length);
  const tries = history.notesUpTo(WalkTopic.start, step).length;
  return { counts: { free, greedy, noisy }, tries, now: kindAt(history, step) };
}
