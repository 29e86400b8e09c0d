// Names are read a character at a time, by table: patterns with Unicode classes take several times as long.

export const WORD = 1;
export const MARK = 2;
export const PRIME = 4;
export const HYPHEN = 8;
export const PUNCTUATION = 16;
/** Composing accents may change it, or it is outside the basic plane. */
export const UNSTABLE = 32;
/** A dot or a bracket, after which a name may go on. */
export const JOINT = 64;
const KNOWN = 128;

const PATTERNS = [
  [/[\p{L}\p{N}_]/u, WORD],
  [/\p{M}/u, MARK],
  [/'/, PRIME],
  [/-/, HYPHEN],
  [/[+:.]/, PUNCTUATION],
  // Hangul's vowels and finals join the letter before them, as marks do.
  [/[\p{M}\u1160-\u11ff\u{10000}-\u{10ffff}]/u, UNSTABLE],
  [/[.[{]/, JOINT],
] as const;

/** By code point, filled as characters are met. It stays 0 for a surrogate, which says nothing by itself. */
const CLASSES = new Uint8Array(0x110000);

function classify(text: string, at: number): number {
  const point = text.codePointAt(at) ?? 0;
  if (point >= 0xd800 && point <= 0xdfff) return KNOWN;
  if (CLASSES[point] === 0) {
    const character = String.fromCodePoint(point);
    CLASSES[point] = character.normalize('NFC') === character ? KNOWN : KNOWN | UNSTABLE;
    for (const [pattern, bit] of PATTERNS) if (pattern.test(character)) CLASSES[point] |= bit;
  }
  return CLASSES[point];
}

/** The classes of the character at `at`, whose first unit is `code`. */
export const classesAt = (text: string, at: number, code: number): number => CLASSES[code] || classify(text, at);
