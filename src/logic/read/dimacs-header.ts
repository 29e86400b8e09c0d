import { MAX_VARIABLE } from '../limits.ts';
import type { Span } from '../problem.ts';
import { lineNumberAt, Refusal, type Warnings } from './diagnostics.ts';
import { refusalOfFormat } from './dialects.ts';
import { endOfLine, type Line, linesBeside, linesStarting } from './plain-text.ts';
import { refuseVariableNumber } from './written-clauses.ts';

export interface Header extends Span {
  readonly variables: number;
  readonly clauses: number;
}

// The formats are listed because "p and q" and "p xor 1" are formulas.
const HEADER_START = /^[ \t]*p[ \t]+([a-z]{0,8}cnf\+?|[xkd]nf|sat[ex]{0,2}|edge|col)(?![a-z_])/im;
const COUNTS = /^([ \t]+)(\d+)[ \t]+(\d+)(?=\s|$)/;
const COMMENTS = linesStarting('[c#%]|//');
const HEADER_SHAPE = 'The header gives the numbers of variables and of clauses, as in "p cnf 3 2".';

export const hasHeader = (text: string): boolean => HEADER_START.test(text);

export const linesBesideComments = (text: string): Generator<Line, undefined> => linesBeside(COMMENTS, text);

/** The first `p cnf` line, if there is one. */
export function readHeader(text: string): Header | undefined {
  const found = HEADER_START.exec(text);
  if (!found) return undefined;
  const start = found.index + found[0].search(/p/i);
  const countsStart = found.index + found[0].length;
  const rest = text.slice(countsStart, endOfLine(text, start)).trimEnd();
  const line = { start, end: countsStart + rest.length };

  const format = found[1].toLowerCase();
  if (format !== 'cnf') throw new Refusal(refusalOfFormat(format), line);
  const counts = COUNTS.exec(rest);
  if (!counts) throw new Refusal(HEADER_SHAPE, line);
  const [whole, gap, variables, clauses] = counts;
  if (Number(variables) > MAX_VARIABLE) {
    const at = countsStart + gap.length;
    throw refuseVariableNumber(text, { start: at, end: at + variables.length });
  }
  // Clauses may follow on the same line, but one number alone would slip into the first clause, or be an empty one.
  if (/^\s+\d+$/.test(rest.slice(whole.length))) throw new Refusal(`There is a number too many. ${HEADER_SHAPE}`, line);

  return { start, end: countsStart + whole.length, variables: Number(variables), clauses: Number(clauses) };
}

/** Checks that skipping what stands above the header loses no clause. */
export function skipTitle(text: string, header: Header, warnings: Warnings): void {
  let first: Line | undefined;
  let last: Line | undefined;
  for (const line of linesBesideComments(text.slice(0, header.start))) {
    if (looksLikeClause(line.content)) {
      throw new Refusal('This clause stands above the header. Move the "p cnf" line to the top.', line);
    }
    first ??= line;
    last = line;
  }
  if (!first || !last) return;
  const [from, to] = [lineNumberAt(text, first.start), lineNumberAt(text, last.start)];
  const skipped =
    from === to ? `Line ${from}, above the header, was` : `Lines ${from} to ${to}, above the header, were`;
  warnings.add(`${skipped} skipped. A comment starts with "c".`, { start: first.start, end: last.end });
}

/** Numbers that end in 0 or hold a negative one. A year or a date above the header is a title. */
function looksLikeClause(content: string): boolean {
  const [numbers] = content.split(/[c#]/i, 1);
  return !/[^-+\d\s]/.test(numbers) && /(^|\s)(0(\s|$)|-\d)/.test(numbers);
}

/** A line of just two positive numbers, which may be the counts without their "p cnf". */
export function asBareHeader({ content, start, end }: Line): Header | undefined {
  const counts = /^([1-9]\d*)[ \t]+([1-9]\d*)$/.exec(content);
  if (!counts || Number(counts[1]) > MAX_VARIABLE) return undefined;
  return { start, end, variables: Number(counts[1]), clauses: Number(counts[2]) };
}
