import { describeDiagnostic, type Problem } from '../../logic/problem.ts';
import { readProblem } from '../../logic/read/read.ts';
import { SetupError } from '../../solvers/settings.ts';
import { type Recipe, textOf } from './experiment.ts';

export function problemIn(text: string): Problem {
  const reading = readProblem(text);
  if (reading.ok) return reading.problem;
  throw new SetupError(describeDiagnostic(reading.error));
}

let last: { readonly key: string; readonly problem: Problem } | undefined;

/** A worker gets one problem many times in a row, so the last is kept. */
export function problemFrom(recipe: Recipe): Problem {
  const key = typeof recipe === 'string' ? recipe : `\0${JSON.stringify(recipe)}`;
  if (last?.key !== key) last = { key, problem: problemIn(textOf(recipe)) };
  return last.problem;
}
