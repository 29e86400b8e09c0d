import { MAX_VARIABLE } from '../limits.ts';
import type { Span } from '../problem.ts';
import { endOfLine } from './plain-text.ts';

const DIGITS = String(MAX_VARIABLE).length;

/**
 * The lines with enough digits in a row for a variable's number past the limit. Whether they are one is for a reader to
 * say: this search is several times faster than any of them, so they need look only at these lines to refuse a text.
 */
export function* linesWithLargeNumbers(text: string, from = 0): Generator<Span> {
  const mayBeLarge = new RegExp(String.raw`\d{${DIGITS}}`, 'g');
  mayBeLarge.lastIndex = from;
  while (mayBeLarge.test(text)) {
    const start = Math.max(text.lastIndexOf('\n', mayBeLarge.lastIndex - 1) + 1, from);
    mayBeLarge.lastIndex = endOfLine(text, start);
    yield { start, end: mayBeLarge.lastIndex };
  }
}
