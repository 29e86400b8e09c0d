import type { Problem } from '../logic/problem.ts';
import type { Counts } from '../solvers/solver.ts';
import type { Verdict } from '../trace/events.ts';
import { type Limit, workOf } from './compare/experiment.ts';
import { Run } from './run.ts';
import type { Method } from './setup.ts';

const PROGRESS_EVERY_MS = 200;

/** How an unrecorded run with a limit went. */
export interface Trial {
  /** Absent if it reached a limit, or is still running. */
  readonly verdict?: Verdict;
  readonly reached?: 'time' | 'work';
  readonly gaveUp?: string;
  readonly depth?: number;
  readonly counts: Counts;
  readonly solveMs: number;
}

export type TrialListener = (soFar: Trial) => void;

const soFar = ({ solver: { gaveUp, depth, counts }, solveMs }: Run): Trial => ({
  gaveUp,
  depth,
  counts: { ...counts },
  solveMs,
});

/**
 * A run is over the work limit exactly if its whole search takes more, even where its last slice found the answer. So
 * neither the clock nor the length of a slice decides which runs are.
 */
export function runToLimit(run: Run, { seconds, work = Infinity }: Limit, listener?: TrialListener): Trial {
  for (let reportedAt = 0; ; ) {
    const verdict = run.advance(0);
    if (workOf(run.solver.counts) > work) return { ...soFar(run), reached: 'work' };
    if (verdict) return { ...soFar(run), verdict };
    if (run.solveMs >= 1000 * seconds) return { ...soFar(run), reached: 'time' };
    if (run.solveMs - reportedAt < PROGRESS_EVERY_MS) continue;
    listener?.(soFar(run));
    reportedAt = run.solveMs;
  }
}

export async function trial(problem: Problem, method: Method, limit: Limit, listener?: TrialListener): Promise<Trial> {
  return runToLimit(await Run.start(problem, method, { record: false }), limit, listener);
}
