import type { Moment } from '../../trace/moment.ts';
import { ask } from './solver.ts';

/** The first step from `from` on that is of one of these kinds, among those recorded so far. */
export async function nextStepOf(moments: readonly Moment[], from: number): Promise<number | undefined> {
  const breakpoints = moments.map((moment) => ({ moment }));
  for (let next: number | undefined = from; next !== undefined; ) {
    const start: number = next;
    const found = await ask((api) => api.nextBreak(start, 1, breakpoints));
    if (found?.steps.length) return found.steps[0];
    next = found?.resume;
  }
  return undefined;
}

export const momentAt = async (step: number): Promise<Moment | undefined> =>
  (await ask((api) => api.listSteps(step, 1, 1, '')))?.rows[0]?.moment;
