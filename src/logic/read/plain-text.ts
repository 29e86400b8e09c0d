import type { Span } from '../problem.ts';

export const NEWLINE = 10;
export const RETURN = 13;
export const ZERO = 48;

export const isBlank = (code: number): boolean => code === 32 || code === 9 || code === RETURN;
export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

export function endOfLine(text: string, from: number): number {
  // A search costs as much as several characters, which tells over millions of blank lines.
  if (text.charCodeAt(from) === NEWLINE) return from;
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

export interface Line extends Span {
  readonly content: string;
}

/** The lines that hold anything, without the white space around them. */
export function* linesOf(text: string, from = 0, to = text.length): Generator<Line, undefined> {
  for (let start = from; start < to; start++) {
    const code = text.charCodeAt(start);
    if (code === NEWLINE || isBlank(code)) continue;
    const content = text.slice(start, endOfLine(text, start)).trimEnd();
    yield { start, end: start + content.length, content };
    start += content.length;
  }
}
