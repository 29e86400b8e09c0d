import { answerWord } from '../../../explain/question.ts';
import { formatCount } from '../../../explain/text.ts';
import type { Goal } from '../../../logic/problem.ts';
import { answerOf, type Outcome } from '../../../run/compare/lab.ts';
import { endingOf, MEASURES, type Measure, measured, type Result } from '../../../run/compare/results.ts';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function formatMeasured(value: number | undefined, measure: Measure): string {
  if (value === undefined) return '';
  return measure === 'time' && value < 100 ? value.toFixed(1) : formatCount(Math.round(value));
}

export const formatSeconds = (milliseconds: number): string =>
  `${(milliseconds / 1000).toFixed(milliseconds < 1000 ? 2 : 1)} s`;

export function endingWord(goal: Goal, outcome: Outcome): string {
  const answer = answerOf(outcome);
  return answer ? answerWord(goal, answer) : capitalised(endingOf(outcome));
}

export function describeResult(result: Result, measure: Measure): string {
  const { label, subject, outcome } = result;
  const seed = subject.solverSeed > 0 ? ` with seed ${subject.solverSeed}` : '';
  const amount = `${MEASURES[measure].title.toLowerCase()} ${formatMeasured(measured(result, measure), measure)}`;
  return `${label}${seed}: ${endingWord(subject.goal, outcome).toLowerCase()}, ${amount}`;
}
