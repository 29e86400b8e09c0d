import type { Span } from '../problem.ts';

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g, '-'],
  [/[\f\u00a0\u1680\u2000-\u200b\u200e\u200f\u202f\u205f\u2060\u3000\ufeff]/g, ' '],
  [/[\u2019\u2032]/g, "'"],
  [/\r(?!\n)|[\v\u0085\u2028\u2029]/g, '\n'],
];

/** Whether it has only printable ASCII, tabs and \n. Most large texts do, and then one search saves several. */
export const isPlainAscii = (text: string): boolean => !/[^\t\n -~]/.test(text);

/**
 * The text with typographic dashes, spaces, primes and line ends made plain. One unit replaces one, so offsets hold.
 * After it every line ends in \n, and the only other white space is the space, the tab and \r.
 */
export function plainText(text: string): string {
  return LOOKALIKES.reduce((result, [pattern, plain]) => result.replace(pattern, plain), text);
}

export const NEWLINE = 10;

export const isBlank = (code: number): boolean => code === 32 || code === 9 || code === 13;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export function endOfLine(text: string, from: number): number {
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
