import { MAX_VARIABLE } from '../limits.ts';
import { negate, positive } from '../literal.ts';
import type { Span } from '../problem.ts';
import { excerpt, Refusal } from './diagnostics.ts';
import { refusalOfLine } from './dialects.ts';
import { endOfLine, isBlank, isDigit, NEWLINE, ZERO } from './plain-text.ts';
import { type ClauseColumns, refuseVariableNumber, WrittenClauses } from './written-clauses.ts';

const SPACE = 32;
const PERCENT = 37;
const PLUS = 43;
const MINUS = 45;

/** The clauses after the header, and what their layout says about missing zeros. */
export interface Body {
  readonly from: number;
  readonly linesAreClauses: boolean;
  readonly clauses: number;
  readonly literals: number;
  readonly highestVariable: number;
  readonly zeros: number;
  /** Lines that hold a number. */
  readonly lines: number;
  readonly linesEndingInZero: number;
  readonly firstLineWithoutZero: Span | undefined;
  /** The last clause, where the text ends before its 0. It is counted among the clauses. */
  readonly unclosed: Span | undefined;
  /** At the `%`, or at the end of the text. */
  readonly end: number;
}

/** A scan that only measures finds any error soon, and lets this one take just the memory that it needs. */
export function writeClauses(text: string, body: Body): ClauseColumns {
  const written = new WrittenClauses(body.clauses, body.literals);
  scanBody(text, body.from, body.linesAreClauses, written);
  return written.build();
}

/** One pass over character codes, with no allocation per literal: this is the loop that large files spend time in. */
export function scanBody(text: string, from: number, linesAreClauses = false, written?: WrittenClauses): Body {
  let clauses = 0;
  let literals = 0;
  let highestVariable = 0;
  let zeros = 0;
  let lines = 0;
  let linesEndingInZero = 0;
  let firstLineWithoutZero: Span | undefined;
  let clauseStart = -1;
  let numbersStart = -1;
  let numbersEnd = -1;

  const { length } = text;
  let at = from;
  for (;;) {
    const code = at < length ? text.charCodeAt(at) : PERCENT;
    if (isDigit(code) || code === MINUS || code === PLUS) {
      const start = at;
      let number = code >= ZERO ? code - ZERO : 0;
      let following = NEWLINE;
      while (++at < length) {
        following = text.charCodeAt(at);
        if (!isDigit(following)) break;
        number = number * 10 + following - ZERO;
      }
      const isEnded = following === SPACE || following === NEWLINE || endsNumber(text, at);
      if (!isEnded || (number === 0 && code !== ZERO)) throw refuseWord(text, start, numbersStart);
      if (number > MAX_VARIABLE) throw refuseVariableNumber(text, { start, end: at });

      if (numbersStart < 0) numbersStart = start;
      if (clauseStart < 0) clauseStart = start;
      numbersEnd = at;
      if (number > 0) {
        literals++;
        if (number > highestVariable) highestVariable = number;
        written?.addLiteral(code === MINUS ? negate(positive(number)) : positive(number), start, at);
      } else {
        clauses++;
        written?.endClause(clauseStart, at);
        clauseStart = -1;
        zeros++;
      }
      if (following === SPACE) at++;
    } else if (isBlank(code)) {
      at++;
    } else if (code === NEWLINE || code === PERCENT) {
      if (numbersStart >= 0) {
        lines++;
        if (clauseStart < 0) linesEndingInZero++;
        else firstLineWithoutZero ??= { start: numbersStart, end: numbersEnd };
        numbersStart = -1;
      }
      if (linesAreClauses && clauseStart >= 0) {
        clauses++;
        written?.endClause(clauseStart, numbersEnd);
        clauseStart = -1;
      }
      if (code === PERCENT) break;
      at++;
    } else if (startsComment(text, at)) {
      at = endOfLine(text, at);
    } else {
      throw refuseWord(text, at, numbersStart);
    }
  }

  const unclosed = clauseStart < 0 ? undefined : { start: clauseStart, end: numbersEnd };
  if (unclosed) {
    clauses++;
    written?.endClause(unclosed.start, unclosed.end);
  }
  const sizes = { from, linesAreClauses, clauses, literals, highestVariable };
  return { ...sizes, zeros, lines, linesEndingInZero, firstLineWithoutZero, unclosed, end: at };
}

const startsComment = (text: string, at: number): boolean =>
  text[at] === 'c' || text[at] === 'C' || text[at] === '#' || text.startsWith('//', at);

function endsNumber(text: string, at: number): boolean {
  if (at === text.length) return true;
  const code = text.charCodeAt(at);
  return isBlank(code) || code === NEWLINE || code === PERCENT || startsComment(text, at);
}

function refuseWord(text: string, start: number, numbersStart: number): Refusal {
  const rest = text.slice(start, endOfLine(text, start)).trimEnd();
  if (numbersStart < 0) {
    const line = { start, end: start + rest.length };
    const dialect = refusalOfLine(rest);
    if (dialect) return new Refusal(dialect, line);
    if (/^p\s+\w*cnf/i.test(rest)) return new Refusal('This is a second header. Give one problem at a time.', line);
  }
  const [word] = rest.split(/[ \t]/, 1);
  const span = { start, end: start + word.length };
  return new Refusal(`"${excerpt(text, span)}" is not a literal. ${mendFor(word)}`, span);
}

function mendFor(word: string): string {
  if (/^[oO]$/.test(word)) return 'It is the letter O: end the clause with the digit 0.';
  if (/^[-+]0+$/.test(word)) return 'Variables count from 1, and the 0 that ends a clause has no sign.';
  if (/^[-+]$/.test(word)) return 'Put the number right after its sign.';
  if (/[,;]/.test(word)) return 'Separate the numbers with spaces only.';
  if (/^-?\d+-\d/.test(word)) return 'Put a space before the minus sign.';
  if (/^[!~¬]\d/.test(word)) return 'DIMACS negates with a minus sign.';
  return 'A clause is whole numbers that end in 0, as in "1 -2 0", and a comment starts with "c".';
}
