import type { Instance } from '../logic/encode/encode.ts';
import { evaluate } from '../logic/evaluate.ts';
import type { Assignment } from '../logic/literal.ts';

/** A solver's answer failed its check. That is a fault in Dilemma, and must never pass for an answer. */
export class CheckFailure extends Error {}

/** Returns the model once the input itself, not its encoding, has the value under it that the goal asks for. */
export function checkModel({ problem, goal }: Instance, model: Assignment): Assignment {
  if (evaluate(problem, model) === (goal === 'sat')) return model;
  throw new CheckFailure('the solver found an assignment that fails when the input is evaluated under it');
}
