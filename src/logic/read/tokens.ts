import type { Span } from '../problem.ts';
import { excerpt, Refusal } from './diagnostics.ts';
import { endOfName } from './names.ts';
import { endOfLine, isBlank, isDigit, NEWLINE } from './plain-text.ts';
import { MEANINGS, MENDS, type Meaning } from './spellings.ts';

export type TokenKind = Exclude<Meaning, 'layout'> | 'name' | 'number' | 'unknown' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly spelling: string;
  readonly startsLine: boolean;
}

const SIGNS = [...MEANINGS.keys(), ...MENDS.keys()]
  .filter((spelling) => !/[a-z]/.test(spelling))
  .sort((a, b) => b.length - a.length);
const SIGN_PATTERNS = SIGNS.map((sign) => sign.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'));
const COMMAND_OR_SIGN = new RegExp(String.raw`\\[a-zA-Z]{1,40}|\\ |${SIGN_PATTERNS.join('|')}|[^]`, 'uy');
const LONGEST_WORD = 'implies'.length;
const [HASH, PERCENT, SLASH] = [...'#%/'].map((character) => character.charCodeAt(0));

/** By character code: the signs of one character, and the longer ones that begin with it, longest first. */
const SIGNS_BY_START: (readonly (readonly [string, TokenKind | 'layout'])[] | undefined)[] =
  Array(0x2c00).fill(undefined);
for (const sign of SIGNS.filter(([first]) => first !== '\\')) {
  const code = sign.charCodeAt(0);
  SIGNS_BY_START[code] = [...(SIGNS_BY_START[code] ?? []), [sign, MEANINGS.get(sign) ?? 'unknown']];
}

/** The tokens of formulas and of clause notations, one at a time, without comments and LaTeX's layout. */
export class Tokens implements Span {
  /** These describe the latest token. */
  start = 0;
  end: number;
  startsLine = false;
  private readonly text: string;

  constructor(text: string, from = 0) {
    this.text = text;
    this.end = from;
  }

  get isLetterV(): boolean {
    return this.end === this.start + 1 && (this.text[this.start] === 'v' || this.text[this.start] === 'V');
  }

  next(): Token {
    return this.token(this.skip());
  }

  /** The latest token, whose kind `skip` gave. */
  token(kind: TokenKind): Token {
    const { start, end, startsLine } = this;
    return { kind, spelling: this.text.slice(start, end), start, end, startsLine };
  }

  /** Moves to the next token without making it, which is several times faster. */
  skip(): TokenKind {
    const { text } = this;
    this.startsLine = false;
    for (let at = this.end; at < text.length; ) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE || isBlank(code)) {
        this.startsLine ||= code === NEWLINE;
        at++;
      } else if (code === HASH || code === PERCENT || (code === SLASH && text.charCodeAt(at + 1) === SLASH)) {
        at = endOfLine(text, at);
      } else {
        this.start = at;
        const kind = this.readCommonSign(code) ?? this.readOther(code);
        if (kind !== 'layout') return kind;
        at = this.end;
      }
    }
    this.start = this.end = text.length;
    this.startsLine = true;
    return 'end';
  }

  private readCommonSign(code: number): TokenKind | 'layout' | undefined {
    const signs = code < SIGNS_BY_START.length ? SIGNS_BY_START[code] : undefined;
    if (!signs) return undefined;
    for (let i = 0; i < signs.length; i++) {
      const sign = signs[i][0];
      let length = 1;
      while (length < sign.length && this.text.charCodeAt(this.start + length) === sign.charCodeAt(length)) length++;
      if (length < sign.length) continue;
      this.end = this.start + length;
      return signs[i][1];
    }
    return undefined;
  }

  private readOther(code: number): TokenKind | 'layout' {
    const { text, start } = this;
    this.end = endOfName(text, start);
    if (this.end > start) {
      if (isDigit(code)) return isNumber(text, start, this.end) ? 'number' : 'name';
      const length = this.end - start;
      const mayBeWord = length > 1 && length <= LONGEST_WORD && !isDigit(text.charCodeAt(this.end - 1));
      return (mayBeWord && MEANINGS.get(text.slice(start, this.end).toLowerCase())) || 'name';
    }
    COMMAND_OR_SIGN.lastIndex = start;
    COMMAND_OR_SIGN.test(text);
    this.end = COMMAND_OR_SIGN.lastIndex;
    return kindOfSign(text.slice(start, this.end));
  }
}

function isNumber(text: string, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (!isDigit(text.charCodeAt(at)) && text[at] !== '.') return false;
  return true;
}

const kindOfSign = (sign: string): TokenKind | 'layout' =>
  sign === '\\ ' ? 'layout' : (MEANINGS.get(sign) ?? MEANINGS.get(sign.toLowerCase()) ?? 'unknown');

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
