import { variableOf } from '../literal.ts';
import type { ClauseProblem, Span } from '../problem.ts';
import { counted, lineNumberAt, Refusal, type Warnings } from './diagnostics.ts';
import { type Body, scanBody, writeClauses } from './dimacs-body.ts';
import { asBareHeader, type Header, linesBesideComments, readHeader, skipTitle } from './dimacs-header.ts';
import { namesFromComments } from './dimacs-names.ts';
import { linesWithLargeNumbers } from './large-numbers.ts';
import { type ClauseColumns, closeGaps } from './written-clauses.ts';

interface Parts {
  readonly header?: Header;
  readonly body: Body;
}

/** Forgives what has one reading, with a warning, and stops where a guess could drop or merge clauses. */
export function readDimacs(text: string, warnings: Warnings): ClauseProblem {
  const stated = readHeader(text);
  const { header, body } = stated ? readHeaded(text, stated, warnings) : readHeadless(text, warnings);
  const columns = writeClauses(text, body);

  checkZeros(body, header, warnings);
  if (header) checkVariableCount(columns, header, warnings);
  if (header?.clauses !== body.clauses) warnOfClauseCount(columns, header, warnings);
  if (/[1-9]/.test(text.slice(body.end))) {
    const message = '"%" ends a DIMACS file, so what follows it was not read. A comment starts with "c".';
    warnings.add(message, { start: body.end, end: body.end + 1 });
  }

  const numbers = closeGaps(columns.clauses.literals, body.highestVariable);
  const names = namesFromComments(text.slice(0, body.end), numbers);
  const variables = { count: numbers.length - 1, names, numbers, declared: header?.variables ?? 0 };
  return { syntax: 'dimacs', variables, ...columns };
}

function readHeaded(text: string, header: Header, warnings: Warnings): Parts {
  checkSuspectLines(text, header.end);
  skipTitle(text, header, warnings);
  return { header, body: readBody(text, header.end) };
}

function readHeadless(text: string, warnings: Warnings): Parts {
  const [line] = linesBesideComments(text);
  if (!line)
    throw new Refusal('There is no formula yet, only comments: in DIMACS, a line that starts with "c" is one.');
  const header = asBareHeader(line);
  checkSuspectLines(text, header?.end ?? line.start);
  const rest = header && readBody(text, header.end);
  if (header && rest && fitsAsHeader(header, rest)) {
    const counts = `${counted(header.variables, 'variable')}, ${counted(header.clauses, 'clause')}`;
    const number = lineNumberAt(text, line.start);
    warnings.add(`Line ${number} was read as a header without "p cnf" (${counts}).`, line);
    return { header, body: rest };
  }
  const body = readBody(text, line.start);
  const mend = `"p cnf ${body.highestVariable} ${body.clauses}"`;
  warnings.add(`There is no header. Other solvers will want ${mend} above the clauses.`, line);
  return { body };
}

/** A short cut to a number past the limit. */
function checkSuspectLines(text: string, from: number): void {
  // A "%" ends the file, and what follows it is not read.
  const clauses = text.includes('%', from) ? text.slice(0, text.indexOf('%', from)) : text;
  for (const { start, end } of linesWithLargeNumbers(clauses, from)) scanBody(text.slice(0, end), start);
}

function readBody(text: string, from: number): Body {
  const body = scanBody(text, from);
  return body.zeros === 0 && body.lines > 1 ? scanBody(text, from, true) : body;
}

/** Two numbers could also be a clause. Where the other lines end in 0 they stand out; where not, both must be right. */
function fitsAsHeader(header: Header, rest: Body): boolean {
  if (rest.lines === 0 || rest.highestVariable > header.variables) return false;
  return header.clauses === rest.clauses || (rest.zeros > 0 && rest.linesEndingInZero >= rest.lines - 1);
}

function checkZeros(body: Body, header: Header | undefined, warnings: Warnings): void {
  const { firstLineWithoutZero: line, unclosed, lines } = body;
  if (!line) return;
  if (body.zeros === 0 && !unclosed) {
    warnings.add('No clause ends in 0, so each line was read as one clause.', line);
    return;
  }
  const runsOn = line.end !== unclosed?.end;
  if (runsOn && header?.clauses !== body.clauses) {
    if (header?.clauses === lines) {
      const ending = `${body.linesEndingInZero} ${body.linesEndingInZero === 1 ? 'ends' : 'end'}`;
      const finding = `${lines} clause lines match the header but only ${ending} in 0.`;
      throw new Refusal(`${finding} This is the first without one: add its 0.`, line);
    }
    warnings.add('This line does not end in 0, so its clause goes on in the next. Add a 0 if it ends here.', line);
  }
  if (unclosed) warnings.add('The last clause has no closing 0. It was kept; check that the text is whole.', unclosed);
}

function checkVariableCount({ clauses, literalSpans }: ClauseColumns, header: Header, warnings: Warnings): void {
  const { literals } = clauses;
  let index = 0;
  while (index < literals.length && variableOf(literals[index]) <= header.variables) index++;
  if (index === literals.length) return;
  const message = `Variable ${variableOf(literals[index])} is above the header's ${header.variables}. It was kept.`;
  warnings.add(message, spanAt(literalSpans, index));
}

function warnOfClauseCount(columns: ClauseColumns, header: Header | undefined, warnings: Warnings): void {
  const { count, starts } = columns.clauses;
  if (header) {
    const found = `there ${count === 1 ? 'is' : 'are'} ${count}`;
    const outcome = count > header.clauses ? 'All were kept.' : 'Check that the text is whole.';
    const stated = Number.isSafeInteger(header.clauses) ? counted(header.clauses, 'clause') : 'far too many clauses';
    warnings.add(`The header says ${stated}, ${found}. ${outcome}`, header);
  }
  // With no count to vouch for it, an empty clause is more likely a stray 0, and it decides the answer.
  const empty = starts.findIndex((start, clause) => start === starts[clause + 1]);
  if (empty < 0) return;
  const message = 'This 0 is an empty clause, which makes the problem unsatisfiable. Remove it if it is a stray.';
  warnings.add(message, spanAt(columns.clauseSpans, empty));
}

const spanAt = (spans: Int32Array, index: number): Span => ({ start: spans[2 * index], end: spans[2 * index + 1] });
