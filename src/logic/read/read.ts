import { MAX_TEXT_BYTES } from '../limits.ts';
import type { Problem, Reading, Syntax } from '../problem.ts';
import { readClauseNotation } from './clause-notation.ts';
import { detectSyntax } from './detect.ts';
import { locate, Refusal, TOO_MUCH_TEXT, Warnings } from './diagnostics.ts';
import { readDimacs } from './dimacs.ts';
import { readFormula } from './formula-parser.ts';
import { isPlainAscii, plainText } from './plain-text.ts';

const READERS: Record<Syntax, (text: string, warnings: Warnings) => Problem> = {
  dimacs: readDimacs,
  clauses: readClauseNotation,
  formula: readFormula,
};

/** Reads DIMACS, a clause notation or formulas, whichever the text is. Never throws. */
export function readProblem(text: string): Reading {
  // What is refused before its syntax is known is nearly always DIMACS or a relative of it.
  let syntax: Syntax = 'dimacs';
  try {
    const isPlain = text.length <= MAX_TEXT_BYTES && isPlainAscii(text);
    if (!isPlain && isTooLong(text)) throw new Refusal(TOO_MUCH_TEXT);
    const plain = isPlain ? text : plainText(text);
    syntax = detectSyntax(plain);
    const warnings = new Warnings();
    const problem = READERS[syntax](plain, warnings);
    return { ok: true, problem, warnings: locate(text, warnings.inTextOrder()) };
  } catch (thrown) {
    // Anything but a refusal is the engine running out of memory.
    const refusal = thrown instanceof Refusal ? thrown : new Refusal(`The text could not be read (${thrown}).`);
    return { ok: false, syntax, error: locate(text, [refusal])[0] };
  }
}

/** Counts UTF-8 bytes without making them. A UTF-16 unit takes one to three. */
function isTooLong(text: string): boolean {
  if (3 * text.length <= MAX_TEXT_BYTES) return false;
  let bytes = text.length;
  for (let at = 0; at < text.length && bytes <= MAX_TEXT_BYTES; at++) {
    const code = text.charCodeAt(at);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (code >= 0x80) bytes += code < 0x800 || isSurrogate ? 1 : 2;
  }
  return bytes > MAX_TEXT_BYTES;
}
