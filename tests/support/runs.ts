import { narrate } from '../../src/explain/frame.ts';
import { Scene } from '../../src/explain/scene.ts';
import { plainMath, plainProse } from '../../src/explain/text.ts';
import { findRelevance } from '../../src/explain/why/relevance.ts';
import { describeDiagnostic } from '../../src/logic/problem.ts';
import { readProblem } from '../../src/logic/read/read.ts';
import { Run } from '../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { eventAt, factsAt } from '../../src/trace/read.ts';

export const OPENING = '(s & p | !s & p) & q <-> p & q';

export function problemOf(text) {
  const reading = readProblem(text);
  if (!reading.ok) throw new Error(describeDiagnostic(reading.error));
  return reading.problem;
}

export async function solve(text, method = {}, options = { record: true }) {
  const run = await Run.start(problemOf(text), { ...DEFAULT_METHOD, ...method }, options);
  run.advance();
  return run;
}

export const stepsOf = (run) => Array.from({ length: run.recording.history.lastStep + 1 }, (_, step) => step);
export const eventsOf = (run) => stepsOf(run).map((step) => eventAt(run.recording.history.log, step));
export const sceneOf = (run, step) => Scene.at(run.recording, step);
export const firstStep = (run, kind) => eventsOf(run).findIndex((event) => event.kind === kind);
export const narrationOf = (run, step) => plainProse(narrate(sceneOf(run, step)).prose);

export const factsOf = (run, step) =>
  factsAt(run.recording.history.log, step).map((fact) => plainMath(sceneOf(run, step).notation.fact(fact)));

/** "form=clauses domain=assignments" as settings. */
export const settingsOf = (text) => Object.fromEntries(text.split(' ').map((pair) => pair.split('=')));

export function relevanceOf(run) {
  const slices = findRelevance(run.recording);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
