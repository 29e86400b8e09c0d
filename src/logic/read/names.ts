import { classesAt, HYPHEN, JOINT, MARK, PRIME, PUNCTUATION, UNSTABLE, WORD } from './characters.ts';
import { meaningOf } from './spelling-trie.ts';

const IN_NAME = WORD | MARK | PRIME;
const STARTS_ENTRY = WORD | HYPHEN;
const IN_ENTRY = WORD | HYPHEN | PRIME | PUNCTUATION;

const [SPACE, COMMA, DOT, UNDERSCORE, OPEN_SQUARE, CLOSE_SQUARE, OPEN_BRACE, CLOSE_BRACE] = [...' ,._[]{}'].map(
  (character) => character.charCodeAt(0),
);

/** Bounds on looking ahead, so that a bracket that turns out to be no index costs little. */
const [MAX_DOTS, MAX_SPACES, MAX_ENTRIES, MAX_ENTRY_LENGTH] = [16, 4, 32, 64];
const UNBOUNDED = 2 ** 30 - 1;

const mixHigh = (high: number, code: number): number => Math.imul(high + code, 0x9e3779b1);
const mixLow = (low: number, code: number): number => Math.imul(low ^ code, 0x01000193);

/** Equal for spellings that look the same when typeset: `p[1, 2]` and `p[1,2]`, or `x_{1}` and `x_1`. */
export function identityOf(name: string): string {
  if (/^\w+$/.test(name)) return name;
  return name
    .normalize('NFC')
    .replaceAll(' ', '')
    .replace(/_\{([\p{L}\p{N}]+)\}/gu, '_$1');
}

/** 64 bits that are equal for names of equal identity. */
export interface Fingerprint {
  readonly high: number;
  readonly low: number;
}

/** Finds the end of a name, and in the same pass its fingerprint, to which spaces and braces add nothing. */
export class NameScanner implements Fingerprint {
  high = 0;
  low = 0;
  private readonly text: string;
  /** The unit at which the latest run ended, and its classes. */
  private following = 0;
  private followingClasses = 0;
  private seen = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Where the name, word or number at `start` ends. A character of the class WORD must stand there. */
  scan(start: number): number {
    const { text } = this;
    let high = 0;
    let low = 0;
    // Most names are a run of letters and digits, which needs none of the state that the rest do.
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const classes = classesAt(text, at, code);
      if (classes & (UNSTABLE | JOINT)) break;
      if ((classes & IN_NAME) === 0) {
        this.high = high;
        this.low = low;
        return at;
      }
      high = mixHigh(high, code);
      low = mixLow(low, code);
    }
    return this.scanAny(start);
  }

  private scanAny(start: number): number {
    this.high = this.low = this.seen = 0;
    let end = this.run(start, IN_NAME, UNBOUNDED);
    while (this.followingClasses & JOINT) {
      const { high, low } = this;
      const next = this.following === DOT ? this.dots(end) : this.index(start, end);
      if (next === end) {
        this.high = high;
        this.low = low;
        break;
      }
      end = this.run(next, IN_NAME, UNBOUNDED);
    }
    if (this.seen & UNSTABLE) this.mixAnew(identityOf(this.text.slice(start, end)));
    return end;
  }

  /** Past the characters of one of `classes`, `most` of them at most. */
  private run(start: number, classes: number, most: number): number {
    const { text } = this;
    let { high, low, seen } = this;
    let at = start;
    let code = 0;
    let found = 0;
    for (let last = start + most; at < text.length; at++) {
      code = text.charCodeAt(at);
      found = classesAt(text, at, code);
      if ((found & classes) === 0 || at === last) break;
      if (found & UNSTABLE) {
        seen = UNSTABLE;
        if (code >= 0xd800 && code <= 0xdbff) [at, last] = [at + 1, last + 1];
      }
      high = mixHigh(high, code);
      low = mixLow(low, code);
    }
    this.high = high;
    this.low = low;
    this.seen = seen;
    this.following = at < text.length ? code : 0;
    this.followingClasses = at < text.length ? found : 0;
    return at;
  }

  /** A final dot is left out: in "p -> q." it would silently make a second variable. */
  private dots(start: number): number {
    const { text } = this;
    let at = start;
    for (; at < start + MAX_DOTS && text[at] === '.'; at++) this.mix(DOT);
    return at < text.length && classesAt(text, at, text.charCodeAt(at)) & IN_NAME ? at : start;
  }

  /** Past a list such as `[i, j+1]` or `{12}`, or `opening` itself if there is none. */
  private index(nameStart: number, opening: number): number {
    const { text } = this;
    const isSquare = this.following === OPEN_SQUARE;
    // The bracket in "not[a]" groups; it is no index.
    if (isSquare ? meaningOf(text, nameStart, opening) : text.charCodeAt(opening - 1) !== UNDERSCORE) return opening;
    if (isSquare) this.mix(OPEN_SQUARE);
    for (let at = opening, entries = 0; entries < MAX_ENTRIES; entries++) {
      at = this.spaces(at + 1);
      if (!(classesAt(text, at, this.following) & STARTS_ENTRY)) break;
      at = this.run(at, IN_ENTRY, MAX_ENTRY_LENGTH);
      if (this.following === SPACE) at = this.spaces(at);
      if (this.following !== CLOSE_BRACE) this.mix(this.following);
      if (this.following === (isSquare ? CLOSE_SQUARE : CLOSE_BRACE)) return at + 1;
      if (this.following !== COMMA) break;
    }
    return opening;
  }

  private spaces(start: number): number {
    const { text } = this;
    for (let at = start; ; at++) {
      this.following = at < text.length ? text.charCodeAt(at) : 0;
      if (this.following !== SPACE || at === start + MAX_SPACES) return at;
    }
  }

  private mix(code: number): void {
    this.high = mixHigh(this.high, code);
    this.low = mixLow(this.low, code);
  }

  private mixAnew(identity: string): void {
    this.high = this.low = 0;
    for (let at = 0; at < identity.length; at++) {
      const code = identity.charCodeAt(at);
      if (code !== OPEN_BRACE && code !== CLOSE_BRACE) this.mix(code);
    }
  }
}

/** Where the name, word or number at `start` ends: at `start` if there is none. */
export const endOfName = (text: string, start: number): number =>
  start < text.length && classesAt(text, start, text.charCodeAt(start)) & WORD
    ? new NameScanner(text).scan(start)
    : start;
