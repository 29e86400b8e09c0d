import { MAX_TEXT_BYTES } from '../limits.ts';
import type { Problem, Reading, Syntax } from '../problem.ts';
import { readClauseNotation } from './clause-notation.ts';
import { detectSyntax } from './detect.ts';
import { locate, Refusal, TOO_MUCH_TEXT, Warnings } from './diagnostics.ts';
import { readDimacs } from './dimacs.ts';
import { readFormula } from './formula-parser.ts';
import { plainText } from './lookalikes.ts';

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
    if (isTooLong(text)) throw new Refusal(TOO_MUCH_TEXT);
    const plain = plainText(text);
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

/** Counts UTF-8 bytes, a piece at a time. A UTF-16 unit takes one to three. */
function isTooLong(text: string): boolean {
  if (3 * text.length <= MAX_TEXT_BYTES) return false;
  const encoder = new TextEncoder();
  // A byte for each unit: the room is full before a character that the slice cuts in half can be written.
  const room = new Uint8Array(1 << 16);
  let bytes = 0;
  for (let at = 0; at < text.length && bytes <= MAX_TEXT_BYTES; ) {
    const { read, written } = encoder.encodeInto(text.slice(at, at + room.length), room);
    at += read;
    bytes += written;
  }
  return bytes > MAX_TEXT_BYTES;
}
