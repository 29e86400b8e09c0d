import { IntList } from '../int-list.ts';
import { MAX_CONNECTIVES, MAX_NESTING, MAX_VARIABLE } from '../limits.ts';
import type { Span, Syntax } from '../problem.ts';
import { Refusal, withCommas } from './diagnostics.ts';
import { linesWithLargeNumbers } from './large-numbers.ts';
import { NameTable } from './name-table.ts';
import { isBinary } from './spellings.ts';
import { isAtom, startsOperand, Tokens } from './tokens.ts';
import { refuseVariableNumber } from './written-clauses.ts';

const TOO_DEEP = `Brackets are nested past the limit of ${withCommas(MAX_NESTING)} deep. A chain like a & b & c needs none.`;
const TOO_LONG = `The formula is past the limit of ${withCommas(MAX_CONNECTIVES)} connectives.`;

/** Refuses formulas or clause notation past a limit. It builds nothing, so that takes a fraction of a parse's time. */
export function checkLimits(text: string, syntax: Exclude<Syntax, 'dimacs'>): void {
  if (syntax === 'clauses') checkNumbers(text);
  const tokens = new Tokens(text);
  const names = new NameCount(text);
  let [depth, connectives] = [0, 0];
  let [afterOperand, afterLetterV] = [false, false];
  for (let kind = tokens.skip(); kind !== 'end'; kind = tokens.skip()) {
    const isLetterV = kind === 'name' && tokens.isLetterV;
    if (syntax === 'formula') {
      const joinsLines: boolean = afterOperand && tokens.startsLine && depth === 0 && startsOperand(kind);
      // A "v" counts as "or" once an operand has followed it.
      if (joinsLines || (afterLetterV && startsOperand(kind))) connectives++;
      if (isBinary(kind) || kind === 'not' || kind === 'if' || kind === 'ite') connectives++;
      if (connectives > MAX_CONNECTIVES) throw new Refusal(TOO_LONG, tokens);
      afterLetterV = afterOperand && !joinsLines && isLetterV;
      afterOperand = kind === 'close' || (isAtom(kind) && !afterLetterV);
    }
    if (kind === 'name' && !isLetterV) names.add(tokens);
    else if (kind === 'close') depth--;
    else if (kind === 'open' && ++depth > MAX_NESTING) throw new Refusal(TOO_DEEP, tokens);
  }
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

/** Names need telling apart only once there are more of them, repeats included, than there may be variables. */
class NameCount {
  private readonly text: string;
  private readonly spans: IntList;
  private table: NameTable | undefined;

  constructor(text: string) {
    this.text = text;
    this.spans = new IntList(Math.min(text.length, 2 * MAX_VARIABLE));
  }

  /** Throws a Refusal at the first name too many. */
  add(name: Span): void {
    const { spans } = this;
    if (!this.table && spans.length < 2 * MAX_VARIABLE) {
      spans.push(name.start);
      spans.push(name.end);
      return;
    }
    this.table ??= new NameTable(this.text, MAX_VARIABLE);
    for (let i = 0; i < spans.length; i += 2)
      this.table.variableFor({ start: spans.items[i], end: spans.items[i + 1] });
    spans.length = 0;
    this.table.variableFor(name);
  }
}
