import { MAX_VARIABLE } from '../limits.ts';
import type { Span } from '../problem.ts';
import { endOfLine } from './plain-text.ts';

const LIMIT = String(MAX_VARIABLE);
/** Written out, since V8 then skips ahead through the text, as it does not for `\d{6}`. */
const DIGITS = '\\d'.repeat(LIMIT.length - 1);
/** As many digits as the limit and no smaller a first one, or more digits. */
const MAY_BE_LARGE = String.raw`[${LIMIT[0]}-9]${DIGITS}(?<!${LIMIT})|[1-9]\d${DIGITS}`;
const MOST_SINGLED_OUT = 1 << 20;

/**
 * The lines with digits that may be a variable's number past the limit. Whether they are one is for the reader to say: this
 * search is several times faster, so it need look only at these lines to refuse a text. It gives up after many
 * or long ones, which the reader's full pass would only read again.
 */
export function* linesWithLargeNumbers(text: string, from: number): Generator<Span> {
  const mayBeLarge = new RegExp(MAY_BE_LARGE, 'g');
  mayBeLarge.lastIndex = from;
  for (let room = MOST_SINGLED_OUT; mayBeLarge.test(text); ) {
    const start = Math.max(text.lastIndexOf('\n', mayBeLarge.lastIndex - 1) + 1, from);
    mayBeLarge.lastIndex = endOfLine(text, start);
    room -= mayBeLarge.lastIndex - start;
    if (room < 0) return;
    yield { start, end: mayBeLarge.lastIndex };
  }
}
