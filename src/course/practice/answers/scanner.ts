import { FALSE, type Literal, negate, positive, TRUE } from '../../../logic/literal.ts';
import { plainText } from '../../../logic/read/lookalikes.ts';
import { quoted, type Token, Tokens } from '../../../logic/read/tokens.ts';
import type { Subject } from '../subject.ts';

/** An answer that cannot be read. It does not count as a wrong one. */
export class Unreadable extends Error {
  readonly field: number;

  constructor(message: string, field = 0) {
    super(message);
    this.field = field;
  }
}

const LONGEST_ANSWER = 4000;
const NOTHING = /^\s*(nothing( new)?|none|∅|\{\s*\})\.?\s*$/i;
const CONTRADICTION = /^(conflict|contradiction|empty)$/i;

/** "nothing", unless a variable has that name. */
export const saysNothing = (text: string, subject: Subject): boolean =>
  NOTHING.test(text) && subject.variableNamed(text.trim()) === undefined;

export const isEquals = ({ kind, spelling }: Token): boolean => kind === 'iff' || spelling === '=' || spelling === '==';
export const isDiffers = ({ kind, spelling }: Token): boolean => kind === 'xor' || ['!=', '≠', '≢'].includes(spelling);
export const isSeparator = ({ kind, spelling }: Token): boolean => kind === 'comma' || spelling === ';';

/** An answer's tokens, in every spelling that the workbench reads, with the exercise's own variables. */
export class Scanner {
  token: Token;
  private readonly tokens: Tokens;
  private readonly subject: Subject;
  private readonly field: number;

  constructor(text: string, subject: Subject, field = 0) {
    this.subject = subject;
    this.field = field;
    if (text.length > LONGEST_ANSWER) throw this.refusal(`An answer has at most ${LONGEST_ANSWER} characters.`);
    this.tokens = new Tokens(plainText(text).replace(/\.\s*$/, ''));
    this.token = this.tokens.next();
  }

  get isAtEnd(): boolean {
    return this.token.kind === 'end';
  }

  take(): Token {
    const taken = this.token;
    this.token = this.tokens.next();
    return taken;
  }

  /** Takes the token if it is of this kind. */
  skip(kind: Token['kind']): boolean {
    const isThere = this.token.kind === kind;
    if (isThere) this.take();
    return isThere;
  }

  /** Among numbered variables, 1 is x₁ unless `isValue` says that a value is more likely here. */
  literal(isValue = false): Literal {
    let sign = 0;
    while (this.skip('not')) sign = negate(sign);
    const { kind, spelling } = this.token;
    if (!['name', 'number', 'true', 'false', 'box'].includes(kind)) throw this.unexpected('a variable');
    const token = this.take();
    const variable = isValue && spelling === '1' ? undefined : this.subject.variableNamed(spelling);
    if (variable !== undefined) return positive(variable) ^ sign;
    if (kind === 'true' || spelling === '1' || spelling === 'T') return TRUE ^ sign;
    if (kind === 'false' || kind === 'box' || spelling === '0' || spelling === 'F' || CONTRADICTION.test(spelling))
      return FALSE ^ sign;
    throw this.refusal(`This exercise has no variable ${quoted(token)}.`);
  }

  unexpected(wanted: string): Unreadable {
    return this.refusal(
      this.isAtEnd ? `The answer ends where ${wanted} is due.` : `${quoted(this.token)} stands where ${wanted} is due.`,
    );
  }

  refusal(message: string): Unreadable {
    return new Unreadable(message, this.field);
  }
}
