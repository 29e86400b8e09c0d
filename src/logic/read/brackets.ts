import { Refusal } from './diagnostics.ts';
import { quoted, type Token } from './tokens.ts';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '\\{': '\\}' };

/** The brackets that are open, innermost last. */
export class Brackets {
  private readonly opened: Token[] = [];

  get depth(): number {
    return this.opened.length;
  }

  open(token: Token): void {
    this.opened.push(token);
  }

  /** Returns the bracket that this one closes. */
  close(token: Token): Token {
    const opener = this.opened.pop();
    if (!opener) throw new Refusal('This bracket closes nothing. Remove it, or add the one that opens it.', token);
    const closer = CLOSERS[opener.spelling];
    if (closer !== token.spelling) {
      throw new Refusal(`${quoted(token)} cannot close ${quoted(opener)}. Write "${closer}".`, token);
    }
    return opener;
  }

  expectAllClosed(): void {
    const opener = this.opened.at(-1);
    if (opener) throw new Refusal(`This bracket is never closed. Add a "${CLOSERS[opener.spelling]}".`, opener);
  }
}
