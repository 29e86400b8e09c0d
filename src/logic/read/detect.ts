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
/** Every spelling of a binary connective or a conditional holds one of these. As one pattern they are slower. */
const MAY_CONNECT = [/[&|^<>\\\u2190-\u27ff]/, /\b(?:and|x?or|iff?|ite|implies)\b/i];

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
  let previous = tokens.skip();
  if (previous === 'box') return true;
  if (previous !== 'open') return false;

  let listsClauses = text[tokens.end - 1] === '{';
  let listsLiterals = false;
  let usesLetterV = false;
  let afterOr = false;
  let hasSearched = false;
  let depth = 1;
  for (let kind = tokens.skip(); kind !== 'end'; previous = kind, kind = tokens.skip()) {
    if (isBinary(kind) || kind === 'if' || kind === 'ite') return false;
    if (kind === 'close') depth--;
    // A set of clauses is two brackets deep, so there is no need to look further.
    if (kind === 'open' && ++depth > 2) return listsLiterals;
    const afterOperand: boolean = !afterOr && (isVariable(previous) || previous === 'close');
    const afterVariable = afterOperand && previous !== 'close';

    // Nothing but a connective can change the answer now, and most sets of clauses plainly have none.
    if (listsLiterals && !hasSearched) {
      if (!MAY_CONNECT.some((pattern) => pattern.test(text.slice(tokens.start)))) return true;
      hasSearched = true;
    }
    // "(u v)" cannot be a formula, though "(u v w)" can.
    if (afterOr && (kind === 'close' || kind === 'comma')) listsLiterals = true;
    afterOr = afterOperand && tokens.isLetterV;
    usesLetterV ||= afterOr;
    if (afterVariable && !afterOr && !tokens.startsLine) {
      listsLiterals ||= isVariable(kind) || kind === 'not' || kind === 'comma';
    }
    if (previous === 'close') listsClauses ||= kind === 'comma' || (kind === 'open' && !tokens.startsLine);
    if (previous === 'open') listsClauses ||= kind === 'close';
    listsClauses ||= kind === 'box' || (kind === 'number' && !/^[01]$/.test(tokens.token(kind).spelling));
  }
  return listsLiterals || (listsClauses && !usesLetterV);
}
