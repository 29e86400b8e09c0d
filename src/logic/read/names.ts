import { MEANINGS } from './spellings.ts';

// Repeats are bounded, and looped over by hand, because a regular expression has a stack that can overflow.
const NAME_START = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]{0,255}/uy;
const INDEX_ENTRY = String.raw`[-\p{L}\p{N}_][-+:.'\p{L}\p{N}_]{0,63}`;
const INDEX_LIST = ` {0,4}${INDEX_ENTRY}(?: {0,4}, {0,4}${INDEX_ENTRY}){0,31} {0,4}`;
// A final dot is left out: in "p -> q." it would silently make a second variable.
const NAME_PART = new RegExp(
  String.raw`\.{0,16}[\p{L}\p{M}\p{N}_']{1,256}|\[${INDEX_LIST}\]|(?<=_)\{${INDEX_LIST}\}`,
  'uy',
);
const SIMPLE_NAME = /^\w+$/;

/** Most names are ASCII words before a space or a sign, and a table finds their end faster than the patterns do. */
const [IN_NO_NAME, IN_ANY_NAME, IN_SOME_NAMES] = [0, 1, 2];
const ASCII_ROLES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (SIMPLE_NAME.test(character)) return IN_ANY_NAME;
  return ".'[{".includes(character) ? IN_SOME_NAMES : IN_NO_NAME;
});

export const isPlainCharacter = (code: number): boolean => code < 128 && ASCII_ROLES[code] === IN_ANY_NAME;

/** Where the name, word or number at `start` ends: at `start` if there is none. */
export function endOfName(text: string, start: number): number {
  let end = start;
  while (end < text.length && isPlainCharacter(text.charCodeAt(end))) end++;
  const following = end < text.length ? text.charCodeAt(end) : 0;
  return following < 128 && ASCII_ROLES[following] === IN_NO_NAME ? end : endOfAnyName(text, start);
}

function endOfAnyName(text: string, start: number): number {
  NAME_START.lastIndex = start;
  if (!NAME_START.test(text)) return start;
  let end = NAME_START.lastIndex;
  // The bracket in "not[a]" groups; it is no index.
  if (text[end] === '[' && MEANINGS.has(text.slice(start, end).toLowerCase())) return end;
  for (NAME_PART.lastIndex = end; NAME_PART.test(text); ) end = NAME_PART.lastIndex;
  return end;
}

/** Equal for spellings that look the same when typeset: `p[1, 2]` and `p[1,2]`, or `x_{1}` and `x_1`. */
export function identityOf(name: string): string {
  if (SIMPLE_NAME.test(name)) return name;
  return name
    .normalize('NFC')
    .replaceAll(' ', '')
    .replace(/_\{([\p{L}\p{N}]+)\}/gu, '_$1');
}
