import type { Span } from '../problem.ts';
import { excerpt, Refusal } from './diagnostics.ts';
import { endOfName } from './names.ts';
import { endOfLine, isBlank, NEWLINE } from './plain-text.ts';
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
const LONG_SIGN_STARTS = new Set(SIGNS.filter((sign) => sign.length > 1).map((sign) => sign[0]));
const FIRST_SURROGATE = 0xd800;
const NUMBER = /^\d[\d.]*$/;

/** The tokens of formulas and of clause notations, one at a time, without comments and LaTeX's layout. */
export class Tokens {
  private readonly text: string;
  private at: number;

  constructor(text: string, from = 0) {
    this.text = text;
    this.at = from;
  }

  next(): Token {
    const { text } = this;
    let startsLine = false;
    while (this.at < text.length) {
      const start = this.at;
      const code = text.charCodeAt(start);
      if (code === NEWLINE || isBlank(code)) {
        startsLine ||= code === NEWLINE;
        this.at++;
      } else if (startsComment(text, start)) {
        this.at = endOfLine(text, start);
      } else {
        const nameEnd = endOfName(text, start);
        this.at = nameEnd > start ? nameEnd : endOfSign(text, start);
        const spelling = text.slice(start, this.at);
        const kind = nameEnd > start ? kindOfWord(spelling) : kindOfSign(spelling);
        if (kind !== 'layout') return { kind, spelling, start, end: this.at, startsLine };
      }
    }
    return { kind: 'end', spelling: '', start: text.length, end: text.length, startsLine: true };
  }
}

const startsComment = (text: string, at: number): boolean =>
  text[at] === '#' || text[at] === '%' || (text[at] === '/' && text[at + 1] === '/');

function endOfSign(text: string, start: number): number {
  if (!LONG_SIGN_STARTS.has(text[start]) && text.charCodeAt(start) < FIRST_SURROGATE) return start + 1;
  COMMAND_OR_SIGN.lastIndex = start;
  COMMAND_OR_SIGN.test(text);
  return COMMAND_OR_SIGN.lastIndex;
}

const kindOfWord = (word: string): TokenKind | 'layout' =>
  MEANINGS.get(word.toLowerCase()) ?? (NUMBER.test(word) ? 'number' : 'name');

const kindOfSign = (sign: string): TokenKind | 'layout' =>
  sign === '\\ ' ? 'layout' : (MEANINGS.get(sign) ?? MEANINGS.get(sign.toLowerCase()) ?? 'unknown');

/** The letter that is "or" where an operator is due, and a variable anywhere else. */
export const isLetterV = ({ spelling }: Token): boolean => spelling === 'v' || spelling === 'V';

const OPERAND_STARTS: ReadonlySet<TokenKind> = new Set(['name', 'number', 'true', 'false', 'not', 'open', 'if', 'ite']);

export const startsOperand = ({ kind }: Token): boolean => OPERAND_STARTS.has(kind);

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
