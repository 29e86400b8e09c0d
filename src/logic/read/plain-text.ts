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

/** Finds the lines that hold anything and do not start with `skipped`. A search passes millions of others quickly. */
export const linesWithout = (skipped: string): RegExp => new RegExp(String.raw`^[ \t]*(?=\S)(?!${skipped})`, 'gim');

/** The lines that a pattern from `linesWithout` finds, without the white space around them. */
export function* linesOf(text: string, wanted: RegExp): Generator<Line, undefined> {
  for (const { index, 0: indent } of text.matchAll(wanted)) {
    const start = index + indent.length;
    const content = text.slice(start, endOfLine(text, start)).trimEnd();
    yield { start, end: start + content.length, content };
  }
}
