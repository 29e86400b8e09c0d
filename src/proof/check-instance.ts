/** The bridge from the project's literals to the checker's numbers, which are those that `dilemma cnf` prints. */
import type { Clauses } from '../logic/clauses.ts';
import { clausesOf } from '../logic/encode/dimacs.ts';
import type { Instance } from '../logic/encode/encode.ts';
import type { Literal } from '../logic/literal.ts';
import type { Cnf } from './checker/proof.ts';

export interface Numbering {
  signedNumber(literal: Literal): number;
}

export const numbered = ({ starts, literals }: Clauses, names: Numbering): Cnf => ({
  starts,
  literals: literals.map((literal) => names.signedNumber(literal)),
});

export const cnfOf = (instance: Instance): Cnf => numbered(clausesOf(instance), instance.names);
