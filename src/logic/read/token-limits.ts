import { MAX_CONNECTIVES, MAX_NESTING, MAX_VARIABLE } from '../limits.ts';
import type { Span, Syntax } from '../problem.ts';
import { Refusal, withCommas } from './diagnostics.ts';
import { NameCensus } from './name-census.ts';
import { refuseName } from './name-table.ts';
import { ZERO } from './plain-text.ts';
import { END, ENTRY, HIGH, holdsLetterV, KIND, LOW, Scanner, START } from './scanner.ts';
import { BINARY, CLOSE, CONDITIONAL, CONSTANT, NAME, NEWLINE, NOT, NUMBER, OPEN, ROLES } from './token-roles.ts';
import { endOfName } from './tokens.ts';
import { refuseVariableNumber } from './written-clauses.ts';

const TOO_DEEP = `Brackets are nested past the limit of ${withCommas(MAX_NESTING)} deep. A chain like a & b & c needs none.`;
const TOO_LONG = `The formula is past the limit of ${withCommas(MAX_CONNECTIVES)} connectives.`;
const MOST_DIGITS = String(MAX_VARIABLE).length;

/** What a formula so far ends in. A "v" counts as "or" once an operand has followed it, as a line's end counts as "and". */
const [OPERATOR, OPERAND, LETTER_V, FULL_LINE] = [0, 1, 2, 3];

interface Count {
  depth: number;
  connectives: number;
  after: number;
  readonly names: NameCensus | undefined;
}

/** Refuses formulas or clause notation past a limit. It builds nothing, so that takes a fraction of a parse's time. */
export function checkLimits(text: string, syntax: Exclude<Syntax, 'dimacs'>): void {
  // Two names have a character between them.
  const names = text.length > 2 * MAX_VARIABLE ? new NameCensus() : undefined;
  const count: Count = { depth: 0, connectives: 0, after: OPERATOR, names };
  const checkBatch = syntax === 'formula' ? checkFormula : checkClauses;
  for (const scanner = new Scanner(text); scanner.scan(); ) checkBatch(scanner, count);
  const start = names?.startOfNameAfter(MAX_VARIABLE);
  if (start !== undefined) throw refuseName({ start, end: endOfName(text, start) });
}

function checkFormula({ entries, length }: Scanner, count: Count): void {
  let { depth, connectives, after, names } = count;
  for (let entry = 0; entry < length; entry += ENTRY) {
    const role = ROLES[entries[entry + KIND]];
    if (role === CLOSE) {
      depth--;
      after = OPERAND;
      continue;
    }
    if (role === NEWLINE) {
      if (after === OPERAND && depth === 0) after = FULL_LINE;
      continue;
    }
    if (after >= LETTER_V && role < CLOSE) connectives++;
    if (role === OPEN) {
      if (++depth > MAX_NESTING) throw new Refusal(TOO_DEEP, spanOf(entries, entry));
      after = OPERATOR;
    } else if (role === BINARY || role === NOT || role === CONDITIONAL) {
      connectives++;
      after = OPERATOR;
    } else if (role !== NAME) {
      after = role === NUMBER || role === CONSTANT ? OPERAND : OPERATOR;
    } else if (holdsLetterV(entries, entry)) {
      after = after === OPERAND ? LETTER_V : OPERAND;
    } else {
      names?.add(entries[entry + HIGH], entries[entry + LOW], entries[entry + START]);
      after = OPERAND;
    }
    if (connectives > MAX_CONNECTIVES) throw new Refusal(TOO_LONG, spanOf(entries, entry));
  }
  Object.assign(count, { depth, connectives, after });
}

function checkClauses({ text, entries, length }: Scanner, count: Count): void {
  let { depth, names } = count;
  for (let entry = 0; entry < length; entry += ENTRY) {
    const role = ROLES[entries[entry + KIND]];
    if (role === NAME) names?.add(entries[entry + HIGH], entries[entry + LOW], entries[entry + START]);
    else if (role === NUMBER) checkNumber(text, entries[entry + START], entries[entry + END]);
    else if (role === CLOSE) depth--;
    else if (role === OPEN && ++depth > MAX_NESTING) throw new Refusal(TOO_DEEP, spanOf(entries, entry));
  }
  count.depth = depth;
}

const spanOf = (entries: Int32Array, entry: number): Span => ({
  start: entries[entry + START],
  end: entries[entry + END],
});

function checkNumber(text: string, start: number, end: number): void {
  if (end - start < MOST_DIGITS) return;
  let number = 0;
  for (let at = start; at < end && text[at] !== '.'; at++) number = 10 * number + text.charCodeAt(at) - ZERO;
  if (number > MAX_VARIABLE) throw refuseVariableNumber(text, { start, end });
}
