import { excerpt, NOTHING_YET, Refusal } from './diagnostics.ts';
import { MEANINGS } from './spellings.ts';
import { quoted, refuseUnknown, type Token } from './tokens.ts';

export const ITE_SHAPE = '"ite" takes three formulas in brackets: ite(a, b, c).';

const FOREIGN_OPERATORS: ReadonlyMap<string, string> = new Map([
  ['nand', 'Write !(a & b) for "a nand b".'],
  ['nor', 'Write !(a | b) for "a nor b".'],
  ['xnor', 'Write <-> for "xnor".'],
]);

/** Explains why `token` cannot stand where an operand is due. */
export function refuseAsOperand(token: Token, previous: Token | undefined): Refusal {
  if (token.kind === 'unknown') return refuseUnknown(token);
  if (token.kind === 'number') {
    const mend = `Write a name such as x${excerpt(token.spelling, { start: 0, end: token.spelling.length })}.`;
    return new Refusal(`A number cannot be a variable in a formula, where 1 and 0 are true and false. ${mend}`, token);
  }
  if (token.kind === 'box') return new Refusal('The empty clause belongs in a set of clauses. Write false.', token);
  if (!previous) {
    if (token.kind === 'end') return new Refusal(NOTHING_YET);
    return new Refusal(`A formula cannot start with ${quoted(token)}. Put a variable before it, or remove it.`, token);
  }
  if (token.kind === 'end') {
    return new Refusal(`The formula stops after ${quoted(previous)}. Add what follows it, or remove it.`, previous);
  }
  return new Refusal(`A variable or a formula is missing between ${quoted(previous)} and ${quoted(token)}.`, token);
}

/** Explains why `token` cannot follow the operand that `previous` ends. */
export function refuseAsOperator(token: Token, previous: Token, insideBrackets: boolean): Refusal {
  if (token.kind === 'unknown') return refuseUnknown(token);
  if (token.kind === 'comma') {
    return new Refusal('A comma cannot join formulas. Write & or |, or put each on a line of its own.', token);
  }
  const missing = `An operator is missing between ${quoted(previous)} and ${quoted(token)}.`;
  return new Refusal(`${missing} ${mendForGap(token, previous, insideBrackets)}`, token);
}

function mendForGap(token: Token, previous: Token, insideBrackets: boolean): string {
  const foreign = FOREIGN_OPERATORS.get(token.spelling.toLowerCase());
  if (foreign) return foreign;
  if (token.startsLine && insideBrackets) return 'Add one, or close the bracket that is still open above.';
  if (previous.kind === 'name' && previous.end === token.start) {
    if (token.spelling === '-') return 'A name cannot hold "-": write "_" instead, or -> for "implies".';
    if (token.kind === 'open') return 'Add one, or write an index as in p[1,2].';
  }
  if (previous.spelling === 'c' && (previous.startsLine || previous.start === 0)) {
    return 'Add one, or start the line with # if it is a comment.';
  }
  return 'Add one, such as & or |.';
}

/** Explains an "if" that stops before its "then", or a "then" that stops before its "else". */
export function refuseUnfinished(keyword: Token): Refusal {
  return keyword.kind === 'if'
    ? new Refusal('This "if" has no "then". Write: if a then b else c.', keyword)
    : new Refusal('This "then" has no "else". Add one, or write a -> b for "if a then b".', keyword);
}

const ARROW = /<[ \t]*(?:-+|=+)[ \t]*>|[-=][ \t]+>|<[ \t]+-/g;
const LONGEST_ARROW = 12;

/** Explains a sign that is part of an arrow with a space in it, if it is. */
export function refuseAsBrokenArrow(text: string, token: Token): Refusal | undefined {
  const from = Math.max(token.start - LONGEST_ARROW, 0);
  for (const { 0: arrow, index } of text.slice(from, token.end + LONGEST_ARROW).matchAll(ARROW)) {
    const [start, end] = [from + index, from + index + arrow.length];
    const whole = arrow.replace(/\s/g, '');
    if (start <= token.start && token.start < end && whole !== arrow && MEANINGS.has(whole))
      return new Refusal(`An arrow has no space in it. Write ${whole}.`, { start, end });
  }
  return undefined;
}
