import { type Assignment, holds, positive } from '../logic/literal.ts';
import type { InputVariables } from '../logic/problem.ts';
import type { Verdict } from '../trace/events.ts';
import type { Run } from './run.ts';

/** What `--json` prints. Programs depend on every name here. */
export interface Report {
  readonly verdict: Verdict;
  readonly model?: Record<string, boolean>;
  readonly checked: boolean;
  readonly depth?: number;
  readonly classes?: string[][];
  readonly learned?: string[][];
  readonly stats: Record<string, number>;
  readonly warnings: string[];
}

export interface ModelEntry {
  /** A name, or the number in numbered input. */
  readonly key: string;
  readonly value: boolean;
  /** Absent for a declared number that no clause uses. */
  readonly variable?: number;
}

/** The input's own variables in order. One that is declared but unused is false. */
export function* modelEntries(input: InputVariables, model: Assignment): Generator<ModelEntry> {
  const { count, names, numbers, declared = 0 } = input;
  let unused = 1;
  for (let variable = 1; variable <= count + 1; variable++) {
    const number = variable <= count ? numbers?.[variable] : declared + 1;
    for (; numbers && unused < Math.min(number as number, declared + 1); unused++)
      yield { key: String(unused), value: false };
    if (variable > count) return;
    unused = (number ?? 0) + 1;
    yield { key: String(number ?? names[variable]), value: holds(model, positive(variable)), variable };
  }
}

export function reportOf(run: Run, readerWarnings: readonly string[]): Report {
  const { instance, solver, model, recording } = run;
  const verdict = run.verdict ?? 'UNKNOWN';
  const keys = (literals: ArrayLike<number>): string[] => Array.from(literals, (each) => instance.names.key(each));
  const entries = model && modelEntries(instance.problem.variables, model);
  return {
    verdict,
    model: entries && Object.fromEntries(Array.from(entries, ({ key, value }) => [key, value])),
    checked: model !== undefined,
    depth: solver.depth,
    classes: verdict === 'UNKNOWN' ? solver.classes?.().map(keys) : undefined,
    learned:
      recording &&
      Array.from(recording.history.learned.steps.view(), (step) => keys(recording.history.log.payload(step))),
    stats: {
      steps: recording?.history.lastStep ?? 0,
      ...solver.counts,
      ...solver.gains,
      solveMs: Math.round(run.solveMs * 1000) / 1000,
    },
    warnings: [...readerWarnings, ...run.warnings],
  };
}
