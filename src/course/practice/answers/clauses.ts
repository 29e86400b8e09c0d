import { FALSE, type Literal, negate, TRUE } from '../../../logic/literal.ts';
import { isLetterV } from '../../../logic/read/tokens.ts';
import type { Subject } from '../subject.ts';
import type { Clause } from '../units.ts';
import { allValues, readFormulas, variablesIn, type Written } from './formulas.ts';
import { Scanner, saysNothing, Unreadable } from './scanner.ts';

/**
 * Clauses as `a ∨ ¬b, c`, one a line, `(a -b)(c)`, `{{a, ¬b}, {c}}` or `1 -2 0 3 0`. What is none of these is read as
 * formulas, each of which must mean one clause: `a ∧ b → c`, or `¬(a ∧ b)`.
 */
export function readClauses(text: string, subject: Subject, field = 0, isSingle = false): Clause[] {
  if (saysNothing(text, subject)) return [];
  try {
    return readLists(new Scanner(text, subject, field), subject, isSingle);
  } catch (error) {
    if (!(error instanceof AsFormula)) throw error;
    return readFormulas(text, subject, field).flatMap((formula) => clauseMeant(formula, field));
  }
}

/** A field for one clause. There a comma parts literals. */
export function readClause(text: string, subject: Subject, field: number): Clause {
  const clauses = readClauses(text, subject, field, true);
  if (clauses.length === 1) return clauses[0];
  throw new Unreadable('Write one clause here: literals joined by ∨.', field);
}

class AsFormula extends Error {}

function readLists(scanner: Scanner, subject: Subject, isSingle: boolean): Clause[] {
  const clauses: Clause[] = [];
  let clause: Literal[] | undefined;
  let depth = 0;
  let before = 'start';
  const end = (): void => {
    if (clause && !clause.includes(TRUE)) clauses.push([...new Set(clause)].filter((literal) => literal !== FALSE));
    clause = undefined;
  };
  while (!scanner.isAtEnd) {
    const { token } = scanner;
    const isOr =
      token.kind === 'or' || (isLetterV(token) && clause && before !== 'or' && !subject.variableNamed(token.spelling));
    const kind = isOr ? 'or' : token.kind;
    const isParted =
      before === 'close' || (token.startsLine && depth === 0) || (kind === 'open' && before === 'literal');
    if (isParted && kind !== 'or' && kind !== 'close' && before !== 'or') end();
    if (kind === 'implies' || kind === 'implied') throw new AsFormula();
    if (kind === 'and' && depth > 0 && before !== 'close') throw new AsFormula();
    if (kind === 'and' || token.spelling === ';' || (kind === 'comma' && depth === 0 && !isSingle)) end();
    if (kind === 'open') depth++;
    if (kind === 'close') depth = Math.max(depth - 1, 0);
    if (kind === 'close' && before === 'open') clause ??= [];
    if (['or', 'and', 'comma', 'open', 'close'].includes(kind) || token.spelling === ';') {
      scanner.take();
      before = kind;
      continue;
    }
    clause = [...(clause ?? []), literalOrFormula(scanner)];
    if (token.spelling === '0' && before !== 'or') end();
    before = 'literal';
  }
  if (before === 'or') throw scanner.unexpected('a variable');
  end();
  return clauses;
}

function literalOrFormula(scanner: Scanner): Literal {
  let sign = 0;
  while (scanner.skip('not')) sign = negate(sign);
  if (scanner.token.kind === 'open') throw new AsFormula();
  return scanner.literal() ^ sign;
}

/** A clause is false in exactly the rows that make all of its literals false. */
function clauseMeant({ holds, places }: Written, field: number): Clause[] {
  const variables = variablesIn(places);
  const falseRows = [...allValues(variables)].filter((values) => !holds(values));
  if (falseRows.length === 0) return [];
  const fixed = [...falseRows[0]].filter((literal) => literal !== TRUE && falseRows.every((row) => row.has(literal)));
  if (falseRows.length === 2 ** (variables.length - fixed.length)) return [fixed.map(negate)];
  throw new Unreadable('This formula is not a clause. Write each clause as literals joined by ∨.', field);
}
