import type { Problem } from '../logic/problem.ts';
import type { Counts } from '../solvers/solver.ts';
import type { Verdict } from '../trace/events.ts';
import { Run } from './run.ts';
import type { Method } from './setup.ts';

/** How an unrecorded run with a time limit went. */
export interface Trial {
  /** Absent if the time ran out. */
  readonly verdict?: Verdict;
  readonly gaveUp?: string;
  readonly depth?: number;
  readonly counts: Counts;
  readonly solveMs: number;
}

export async function trial(problem: Problem, method: Method, milliseconds: number): Promise<Trial> {
  const run = await Run.start(problem, method, { record: false });
  const verdict = run.advance(milliseconds);
  const { gaveUp, depth, counts } = run.solver;
  return { verdict, gaveUp, depth, counts: { ...counts }, solveMs: run.solveMs };
}
