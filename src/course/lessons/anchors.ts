import type { Moment } from '../../trace/moment.ts';

interface EventAnchor {
  readonly moment: Moment;
  /** Which of them, from 1. */
  readonly nth: number;
  /** Where counting begins, if not at the start. */
  readonly after?: Anchor;
}

/** A place in a run. Built-in lessons name events, so that they survive a change in how steps are counted. */
export type Anchor = 'start' | 'end' | EventAnchor | { readonly before: EventAnchor } | { readonly step: number };

export const nth = (count: number, moment: Moment, after?: Anchor): EventAnchor => ({ moment, nth: count, after });
export const first = (moment: Moment, after?: Anchor): EventAnchor => nth(1, moment, after);
export const before = (anchor: EventAnchor): Anchor => ({ before: anchor });

export interface StepFinder {
  readonly lastStep: number;
  /** The first step of this kind from `from` on. */
  next(moment: Moment, from: number): Promise<number | undefined>;
}

/** Undefined where the run has no such place. */
export async function locate(anchor: Anchor, finder: StepFinder): Promise<number | undefined> {
  if (anchor === 'start') return 0;
  if (anchor === 'end') return finder.lastStep;
  if ('step' in anchor) return anchor.step <= finder.lastStep ? anchor.step : undefined;
  if ('before' in anchor) {
    const step = await locate(anchor.before, finder);
    return step && step - 1;
  }
  let step = await locate(anchor.after ?? 'start', finder);
  for (let found = 0; found < anchor.nth && step !== undefined; found++)
    step = await finder.next(anchor.moment, step + 1);
  return step;
}
