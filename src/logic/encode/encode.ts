import type { Encoding, Form, TripletEncoding } from '../encoding.ts';
import { type Formula, rootOf } from '../formula.ts';
import { negate } from '../literal.ts';
import { Names } from '../names.ts';
import type { Goal, Problem } from '../problem.ts';
import { asFormula } from './as-formula.ts';
import type { Distribution } from './distribute.ts';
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
  /** Present where subformulas have names. */
  readonly named?: NamedFormula;
  /** Present where the clauses define those names: the triplets, and the one behind each clause before any split. */
  readonly gates?: { readonly encoding: TripletEncoding; readonly clauseTriplets: Int32Array };
  /** Present where the formula was multiplied out. */
  readonly distributed?: Distribution;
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
  return form === 'clauses' ? withGateClauses(instance) : instance;
}

/** An instance of triplets as one of clauses. */
export function withGateClauses(instance: Instance, byPolarity = false): Instance {
  const [encoding, named] = [instance.encoding as TripletEncoding, instance.named as NamedFormula];
  const { clauses, clauseTriplets } = tseitin(encoding, byPolarity);
  const constraintNodes = clauseTriplets.map((triplet) => named.freshNodes[triplet] ?? rootOf(named.formula));
  return {
    ...instance,
    encoding: { form: 'clauses', variableCount: encoding.variableCount, clauses },
    named: { ...named, constraintNodes },
    gates: { encoding, clauseTriplets },
  };
}
