import { lastAtMost } from '../../logic/search-sorted.ts';
import type { History } from '../../trace/history.ts';
import { Rewrite } from '../../trace/rewriting.ts';

/** The values in one stretch of the run. `step` is that of a real event in it, the one with the highest value. */
export interface Sample {
  readonly step: number;
  readonly low: number;
  readonly mean: number;
  readonly high: number;
}

export interface Series {
  readonly title: string;
  readonly shape: 'line' | 'bars';
  readonly samples: readonly Sample[];
}

/** Like the timeline, these cover the whole run. */
export interface Charts {
  readonly lastStep: number;
  readonly series: readonly Series[];
}

const STRETCHES = 200;

function sampled(steps: Int32Array, lastStep: number, valueAt: (index: number) => number): Sample[] {
  const samples: Sample[] = [];
  const stretchOf = (index: number): number => Math.floor((steps[index] * STRETCHES) / lastStep);
  for (let first = 0, next = 0; first < steps.length; first = next) {
    const sample = { step: 0, low: Number.POSITIVE_INFINITY, mean: 0, high: -1 };
    for (; next < steps.length && stretchOf(next) === stretchOf(first); next++) {
      const value = valueAt(next);
      if (value > sample.high) [sample.high, sample.step] = [value, steps[next]];
      sample.low = Math.min(sample.low, value);
      sample.mean += value;
    }
    samples.push({ ...sample, mean: sample.mean / (next - first) });
  }
  return samples;
}

export function charts(history: History): Charts {
  const { conflicts, learned, restartSteps, log, lastStep } = history;
  // Resolvents from before the search are not its lessons.
  const searchStart = history.notesUpTo(Rewrite.handover, lastStep)[0] ?? 0;
  const learnSteps = learned.steps.view().subarray(lastAtMost(learned.steps.view(), searchStart) + 1);
  const conflictSteps = conflicts.steps.view();
  const conflictsBy = (restart: number): number =>
    restart < 0 ? 0 : lastAtMost(conflictSteps, restartSteps.items[restart]) + 1;
  const series = (
    title: string,
    shape: Series['shape'],
    steps: Int32Array,
    valueAt: (index: number) => number,
  ): Series => ({
    title,
    shape,
    samples: sampled(steps, lastStep, valueAt),
  });
  const all = [
    series('Level at each conflict', 'line', conflictSteps, (i) => conflicts.levels.items[i]),
    series('Trail length at each conflict', 'line', conflictSteps, (i) => conflicts.trails.items[i]),
    series('Size of the learned clause', 'line', learnSteps, (i) => log.payload(learnSteps[i]).length),
    series('Conflicts before each restart', 'bars', restartSteps.view(), (i) => conflictsBy(i) - conflictsBy(i - 1)),
  ];
  return { lastStep, series: all.filter(({ samples }) => samples.length > 0) };
}
