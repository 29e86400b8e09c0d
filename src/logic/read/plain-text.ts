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

/** Matches blank lines and those that start with `start`. An unbounded repeat would overflow the engine's stack. */
export const linesStarting = (start: string): RegExp =>
  new RegExp(String.raw`[ \t\r\n]*(?:(?:${start})[^\n]*[ \t\r\n]*){0,1000}`, 'iy');

/** The lines that a pattern from `linesStarting` does not match, without the white space around them. */
export function* linesBeside(skipped: RegExp, text: string): Generator<Line, undefined> {
  for (let start = 0; start < text.length; ) {
    skipped.lastIndex = start;
    skipped.test(text);
    if (skipped.lastIndex > start) {
      start = skipped.lastIndex;
      continue;
    }
    const content = text.slice(start, endOfLine(text, start)).trimEnd();
    yield { start, end: start + content.length, content };
    start += content.length;
  }
}
