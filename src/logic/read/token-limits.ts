import { MAX_CONNECTIVES, MAX_NESTING, MAX_VARIABLE } from '../limits.ts';
import type { Syntax } from '../problem.ts';
import { Refusal, withCommas } from './diagnostics.ts';
import { linesWithLargeNumbers } from './large-numbers.ts';
import { NameCensus } from './name-census.ts';
import { refuseName } from './name-table.ts';
import { endOfName } from './names.ts';
import { isBinary } from './spellings.ts';
import { isAtom, startsOperand, Tokens } from './tokens.ts';
import { refuseVariableNumber } from './written-clauses.ts';

const TOO_DEEP = `Brackets are nested past the limit of ${withCommas(MAX_NESTING)} deep. A chain like a & b & c needs none.`;
const TOO_LONG = `The formula is past the limit of ${withCommas(MAX_CONNECTIVES)} connectives.`;

/** Refuses formulas or clause notation past a limit. It builds nothing, so that takes a fraction of a parse's time. */
export function checkLimits(text: string, syntax: Exclude<Syntax, 'dimacs'>): void {
  if (syntax === 'clauses') checkNumbers(text);
  // Two names have a character between them.
  const names = text.length > 2 * MAX_VARIABLE ? new NameCensus() : undefined;
  checkTokens(new Tokens(text), syntax === 'formula' ? MAX_CONNECTIVES : Number.POSITIVE_INFINITY, names);
  const start = names?.startOfNameAfter(MAX_VARIABLE);
  if (start !== undefined) throw refuseName({ start, end: endOfName(text, start) });
}

const [OPERATOR, OPERAND, LETTER_V] = [0, 1, 2];

/** A loop that is called again and again is compiled better than one that is entered once. */
const BATCH = 1 << 14;

function checkTokens(tokens: Tokens, mostConnectives: number, names: NameCensus | undefined): void {
  const count: Count = { depth: 0, connectives: 0, after: OPERATOR };
  while (checkBatch(tokens, count, mostConnectives, names));
}

interface Count {
  depth: number;
  connectives: number;
  after: number;
}

/** Tells whether there are more tokens. */
function checkBatch(tokens: Tokens, count: Count, mostConnectives: number, names: NameCensus | undefined): boolean {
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
    if (connectives > mostConnectives) throw new Refusal(TOO_LONG, tokens);
  }
  Object.assign(count, { depth, connectives, after });
  return true;
}

function checkNumbers(text: string): void {
  for (const line of linesWithLargeNumbers(text)) {
    const tokens = new Tokens(text.slice(0, line.end), line.start);
    for (let kind = tokens.skip(); kind !== 'end'; kind = tokens.skip()) {
      if (kind === 'number' && Number(text.slice(tokens.start, tokens.end)) > MAX_VARIABLE)
        throw refuseVariableNumber(text, tokens);
    }
  }
}
