import { LONGEST_UNREAD_TEXT } from '../logic/limits.ts';
import { describeDiagnostic, type Reading } from '../logic/problem.ts';
import { decodeBytes } from '../logic/read/decode.ts';
import { readProblem } from '../logic/read/read.ts';

export type Unpacking = { readonly text: string } | { readonly refusal: string };

/** Reads the page's files and texts. */
export class TextReader {
  /** A long file, until the page sends its text back. */
  private readAhead?: { readonly text: string; readonly reading: Reading };

  async unpack(bytes: Uint8Array): Promise<Unpacking> {
    const decoded = await decodeBytes(bytes);
    if (!decoded.ok) return { refusal: decoded.error.message };
    const { text } = decoded;
    if (text.length <= LONGEST_UNREAD_TEXT) return { text };
    const reading = readProblem(text);
    if (!reading.ok) return { refusal: describeDiagnostic(reading.error) };
    this.readAhead = { text, reading };
    return { text };
  }

  read(text: string): Reading {
    const known = this.readAhead?.text === text ? this.readAhead.reading : undefined;
    this.readAhead = undefined;
    return known ?? readProblem(text);
  }
}
