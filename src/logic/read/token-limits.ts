import { MAX_CONNECTIVES, MAX_NESTING, MAX_VARIABLE } from '../limits.ts';
import type { Syntax } from '../problem.ts';
import { Refusal, withCommas } from './diagnostics.ts';
import { NameTable } from './name-table.ts';
import { isBinary } from './spellings.ts';
import { isAtom, startsOperand, Tokens } from './tokens.ts';
import { refuseVariableNumber } from './written-clauses.ts';

const TOO_DEEP = `Brackets are nested past the limit of ${withCommas(MAX_NESTING)} deep. A chain like a & b & c needs none.`;
const TOO_LONG = `The formula is past the limit of ${withCommas(MAX_CONNECTIVES)} connectives.`;
const SAFE_DIGITS = String(MAX_VARIABLE).length - 1;

/** Refuses formulas or clause notation past a limit. It builds nothing, so that takes a fraction of a parse's time. */
export function checkLimits(text: string, syntax: Exclude<Syntax, 'dimacs'>): void {
  const tokens = new Tokens(text);
  const names = new NameTable(text);
  let [depth, connectives] = [0, 0];
  let [afterOperand, afterLetterV] = [false, false];
  for (let kind = tokens.skip(); kind !== 'end'; kind = tokens.skip()) {
    if (syntax === 'formula') {
      const joinsLines: boolean = afterOperand && tokens.startsLine && depth === 0 && startsOperand(kind);
      // A "v" counts as "or" once an operand has followed it.
      if (joinsLines || (afterLetterV && startsOperand(kind))) connectives++;
      if (isBinary(kind) || kind === 'not' || kind === 'if' || kind === 'ite') connectives++;
      if (connectives > MAX_CONNECTIVES) throw new Refusal(TOO_LONG, tokens);
      afterLetterV = afterOperand && !joinsLines && tokens.isLetterV;
      afterOperand = kind === 'close' || (isAtom(kind) && !afterLetterV);
    } else if (kind === 'number' && tokens.end - tokens.start > SAFE_DIGITS) {
      if (Number(text.slice(tokens.start, tokens.end)) > MAX_VARIABLE) throw refuseVariableNumber(text, tokens);
    }
    if (kind === 'name' && !tokens.isLetterV) names.variableFor(tokens);
    else if (kind === 'close') depth--;
    else if (kind === 'open' && ++depth > MAX_NESTING) throw new Refusal(TOO_DEEP, tokens);
  }
}
