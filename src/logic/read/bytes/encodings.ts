import { Refusal } from '../diagnostics.ts';
import { isPlainAscii } from '../plain-text.ts';

const SAMPLE = 4096;
/** Windows-1252 from 0x80 to 0x9f. Some releases of Node decode these as Latin-1's control characters. */
const WINDOWS_SIGNS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what tells a binary file from text
const BINARY = /[\x00-\x06\x0e-\x19]/;
/** DOS ended a text file with Ctrl-Z. */
const END_OF_FILE = '\x1a';

export function decodeText(bytes: Uint8Array): string {
  const text = decodeCharacters(bytes);
  if (isPlainAscii(text)) return text;
  if (BINARY.test(text)) throw new Refusal('This is a binary file, not text. Open a DIMACS file or a formula.');
  return (text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text)
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?|[\v\u0085\u2028\u2029]/g, '\n');
}

function decodeCharacters(bytes: Uint8Array): string {
  const utf16 = utf16OrderOf(bytes);
  if (utf16) {
    const text = decodeStrictly(utf16, bytes);
    if (text === undefined) throw new Refusal('This is a binary file, or UTF-16 text that is damaged or cut short.');
    return text;
  }
  const isMarkedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (isMarkedUtf8) return new TextDecoder().decode(bytes);
  // Node makes a string of half the size when it need not be strict.
  const lenient = new TextDecoder().decode(bytes);
  if (!lenient.includes('\ufffd')) return lenient;
  return decodeStrictly('utf-8', bytes) ?? decodeWindows1252(bytes);
}

function decodeStrictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const decodeWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_SIGNS[control.charCodeAt(0) - 0x80]);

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
