import { MAX_TEXT_BYTES } from '../limits.ts';
import type { Diagnostic, Span } from '../problem.ts';
import { withoutLoneReturns } from './lookalikes.ts';
import { newlinesBetween } from './newlines.ts';

const MAX_WARNINGS = 20;
const MAX_EXCERPT = 40;

export const TOO_MUCH_TEXT = `This is more than the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB of text.`;
export const NOTHING_YET = 'There is no formula yet. Type one, such as (a | b) & !a, or paste a DIMACS file.';

/** A message about a stretch of text, before its line and column are known. */
export interface Remark extends Span {
  readonly message: string;
}

/** Thrown to stop reading. It never leaves this folder: the entry points turn it into a diagnostic. */
export class Refusal extends Error implements Remark {
  readonly start: number;
  readonly end: number;

  constructor(message: string, { start, end }: Span = { start: 0, end: 0 }) {
    super(message);
    this.start = start;
    this.end = end;
  }
}

/** Keeps the first few warnings and counts the rest. */
export class Warnings {
  private readonly kept: Remark[] = [];
  private firstLeftOut: Span | undefined;
  private leftOut = 0;

  add(message: string, { start, end }: Span): void {
    if (this.kept.length < MAX_WARNINGS) {
      this.kept.push({ message, start, end });
    } else {
      this.firstLeftOut ??= { start, end };
      this.leftOut++;
    }
  }

  inTextOrder(): Remark[] {
    const remarks = [...this.kept];
    if (this.firstLeftOut) {
      remarks.push({ ...this.firstLeftOut, message: `${counted(this.leftOut, 'more warning')} went unlisted.` });
    }
    return remarks.sort((a, b) => a.start - b.start);
  }
}

/** Adds lines and columns, in one pass, to remarks that are in text order. */
export function locate(text: string, remarks: readonly Remark[]): Diagnostic[] {
  let line = 1;
  let lineStart = 0;
  let at = 0;
  const lines = remarks.length > 0 && text.includes('\r') ? withoutLoneReturns(text) : text;
  return remarks.map(({ start, end, message }) => {
    const { count, last } = newlinesBetween(lines, at, start);
    line += count;
    if (count > 0) lineStart = last + 1;
    at = start;
    return { start, end, line, column: start - lineStart + 1, message };
  });
}

export const lineNumberAt = (text: string, offset: number): number =>
  locate(text, [{ start: offset, end: offset, message: '' }])[0].line;

/** A stretch of the text, on one line and short enough to quote. */
export function excerpt(text: string, { start, end }: Span): string {
  const shown = text.slice(start, Math.min(end, start + MAX_EXCERPT)).replace(/\s+/g, ' ');
  return end - start > MAX_EXCERPT ? `${shown}…` : shown;
}

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
