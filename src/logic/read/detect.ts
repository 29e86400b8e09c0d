import type { Syntax } from '../problem.ts';
import { Refusal } from './diagnostics.ts';
import { refusalOfLine } from './dialects.ts';
import { hasHeader } from './dimacs-header.ts';
import { linesOf } from './plain-text.ts';
import { isBinary } from './spellings.ts';
import { isLetterV, type Token, type TokenKind, Tokens } from './tokens.ts';

const COMMENT = /^([#%;]|\/\/)/;
const LONE_CONSTANT = /^-?[01][ \t]*([#%]|\/\/|$)/;
/** Two numbers in a row, or one that is no constant: neither can start a formula. */
const NUMBERS = /^[-+]?\d+([ \t]+[-+]?\d|[ \t]*$)/;
const CLAUSE_LINE = /^[ \t]*(-?\d+[ \t]+)+0[ \t\r]*$/m;
const LOOKAHEAD = 500;

/** Refuses, by name, a text that opens like a format that is not read. */
export function detectSyntax(text: string): Syntax {
  if (hasHeader(text) || isHeadlessDimacs(text)) return 'dimacs';
  return isClauseNotation(text) ? 'clauses' : 'formula';
}

/** The first line that only one side could have written decides. `c`, `c -> d`, `1` and `0` could be either's. */
function isHeadlessDimacs(text: string): boolean {
  let hasProse = false;
  for (const line of linesOf(text)) {
    const { content } = line;
    if (COMMENT.test(content) || LONE_CONSTANT.test(content)) continue;
    if (/^c(\s|$)/i.test(content)) {
      hasProse ||= !continuesAsFormula(new Tokens(content, 1).next());
      continue;
    }
    const dialect = refusalOfLine(content);
    if (dialect) throw new Refusal(dialect, line);
    return NUMBERS.test(content) || hasClauseLineSoon(text, line.end);
  }
  return hasProse;
}

/** Clauses under a title are still DIMACS, whose reader can say what to do about the title. */
const hasClauseLineSoon = (text: string, from: number): boolean => CLAUSE_LINE.test(text.slice(from, from + LOOKAHEAD));

const continuesAsFormula = (token: Token): boolean => token.kind === 'end' || isBinary(token.kind) || isLetterV(token);

const isVariable = (kind: TokenKind): boolean => kind === 'name' || kind === 'number';

/** Opens with a bracket, has no connective but negation, and shows something that a formula could not. */
function isClauseNotation(text: string): boolean {
  const tokens = new Tokens(text);
  let previous = tokens.next();
  if (previous.kind === 'box') return true;
  if (previous.kind !== 'open') return false;

  let listsClauses = previous.spelling.endsWith('{');
  let listsLiterals = false;
  let usesLetterV = false;
  let afterOr = false;
  let depth = 1;
  for (let token = tokens.next(); token.kind !== 'end'; previous = token, token = tokens.next()) {
    const { kind } = token;
    if (isBinary(kind) || kind === 'if' || kind === 'ite') return false;
    if (kind === 'close') depth--;
    // A set of clauses is two brackets deep, so there is no need to look further.
    if (kind === 'open' && ++depth > 2) return listsLiterals;
    const afterOperand: boolean = !afterOr && (isVariable(previous.kind) || previous.kind === 'close');
    const afterVariable = afterOperand && previous.kind !== 'close';

    // "(u v)" cannot be a formula, though "(u v w)" can.
    if (afterOr && (kind === 'close' || kind === 'comma')) listsLiterals = true;
    afterOr = afterOperand && isLetterV(token);
    usesLetterV ||= afterOr;
    if (afterVariable && !afterOr && !token.startsLine) {
      listsLiterals ||= isVariable(kind) || kind === 'not' || kind === 'comma';
    }
    if (previous.kind === 'close') listsClauses ||= kind === 'comma' || (kind === 'open' && !token.startsLine);
    if (previous.kind === 'open') listsClauses ||= kind === 'close';
    listsClauses ||= kind === 'box' || (kind === 'number' && token.spelling !== '0' && token.spelling !== '1');
  }
  return listsLiterals || (listsClauses && !usesLetterV);
}
