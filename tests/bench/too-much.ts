/** Input past each limit. Each fault stands as late in as long a text as it can, in the spellings that are slowest to read. */
import { spawnSync } from 'node:child_process';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { MAX_CONNECTIVES, MAX_NESTING, MAX_TEXT_BYTES, MAX_VARIABLE } from '../../src/logic/limits.ts';
import { MAX_LINK_LENGTH } from '../../src/run/link.ts';
import { hasNative } from './timing.ts';

const CLAUSE = '1 -2 0\n';
const TOO_HIGH = MAX_VARIABLE + 1;
const TOO_DEEP = '('.repeat(MAX_NESTING + 1);

const filled = (piece, bytes, encoding = 'utf8') =>
  Buffer.alloc(bytes - (bytes % Buffer.byteLength(piece, encoding)), piece, encoding);
const nearlyFull = (piece, ending, encoding = 'utf8') =>
  Buffer.concat([filled(piece, MAX_TEXT_BYTES - 4000, encoding), Buffer.from(ending, encoding)]);
const names = (nameOf, separator) => Array.from({ length: TOO_HIGH }, (_, i) => nameOf(i)).join(separator);
const bomb = (pack) => Buffer.concat(Array(100).fill(pack(filled(CLAUSE, MAX_TEXT_BYTES / 8))));
const packedBy = (command) => (input) => spawnSync(command, ['-c'], { input }).stdout;

export const FILES = {
  text: () => filled(CLAUSE, 2 * MAX_TEXT_BYTES),
  'number, DIMACS': () => nearlyFull(CLAUSE, `${TOO_HIGH} 0`),
  'number, after long ones': () => nearlyFull('4999999 -1234567 0\n', `${TOO_HIGH} 0`),
  'number, Windows line ends': () => nearlyFull('1 -2 0\r\n', `${TOO_HIGH} 0`),
  'number, UTF-16': () => nearlyFull('1 -2 0\r\n', `${TOO_HIGH} 0`, 'utf16le'),
  // Shorter, since the limit on text counts its dashes as UTF-8 does.
  'number, Windows-1252': () => nearlyFull('1 \x962 0\n', `${TOO_HIGH} 0`, 'latin1').subarray(7 * 2_400_000),
  'number, typeset minus': () => nearlyFull('1 −2 0\n', `${TOO_HIGH} 0`),
  'number, clause notation': () => nearlyFull('(1 -2)\n', `(${TOO_HIGH})`),
  'number, on one line': () => Buffer.concat([Buffer.from('{{'), nearlyFull('1 ', `${TOO_HIGH}}}`)]),
  'number, after blank lines': () => nearlyFull('\n', `1 ${TOO_HIGH} 0`),
  'number, after comments': () => nearlyFull('c\n', `1 ${TOO_HIGH} 0`),
  'number, after titles': () => nearlyFull('x\n', `p cnf 1 1\n${TOO_HIGH} 0`),
  'number, after others in comments': () => nearlyFull('1 0 c 9999999\n', `${TOO_HIGH} 0`),
  brackets: () => nearlyFull('x123456789012 & ', TOO_DEEP),
  'brackets, after many': () => nearlyFull('((((((a))))))&', TOO_DEEP),
  'brackets, after LaTeX': () => nearlyFull('x_{12} \\wedge ', TOO_DEEP),
  'brackets, after words': () => nearlyFull('raining implies soaking and ', TOO_DEEP),
  'brackets, after comments': () => nearlyFull('#\n', TOO_DEEP),
  'brackets, after minus signs': () => Buffer.concat([Buffer.from('{{a, '), nearlyFull('-', TOO_DEEP)]),
  'connectives, bracketed lines': () => nearlyFull('(a)\n', ''),
  connectives: () => `${'a & '.repeat(MAX_CONNECTIVES + 1)}a`,
  'connectives, long names': () => `${'x123456789 & '.repeat(MAX_CONNECTIVES + 1)}a`,
  'names, formula': () => names((i) => `x${i}`, ' | '),
  'names, clause notation': () => `{{${names((i) => `x${i}`, ', ')}}}`,
  'names, with indices': () => names((i) => `p[${i >> 10},${i & 1023}]`, '|'),
  'names, with subscripts': () => names((i) => `x_{${i}}`, '|'),
  'names, Greek': () => names((i) => `φ${i}`, '∨'),
  'names, Greek clauses': () => `{{${names((i) => `φ${i + 1}`, ', ')}}}`,
  'names, italic': () => names((i) => `𝑝${i}`, '|'),
  'names, with accents': () => names((i) => `e\u0301${i}`, '|'),
  'names, after repeats': () => `{{${'a '.repeat(16_000_000)}${names((i) => `_${i.toString(36)}`, ' ')}}}`,
  'gzip bomb': () => bomb(gzipSync),
  'xz bomb': () => hasNative('xz') && bomb(packedBy('xz')),
  'bzip2 bomb': () => hasNative('bzip2') && bomb(packedBy('bzip2')),
};

export const LINKS = {
  'oversized link': () => `#v=1&input=${'a'.repeat(2 * MAX_LINK_LENGTH)}`,
  'link with a bomb': () => `#v=1&z=${deflateRawSync(filled('a', 4 * MAX_TEXT_BYTES)).toString('base64url')}`,
};

const LIMITS = {
  number: /limit on variable numbers/,
  brackets: /Brackets are nested/,
  connectives: /connectives/,
  names: /This name is past/,
};

/** A case that meets another limit first does not measure what its name says. */
export function expectRefusal(name, message) {
  if (!(LIMITS[name.split(',')[0]] ?? /64 MB|longer than/).test(message))
    throw new Error(`"${name}" was not refused as such: ${message}`);
}
