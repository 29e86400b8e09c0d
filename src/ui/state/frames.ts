import type { Frame, Views } from '../../explain/frame.ts';

/** These take turns in one pane as the steps go by, so all are in every frame. They are small. */
const ALWAYS: readonly string[] = ['rule', 'resolution', 'watches'];
const FRAMES_KEPT = 8;

const mounted = new Map<string, number>();
const preparers = new Map<string, (frame: Frame) => unknown>();
const kept = new Map<number, Frame>();

export const wantedViews = (): string[] => [
  ...new Set([...ALWAYS, ...[...mounted].flatMap(([id, count]) => (count > 0 ? [id] : []))]),
];

/** Counts a view as mounted, or with −1 as gone. Returns whether the frames made so far lack it. */
export function countView(id: string, change: 1 | -1): boolean {
  const isNew = change > 0 && !wantedViews().includes(id);
  mounted.set(id, (mounted.get(id) ?? 0) + change);
  return isNew;
}

/** Frames near the cursor are kept, so that a step needs no trip to the worker. */
export const keptFrame = (step: number): Frame | undefined => kept.get(step);

export const forgetFrames = (): void => kept.clear();

export function keepFrame(frame: Frame): void {
  kept.set(frame.step, frame);
  if (kept.size > FRAMES_KEPT) kept.delete(kept.keys().next().value as number);
}

/** Lays out a frame's views while nothing else is going on. A layout that fails will fail again in its own pane. */
export function prepareFrame(frame: Frame): void {
  for (const prepare of preparers.values()) {
    try {
      prepare(frame);
    } catch {}
  }
}

/** Makes a view's layout something that is computed once a frame, and ahead of time for the next step. */
export function prepared<Id extends keyof Drawn & string, Result, Drawn = Views>(
  id: Id,
  compute: (view: NonNullable<Drawn[Id]>, frame: Frame) => Result,
): (frame?: Frame) => Result | undefined {
  const results = new WeakMap<Frame, Result>();
  const resultFor = (frame?: Frame): Result | undefined => {
    const view = frame?.views[id] as Drawn[Id] | undefined;
    if (!frame || !view) return undefined;
    if (!results.has(frame)) results.set(frame, compute(view, frame));
    return results.get(frame);
  };
  preparers.set(id, resultFor);
  return resultFor;
}
