import { MAX_VARIABLE } from '../limits.ts';
import type { Span } from '../problem.ts';
import { endOfLine } from './plain-text.ts';

const LIMIT = String(MAX_VARIABLE);
/** As many digits as the limit and no smaller a first one, or more digits. */
const MAY_BE_LARGE = String.raw`\b0*(?!${LIMIT}\b)(?:[${LIMIT[0]}-9]\d{${LIMIT.length - 1}}|[1-9]\d{${LIMIT.length}})`;

/**
 * The lines with digits that may be a variable's number past the limit. Whether they are one is for the reader to say: this
 * search is several times faster, so it need look only at these lines to refuse a text.
 */
export function* linesWithLargeNumbers(text: string, from: number): Generator<Span> {
  const mayBeLarge = new RegExp(MAY_BE_LARGE, 'g');
  // This is quicker still, and most texts have no such run of digits before the fault.
  const firstLongRun = text.slice(from).search(String.raw`\d{${LIMIT.length}}`);
  if (firstLongRun < 0) return;
  mayBeLarge.lastIndex = from + firstLongRun;
  while (mayBeLarge.test(text)) {
    const start = Math.max(text.lastIndexOf('\n', mayBeLarge.lastIndex - 1) + 1, from);
    mayBeLarge.lastIndex = endOfLine(text, start);
    yield { start, end: mayBeLarge.lastIndex };
  }
}
