import { Notation } from '../explain/notation.ts';
import type { Recording } from '../explain/scene.ts';
import type { MathText } from '../explain/text.ts';
import { type Timeline, timeline } from '../explain/timeline.ts';
import type { Instance } from '../logic/encode/encode.ts';
import { type Assignment, positive } from '../logic/literal.ts';
import type { Counts } from '../solvers/solver.ts';
import type { Verdict } from '../trace/events.ts';
import { modelEntries } from './report.ts';
import type { Run } from './run.ts';

const MOST_VALUES_SHOWN = 300;

export interface ModelView {
  readonly values: readonly { readonly name: MathText; readonly value: boolean }[];
  readonly total: number;
  readonly assignment: Assignment;
}

/** How far a run has come. Unlike a frame, it does not depend on the cursor. */
export interface Status {
  readonly phase: 'running' | 'stopped' | 'finished' | 'failed';
  readonly verdict?: Verdict;
  /** With `failed`: what went wrong. */
  readonly failure?: string;
  /** With UNKNOWN: the limit that the solver reached. */
  readonly gaveUp?: string;
  readonly model?: ModelView;
  readonly depth?: number;
  readonly counts: Counts;
  readonly solveMs: number;
  readonly timeline: Timeline;
  /** The recording reached its cap, and the solve went on without it. */
  readonly capped: boolean;
  readonly warnings: readonly string[];
}

export function statusOf(run: Run, phase: Status['phase'], failure?: string): Status {
  const recording = run.recording as Recording;
  return {
    phase,
    failure,
    verdict: run.verdict,
    gaveUp: run.solver.gaveUp,
    model: run.model && modelView(run.instance, run.model),
    depth: run.solver.depth,
    counts: { ...run.solver.counts },
    solveMs: run.solveMs,
    timeline: timeline(recording),
    capped: recording.history.log.full,
    warnings: run.warnings,
  };
}

export function modelView(instance: Instance, model: Assignment): ModelView {
  const notation = new Notation(instance);
  const values: ModelView['values'][number][] = [];
  let total = 0;
  for (const { key, value, variable } of modelEntries(instance.problem.variables, model)) {
    if (++total > MOST_VALUES_SHOWN) continue;
    const unused = { variable: -1, negated: false, base: 'x', index: key };
    values.push({ name: [variable === undefined ? unused : notation.term(positive(variable))], value });
  }
  return { values, total, assignment: model };
}
