import { type Clauses, clauseAt } from '../clauses.ts';
import type { Instance } from './encode.ts';
import { tseitin } from './tseitin.ts';

/** The clauses that a proof about this instance refers to. */
export function clausesOf({ encoding }: Instance): Clauses {
  return encoding.form === 'clauses' ? encoding.clauses : tseitin(encoding).clauses;
}

/** The lines of a DIMACS file. Numbered input keeps its numbers, and comments give the other variables' names. */
export function* dimacsLines(instance: Instance): Generator<string> {
  const { names, encoding } = instance;
  const clauses = clausesOf(instance);
  for (let variable = 1; variable <= encoding.variableCount; variable++) {
    if (names.isNamed(variable)) yield `c ${names.number(variable)} ${names.plain(variable)}`;
  }
  yield `p cnf ${names.highestNumber} ${clauses.count}`;
  for (let clause = 0; clause < clauses.count; clause++) {
    yield [...Array.from(clauseAt(clauses, clause), (literal) => names.signedNumber(literal)), 0].join(' ');
  }
}
