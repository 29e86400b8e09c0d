import { Notation } from '../explain/notation.ts';
import type { Recording } from '../explain/scene.ts';
import type { MathText } from '../explain/text.ts';
import { mattered } from '../explain/why/relevance.ts';
import { positive, type Variable, variableOf } from '../logic/literal.ts';
import { type Moment, momentOf } from '../trace/moment.ts';
import { type Event, eventAt } from '../trace/read.ts';

export type Breakpoint =
  { readonly variable: Variable } | { readonly constraint: number } | { readonly moment: Moment };

export type StepTest = (event: Event, step: number) => boolean;

/** A scan looks at only so many steps, so that the worker soon answers again. `resume` is where the next one starts. */
export interface Scan {
  readonly steps: readonly number[];
  readonly resume?: number;
}

const STEPS_PER_SCAN = 200_000;

/** A variable is hit by a step that gives it a value or a class, or that resolves on it. */
function involvesVariable(event: Event, variable: Variable): boolean {
  const is = (literal: number): boolean => variableOf(literal) === variable;
  if (event.kind === 'merge') return event.facts.some(is);
  if ('fact' in event) return event.fact?.some(is) === true;
  return 'literal' in event && event.kind !== 'visit' && is(event.literal);
}

/** A clause or triplet is hit by a step that uses, visits, learns or forgets it. */
export function hits(recording: Recording, breakpoint: Breakpoint): StepTest {
  const { history, explainer } = recording;
  if ('moment' in breakpoint) {
    const { moment } = breakpoint;
    return (event, step) => momentOf(event) === moment || explainer.alsoCalled?.(recording, step) === moment;
  }
  if ('variable' in breakpoint) return (event) => involvesVariable(event, breakpoint.variable);
  const { constraint } = breakpoint;
  return (event, step) => {
    const isNoted = (): boolean => explainer.notedConstraints?.(recording, step).includes(constraint) ?? false;
    if (event.kind === 'note') return isNoted();
    if (event.kind === 'learn') return history.learnedBy(step) === constraint || isNoted();
    return event.kind === 'forget'
      ? event.clauses.includes(constraint)
      : 'reason' in event && event.reason === constraint;
  };
}

export function hitsAny(recording: Recording, breakpoints: readonly Breakpoint[]): StepTest {
  const tests = breakpoints.map((breakpoint) => hits(recording, breakpoint));
  return (event, step) => tests.some((test) => test(event, step));
}

/** Up to `count` steps that pass the test, from `from` on in a direction, and none past `limit`. */
export function scan(
  { history, only }: Recording,
  from: number,
  direction: 1 | -1,
  count: number,
  test: StepTest,
  limit = history.lastStep,
): Scan {
  const steps: number[] = [];
  for (let step = from; step >= 0 && step <= Math.min(limit, history.lastStep); step += direction) {
    if (steps.length === count || Math.abs(step - from) === STEPS_PER_SCAN) return { steps, resume: step };
    if (test(eventAt(history.log, step), step) && (!only || mattered(only, step))) steps.push(step);
  }
  return { steps };
}

/** The variable and the clause or triplet that a word names. "c2" may be both. */
export function breakpointsNamed({ instance: { names, encoding }, history }: Recording, word: string): Breakpoint[] {
  const literal = names.find(word);
  const number = Number(new RegExp(`^${encoding.form === 'clauses' ? 'c' : 't'}(\\d+)$`, 'i').exec(word)?.[1]);
  const isConstraint = number >= 1 && number <= history.inputConstraints + history.learned.steps.length;
  return [
    ...(literal === undefined ? [] : [{ variable: variableOf(literal) }]),
    ...(isConstraint ? [{ constraint: number - 1 }] : []),
  ];
}

export interface NamedBreakpoint {
  readonly on: Breakpoint;
  readonly name: MathText;
}

export function breakpointNamed(recording: Recording, word: string): NamedBreakpoint | undefined {
  const [on] = breakpointsNamed(recording, word);
  const notation = new Notation(recording.instance);
  if (!on || 'moment' in on) return undefined;
  return {
    on,
    name: 'variable' in on ? notation.literal(positive(on.variable)) : [notation.name(on.constraint).label],
  };
}
