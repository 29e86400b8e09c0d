import type { Instance } from '../logic/encode/encode.ts';
import { constraintCount } from '../logic/encoding.ts';
import type { Goal } from '../logic/problem.ts';
import type { Verdict } from '../trace/events.ts';
import { counted, type Narration, say } from './text.ts';

export function questionOf({ goal, problem }: Instance): string {
  if (goal === 'valid') return 'Is the formula true under every assignment?';
  return problem.syntax === 'formula' ? 'Can the formula be made true?' : 'Can all the clauses be made true at once?';
}

/** The start of a run on clauses: the question, and how it became those clauses. */
export function openingOf(instance: Instance, encodingSetting?: string): Narration {
  const { encoding, goal, named, distributed, split } = instance;
  const size = `${counted(constraintCount(encoding), 'clause')} over ${counted(encoding.variableCount, 'variable')}`;
  const gateEncoding = encodingSetting === 'plaisted-greenbaum' ? 'Plaisted and Greenbaum’s' : 'Tseitin’s';
  const method = `${distributed ? 'Distribution' : `${gateEncoding} encoding`}${split ? ', with long clauses split,' : ''}`;
  const asWritten = split ? 'With long clauses split, we have' : 'We have';
  const how = named || distributed ? `${method} turns ${goal === 'valid' ? 'its negation' : 'it'} into` : asWritten;
  return { title: 'The question', prose: say`${questionOf(instance)} ${how} ${size}.` };
}

/** A verdict is about what was solved, which for validity is the negation. This is the answer to what was asked. */
export function answerWord(goal: Goal, verdict: Verdict): string {
  if (verdict === 'UNKNOWN') return 'Unknown';
  if (goal === 'valid') return verdict === 'UNSAT' ? 'Valid' : 'Not valid';
  return verdict === 'SAT' ? 'Satisfiable' : 'Unsatisfiable';
}

export function conclusionOf({ goal }: Instance, verdict: Verdict): { title: string; sentence: string } {
  const sentences =
    goal === 'valid'
      ? { SAT: 'That gives a counterexample.', UNSAT: 'Nothing makes the formula false, so it is valid.', UNKNOWN: '' }
      : { SAT: 'That gives a model.', UNSAT: 'So no assignment makes the input true.', UNKNOWN: '' };
  return { title: answerWord(goal, verdict), sentence: sentences[verdict] };
}
