import type { Goal } from '../logic/problem.ts';
import type { Settings } from '../solvers/solver.ts';

/** How a problem is to be solved. With the input, it fixes the run. */
export interface Method {
  readonly goal: Goal;
  readonly algorithm: string;
  /** Only what the user set, `preset` included. */
  readonly settings: Settings;
  /** See `choices.ts`. */
  readonly choose: string;
  readonly seed: number;
  readonly detail: 'steps' | 'fine';
}

export interface Setup extends Method {
  readonly input: string;
}

export const DEFAULT_METHOD: Method = {
  goal: 'sat',
  algorithm: 'stalmarck',
  settings: {},
  choose: '',
  seed: 0,
  detail: 'steps',
};

export const MAX_SEED = 2 ** 31 - 1;

/** For answers, rather than for teaching. */
export const FASTEST = { algorithm: 'cdcl', settings: { preset: 'fast' } } as const;

/** For programs: a named algorithm has its textbook preset, and with none the answer is all that is wanted. */
export const namedOrFastest = (
  algorithm: string | undefined,
  settings: Settings,
): Pick<Method, 'algorithm' | 'settings'> =>
  algorithm ? { algorithm, settings } : { ...FASTEST, settings: { ...FASTEST.settings, ...settings } };
