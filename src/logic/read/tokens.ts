import type { Span } from '../problem.ts';
import { excerpt, Refusal } from './diagnostics.ts';
import { END, ENTRY, KIND, LOW, Scanner, START } from './scanner.ts';
import { MENDS } from './spellings.ts';
import { KINDS, type Kind } from './token-automaton.ts';
import { WORD } from './token-grammar.ts';

export type TokenKind = Exclude<Kind, 'newline'> | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly spelling: string;
  readonly startsLine: boolean;
  /** Of a name: equal for its different spellings. */
  readonly hash: number;
}

/** The tokens of formulas and of clause notations, one at a time, without comments and LaTeX's layout. */
export class Tokens implements Span {
  /** These describe the latest token. */
  start = 0;
  end = 0;
  startsLine = false;
  private hash = 0;
  private readonly scanner: Scanner;
  private nextEntry = 0;

  constructor(text: string, from = 0) {
    this.scanner = new Scanner(text, from);
  }

  /** Much cheaper than new tokens, which tells where there is a look ahead for each of millions of lines. */
  restart(text: string, from = 0): this {
    this.scanner.restart(text, from);
    this.nextEntry = 0;
    return this;
  }

  next(): Token {
    return this.token(this.skip());
  }

  /** The latest token, whose kind `skip` gave. */
  token(kind: TokenKind): Token {
    const { start, end, startsLine, hash } = this;
    return { kind, spelling: this.scanner.text.slice(start, end), start, end, startsLine, hash };
  }

  /** Moves to the next token without making it, which is several times faster. */
  skip(): TokenKind {
    const { scanner } = this;
    for (this.startsLine = false; ; this.startsLine = true) {
      if (this.nextEntry === scanner.length) {
        this.nextEntry = 0;
        if (!scanner.scan()) break;
      }
      const { entries } = scanner;
      const entry = this.nextEntry;
      this.nextEntry += ENTRY;
      const kind = KINDS[entries[entry + KIND]];
      if (kind === 'newline') continue;
      this.start = entries[entry + START];
      this.end = entries[entry + END];
      this.hash = entries[entry + LOW];
      return kind;
    }
    this.start = this.end = scanner.text.length;
    this.startsLine = true;
    return 'end';
  }
}

const SPARE = new Tokens('');

/** Where the name, word or number at `start` ends: at `start` if there is none. */
export function endOfName(text: string, start: number): number {
  if (!WORD.test(text.slice(start, start + 2))) return start;
  const { end } = SPARE.restart(text, start).next();
  // It must not keep a large text alive.
  SPARE.restart('');
  return end;
}

/** The letter that is "or" where an operator is due, and a variable anywhere else. */
export const isLetterV = ({ spelling }: Token): boolean => spelling === 'v' || spelling === 'V';

const isAtom = (kind: TokenKind): boolean =>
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
