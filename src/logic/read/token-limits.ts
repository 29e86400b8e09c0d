import { MAX_CONNECTIVES, MAX_NESTING, MAX_VARIABLE } from '../limits.ts';
import type { Syntax } from '../problem.ts';
import { Refusal, withCommas } from './diagnostics.ts';
import { linesWithLargeNumbers } from './large-numbers.ts';
import { NameCensus } from './name-census.ts';
import { refuseName } from './name-table.ts';
import { endOfName } from './names.ts';
import { ZERO } from './plain-text.ts';
import { isBinary } from './spellings.ts';
import { isAtom, startsOperand, Tokens } from './tokens.ts';
import { refuseVariableNumber } from './written-clauses.ts';

const TOO_DEEP = `Brackets are nested past the limit of ${withCommas(MAX_NESTING)} deep. A chain like a & b & c needs none.`;
const TOO_LONG = `The formula is past the limit of ${withCommas(MAX_CONNECTIVES)} connectives.`;
const MOST_DIGITS = String(MAX_VARIABLE).length;
const LONGEST_SHORT_CUT = 1 << 20;

/** A loop that is called again and again is compiled better than one that is entered once. */
const BATCH = 1 << 14;

/** What the latest token of a formula was. */
const [OPERATOR, OPERAND, LETTER_V] = [0, 1, 2];

interface Count {
  depth: number;
  connectives: number;
  after: number;
}

/** Tells whether there are more tokens. */
type CheckBatch = (tokens: Tokens, count: Count, names: NameCensus | undefined) => boolean;

/** Refuses formulas or clause notation past a limit. It builds nothing, so that takes a fraction of a parse's time. */
export function checkLimits(text: string, syntax: Exclude<Syntax, 'dimacs'>): void {
  if (syntax === 'clauses') checkSuspectLines(text);
  // Two names have a character between them.
  const names = text.length > 2 * MAX_VARIABLE ? new NameCensus() : undefined;
  const tokens = new Tokens(text);
  const count: Count = { depth: 0, connectives: 0, after: OPERATOR };
  const checkBatch = syntax === 'formula' ? checkFormula : checkClauses;
  while (checkBatch(tokens, count, names));
  const start = names?.startOfNameAfter(MAX_VARIABLE);
  if (start !== undefined) throw refuseName({ start, end: endOfName(text, start) });
}

const checkFormula: CheckBatch = (tokens, count, names) => {
  let { depth, connectives, after } = count;
  for (let left = BATCH; left > 0; left--) {
    const kind = tokens.skip();
    if (kind === 'close') {
      depth--;
      after = OPERAND;
      continue;
    }
    // A "v" counts as "or" once an operand has followed it, as the end of a line counts as "and".
    const mayJoin = after === LETTER_V || (after === OPERAND && tokens.startsLine && depth === 0);
    if (mayJoin && startsOperand(kind)) connectives++;
    if (kind === 'open' || kind === 'comma') {
      if (kind === 'open' && ++depth > MAX_NESTING) throw new Refusal(TOO_DEEP, tokens);
      after = OPERATOR;
    } else if (kind === 'name') {
      const { isLetterV } = tokens;
      if (!isLetterV) names?.add(tokens.fingerprint, tokens.start);
      after = isLetterV && after === OPERAND && !mayJoin ? LETTER_V : OPERAND;
    } else if (isBinary(kind) || kind === 'not' || kind === 'if' || kind === 'ite') {
      connectives++;
      after = OPERATOR;
    } else if (kind === 'end') {
      return false;
    } else {
      after = isAtom(kind) ? OPERAND : OPERATOR;
    }
    if (connectives > MAX_CONNECTIVES) throw new Refusal(TOO_LONG, tokens);
  }
  Object.assign(count, { depth, connectives, after });
  return true;
};

const checkClauses: CheckBatch = (tokens, count, names) => {
  for (let left = BATCH; left > 0; left--) {
    const kind = tokens.skip();
    if (kind === 'name') names?.add(tokens.fingerprint, tokens.start);
    else if (kind === 'number') checkNumber(tokens);
    else if (kind === 'close') count.depth--;
    else if (kind === 'open' && ++count.depth > MAX_NESTING) throw new Refusal(TOO_DEEP, tokens);
    else if (kind === 'end') return false;
  }
  return true;
};

/** A short cut to a large number. It gives up on long lines, which the pass over all tokens would only read again. */
function checkSuspectLines(text: string): void {
  let room = LONGEST_SHORT_CUT;
  for (const line of linesWithLargeNumbers(text, 0)) {
    room -= line.end - line.start;
    if (room < 0) return;
    const tokens = new Tokens(text.slice(0, line.end), line.start);
    for (let kind = tokens.skip(); kind !== 'end'; kind = tokens.skip()) if (kind === 'number') checkNumber(tokens);
  }
}

function checkNumber(tokens: Tokens): void {
  const { text, start, end } = tokens;
  if (end - start < MOST_DIGITS) return;
  let number = 0;
  for (let at = start; at < end && text[at] !== '.'; at++) number = 10 * number + text.charCodeAt(at) - ZERO;
  if (number > MAX_VARIABLE) throw refuseVariableNumber(text, tokens);
}
