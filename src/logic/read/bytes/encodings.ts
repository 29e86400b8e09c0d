import { Refusal } from '../diagnostics.ts';
import { withPlainLineEnds } from '../lookalikes.ts';
import { NEWLINE, RETURN } from '../plain-text.ts';

const SAMPLE = 4096;
const PIECE = 1 << 16;
const [BINARY, HAS_RETURNS] = [1, 2];
/** What each byte shows of a file. Text has none of these control characters. */
const SIGNS = new Uint8Array(256)
  .fill(BINARY, 0x00, 0x07)
  .fill(BINARY, 0x0e, 0x1a)
  .fill(HAS_RETURNS, RETURN, RETURN + 1);
/** DOS ended a text file with Ctrl-Z. */
const END_OF_FILE = '\x1a';

export function decodeText(saved: Uint8Array): string {
  const utf16 = utf16OrderOf(saved);
  const bytes = utf16 ? asUtf8(utf16, saved) : saved;
  let signs = 0;
  // A loop that is called again and again is compiled better than one that is entered once.
  for (let from = 0; from < bytes.length; from += PIECE) signs |= signsIn(bytes, from);
  if (signs & BINARY) throw new Refusal('This is a binary file, not text. Open a DIMACS file or a formula.');
  const text = decodeCharacters(signs & HAS_RETURNS ? withoutReturns(bytes) : bytes);
  return withPlainLineEnds((text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text).replace(/^\ufeff+/, ''));
}

function signsIn(bytes: Uint8Array, from: number): number {
  let signs = 0;
  const to = Math.min(from + PIECE, bytes.length);
  for (let at = from; at < to; at++) signs |= SIGNS[bytes[at]];
  return signs;
}

function decodeCharacters(bytes: Uint8Array): string {
  const isMarkedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // A fault among the first bytes saves decoding a large file twice.
  const opensAsUtf8 = decodeStrictly('utf-8', bytes.subarray(0, SAMPLE), { stream: true }) !== undefined;
  if (!isMarkedUtf8 && !opensAsUtf8) return decodeWindows1252(bytes);
  // Node makes a string of half the size when it need not be strict.
  const lenient = new TextDecoder().decode(bytes);
  if (isMarkedUtf8 || !lenient.includes('\ufffd')) return lenient;
  return decodeStrictly('utf-8', bytes) ?? decodeWindows1252(bytes);
}

function asUtf8(encoding: string, bytes: Uint8Array): Uint8Array {
  const text = decodeStrictly(encoding, bytes);
  if (text === undefined) throw new Refusal('This is a binary file, or UTF-16 text that is damaged or cut short.');
  return new TextEncoder().encode(text);
}

/** With \n for \r\n and for \r. On the decoded text, that would take seconds for a large file from Windows. */
function withoutReturns(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let from = 0; from < bytes.length; from += PIECE) length = keepPiece(bytes, from, kept, length);
  return kept.subarray(0, length);
}

function keepPiece(bytes: Uint8Array, from: number, kept: Uint8Array, keptSoFar: number): number {
  let length = keptSoFar;
  const to = Math.min(from + PIECE, bytes.length);
  for (let at = from; at < to; at++) {
    const byte = bytes[at];
    if (byte !== RETURN) kept[length++] = byte;
    else if (bytes[at + 1] !== NEWLINE) kept[length++] = NEWLINE;
  }
  return length;
}

function decodeStrictly(encoding: string, bytes: Uint8Array, options?: { stream: boolean }): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, options);
  } catch {
    return undefined;
  }
}

/** Unless it is a stream, some releases of Node decode this as Latin-1, which has controls for its dashes and quotes. */
const decodeWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** Without a mark, UTF-16 shows in its spaces, digits and line ends: each has a zero byte, always on the same side. */
function utf16OrderOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, at) => {
    if (byte === 0) zeros[at & 1]++;
  });
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= sample.length / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
