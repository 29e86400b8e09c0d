import type { Span } from '../problem.ts';
import { classesAt, WORD } from './characters.ts';
import { excerpt, Refusal } from './diagnostics.ts';
import { type Fingerprint, NameScanner } from './names.ts';
import { endOfLine, isBlank, isDigit, NEWLINE } from './plain-text.ts';
import { childOf, hasChildren, meaningOf, NOWHERE, ROOT, type Spelled, spelledAt } from './spelling-trie.ts';
import { MENDS, type Meaning } from './spellings.ts';

export type TokenKind = Exclude<Meaning, 'layout'> | 'name' | 'number' | 'unknown' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly spelling: string;
  readonly startsLine: boolean;
  /** Of a name: equal for its different spellings. */
  readonly hash: number;
}

const [HASH, PERCENT, SLASH, BACKSLASH, LETTER_V] = [...'#%/\\v'].map((character) => character.charCodeAt(0));
const LOWER_CASE = 32;
const LONGEST_COMMAND = 40;
/** By ASCII code: the signs that begin no longer one. Brackets and commas are most of the tokens of the densest texts. */
const LONE_SIGNS = Array.from({ length: 128 }, (_, code) => {
  const node = childOf(ROOT, code);
  const spelled = hasChildren(node) ? undefined : spelledAt(node);
  return spelled === 'layout' ? undefined : spelled;
});

/** The tokens of formulas and of clause notations, one at a time, without comments and LaTeX's layout. */
export class Tokens implements Span {
  /** These describe the latest token. */
  start = 0;
  end: number;
  startsLine = false;
  readonly text: string;
  private readonly names: NameScanner;

  constructor(text: string, from = 0) {
    this.text = text;
    this.end = from;
    this.names = new NameScanner(text);
  }

  /** Of the latest name. */
  get fingerprint(): Fingerprint {
    return this.names;
  }

  get isLetterV(): boolean {
    return this.end === this.start + 1 && (this.text.charCodeAt(this.start) | LOWER_CASE) === LETTER_V;
  }

  next(): Token {
    return this.token(this.skip());
  }

  /** The latest token, whose kind `skip` gave. */
  token(kind: TokenKind): Token {
    const { start, end, startsLine } = this;
    return { kind, spelling: this.text.slice(start, end), start, end, startsLine, hash: this.names.low };
  }

  /** Moves to the next token without making it, which is several times faster. */
  skip(): TokenKind {
    const { text } = this;
    this.startsLine = false;
    for (let at = this.end; at < text.length; ) {
      const code = text.charCodeAt(at);
      const lone = code < LONE_SIGNS.length ? LONE_SIGNS[code] : undefined;
      if (lone !== undefined) {
        this.start = at;
        this.end = at + 1;
        return lone;
      }
      if (code === NEWLINE || isBlank(code)) {
        this.startsLine ||= code === NEWLINE;
        at++;
      } else if (code === HASH || code === PERCENT || (code === SLASH && text.charCodeAt(at + 1) === SLASH)) {
        at = endOfLine(text, at);
      } else {
        this.start = at;
        const kind = classesAt(text, at, code) & WORD ? this.readWord(code) : this.readSign(code);
        if (kind !== 'layout') return kind;
        at = this.end;
      }
    }
    this.start = this.end = text.length;
    this.startsLine = true;
    return 'end';
  }

  private readWord(code: number): TokenKind | 'layout' {
    const { text, start } = this;
    const end = this.names.scan(start);
    this.end = end;
    if (isDigit(code)) return isNumber(text, start, end) ? 'number' : 'name';
    return (end > start + 1 && childOf(ROOT, code) !== NOWHERE && meaningOf(text, start, end)) || 'name';
  }

  private readSign(code: number): Spelled {
    const node = childOf(ROOT, code);
    this.end = this.start + 1;
    const spelled = spelledAt(node) ?? 'unknown';
    if (hasChildren(node)) {
      return code === BACKSLASH && isLatinLetter(this.text, this.end)
        ? this.readCommand()
        : this.readLongestSign(node, spelled);
    }
    if (node === NOWHERE && (this.text.codePointAt(this.start) ?? code) > 0xffff) this.end++;
    return spelled;
  }

  private readCommand(): Spelled {
    const { text, start } = this;
    let end = start + 1;
    while (end <= start + LONGEST_COMMAND && isLatinLetter(text, end)) end++;
    this.end = end;
    return meaningOf(text, start, end) ?? 'unknown';
  }

  private readLongestSign(first: number, shortest: Spelled): Spelled {
    const { text } = this;
    let longest = shortest;
    for (let node = first, at = this.end; at < text.length && hasChildren(node); ) {
      node = childOf(node, text.charCodeAt(at++));
      const spelled = spelledAt(node);
      if (spelled === undefined) continue;
      longest = spelled;
      this.end = at;
    }
    return longest;
  }
}

function isLatinLetter(text: string, at: number): boolean {
  const lowerCase = at < text.length ? text.charCodeAt(at) | LOWER_CASE : 0;
  return lowerCase >= 97 && lowerCase <= 122;
}

function isNumber(text: string, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (!isDigit(text.charCodeAt(at)) && text[at] !== '.') return false;
  return true;
}

/** The letter that is "or" where an operator is due, and a variable anywhere else. */
export const isLetterV = ({ spelling }: Token): boolean => spelling === 'v' || spelling === 'V';

export const isAtom = (kind: TokenKind): boolean =>
  kind === 'name' || kind === 'number' || kind === 'true' || kind === 'false';

export const startsOperand = (kind: TokenKind): boolean =>
  isAtom(kind) || kind === 'not' || kind === 'open' || kind === 'if' || kind === 'ite';

export const quoted = ({ spelling }: Token): string => `"${excerpt(spelling, { start: 0, end: spelling.length })}"`;

export function refuseUnknown(token: Token): Refusal {
  const { spelling } = token;
  if (/^[\p{C}\p{M}]/u.test(spelling)) {
    const code = spelling.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return new Refusal(`There is an invisible or unprintable character here (U+${code}). Delete it.`, token);
  }
  const mend = MENDS.get(spelling) ?? 'The connectives are ! & xor | -> and <->, and a comment starts with #.';
  return new Refusal(`${quoted(token)} has no meaning here. ${mend}`, token);
}
