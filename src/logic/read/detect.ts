import type { Syntax } from '../problem.ts';
import { isClauseNotation } from './detect-clauses.ts';
import { Refusal } from './diagnostics.ts';
import { refusalOfLine } from './dialects.ts';
import { hasHeader } from './dimacs-header.ts';
import { linesBeside, linesStarting } from './plain-text.ts';
import { isBinary } from './spellings.ts';
import { isLetterV, Tokens } from './tokens.ts';

/** Comments, `c`, `c -> d`, `1` and `0` could be either DIMACS or a formula. */
const AMBIGUOUS_LINES = linesStarting(String.raw`[#%;]|//|c(?!\S)|-?[01](?=[ \t\r]*(?:[#%\n]|//|$))`);
/** Two numbers in a row, or one that is no constant: neither can start a formula. */
const NUMBERS = /^[-+]?\d+([ \t]+[-+]?\d|[ \t]*$)/;
const CLAUSE_LINE = /^[ \t]*(-?\d+[ \t]+)+0[ \t\r]*$/m;
const LOOKAHEAD = 500;

/** Refuses, by name, a text that opens like a format that is not read. */
export function detectSyntax(text: string): Syntax {
  if (hasHeader(text) || isHeadlessDimacs(text)) return 'dimacs';
  return isClauseNotation(text) ? 'clauses' : 'formula';
}

/** The first line that only one side could have written decides. */
function isHeadlessDimacs(text: string): boolean {
  const [line] = linesBeside(AMBIGUOUS_LINES, text);
  if (!line) return hasProse(text);
  const dialect = refusalOfLine(line.content);
  if (dialect) throw new Refusal(dialect, line);
  return NUMBERS.test(line.content) || hasClauseLineSoon(text, line.end);
}

/** In a text of ambiguous lines, a name that starts a line is a `c`. Does one of them not go on as a formula? */
function hasProse(text: string): boolean {
  const tokens = new Tokens(text);
  let afterC = tokens.skip() === 'name';
  for (let kind = tokens.skip(); kind !== 'end'; kind = tokens.skip()) {
    if (afterC && !tokens.startsLine && !isBinary(kind) && !isLetterV(tokens.token(kind))) return true;
    afterC = tokens.startsLine && kind === 'name';
  }
  return false;
}

/** Clauses under a title are still DIMACS, whose reader can say what to do about the title. */
const hasClauseLineSoon = (text: string, from: number): boolean => CLAUSE_LINE.test(text.slice(from, from + LOOKAHEAD));
