import type { Encoding, Form, TripletEncoding } from '../encoding.ts';
import { type Formula, rootOf } from '../formula.ts';
import { negate } from '../literal.ts';
import { Names } from '../names.ts';
import type { Goal, Problem } from '../problem.ts';
import { asFormula } from './as-formula.ts';
import type { Split } from './split.ts';
import { nameSubformulas } from './triplets.ts';
import { tseitin } from './tseitin.ts';

/** How fresh names and constraints lead back to the formula. */
export interface NamedFormula {
  readonly formula: Formula;
  readonly nodeLiterals: Int32Array;
  /** The node behind each fresh name, the first at 0. */
  readonly freshNodes: Int32Array;
  readonly constraintNodes: Int32Array;
}

/** A problem made ready for a solver, with the way back to the user's text and names. */
export interface Instance {
  readonly problem: Problem;
  readonly goal: Goal;
  readonly encoding: Encoding;
  readonly names: Names;
  /** Absent where the input's clauses are solved as they stand. */
  readonly named?: NamedFormula;
  /** Present where long clauses were split. */
  readonly split?: Split;
}

export const naturalForm = (problem: Problem): Form => (problem.syntax === 'formula' ? 'and-iff' : 'clauses');

export function encode(problem: Problem, goal: Goal, form: Form, share = false): Instance {
  const inputCount = problem.variables.count;
  if (problem.syntax !== 'formula' && form === 'clauses' && goal === 'sat') {
    const encoding = { form, variableCount: inputCount, clauses: problem.clauses };
    return { problem, goal, encoding, names: new Names(problem.variables, inputCount) };
  }

  const formula = problem.syntax === 'formula' ? problem.formula : asFormula(problem);
  const tripletForm = form === 'clauses' ? 'and-iff' : form;
  const { triplets, nodeLiterals, tripletNodes } = nameSubformulas(formula, inputCount, tripletForm, share);
  const root = nodeLiterals[rootOf(formula)];
  const variableCount = inputCount + triplets.count;
  const encoding: TripletEncoding = {
    form: tripletForm,
    variableCount,
    triplets,
    goal: goal === 'valid' ? negate(root) : root,
  };
  const named = { formula, nodeLiterals, freshNodes: tripletNodes, constraintNodes: tripletNodes };
  const instance = { problem, goal, encoding, names: new Names(problem.variables, variableCount), named };
  if (form !== 'clauses') return instance;

  const { clauses, clauseTriplets } = tseitin(encoding);
  const constraintNodes = clauseTriplets.map((triplet) => (triplet < 0 ? rootOf(formula) : tripletNodes[triplet]));
  return { ...instance, encoding: { form, variableCount, clauses }, named: { ...named, constraintNodes } };
}
