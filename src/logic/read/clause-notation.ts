import { negate, positive, type Variable } from '../literal.ts';
import type { ClauseProblem } from '../problem.ts';
import { Brackets } from './brackets.ts';
import { Refusal, type Warnings } from './diagnostics.ts';
import { NameTable } from './name-table.ts';
import { checkLimits } from './token-limits.ts';
import { isLetterV, quoted, refuseUnknown, type Token, Tokens } from './tokens.ts';
import { closeGaps, WrittenClauses } from './written-clauses.ts';

export function readClauseNotation(text: string, warnings: Warnings): ClauseProblem {
  checkLimits(text, 'clauses');
  return new ClauseParser(text, warnings).parse();
}

/** Bracketed lists of literals, perhaps inside one more pair of brackets. Commas are optional throughout. */
class ClauseParser {
  private readonly text: string;
  private readonly warnings: Warnings;
  private readonly tokens: Tokens;
  private readonly brackets = new Brackets();
  private readonly written = new WrittenClauses();
  private readonly names: NameTable;
  private token: Token;
  private firstVariable: Token | undefined;
  private firstInnerV: Token | undefined;

  constructor(text: string, warnings: Warnings) {
    this.text = text;
    this.warnings = warnings;
    this.tokens = new Tokens(text);
    this.names = new NameTable(text);
    this.token = this.tokens.next();
  }

  parse(): ClauseProblem {
    const first = this.token;
    const second = new Tokens(this.text, first.end).next();
    const enclosed = first.kind === 'open' && (second.kind === 'open' || second.kind === 'box');
    if (enclosed) this.brackets.open(this.take());
    this.readClauses();
    if (enclosed && this.token.kind === 'close') this.brackets.close(this.take());
    this.expectEnd();

    const columns = this.written.build();
    if (!enclosed && columns.clauses.count === 1) this.checkLoneSet(first, columns.clauses.literals.length);
    if (this.firstInnerV) {
      this.warnings.add('In a list of literals, "v" was read as a variable, not as "or".', this.firstInnerV);
    }
    if (this.firstVariable?.kind !== 'number') return { syntax: 'clauses', variables: this.names.build(), ...columns };
    const numbers = closeGaps(columns.clauses.literals, this.written.highestVariable);
    const names = new Array<string | undefined>(numbers.length).fill(undefined);
    return { syntax: 'clauses', variables: { count: numbers.length - 1, names, numbers, declared: 0 }, ...columns };
  }

  private readClauses(): void {
    while (this.token.kind === 'open' || this.token.kind === 'box') {
      const first = this.take();
      this.written.endClause(first.start, first.kind === 'box' ? first.end : this.readLiterals(first));
      this.skipComma();
    }
  }

  /** Returns where the clause ends. */
  private readLiterals(opener: Token): number {
    this.brackets.open(opener);
    for (let spaced = false; this.token.kind !== 'close'; ) {
      const variable = this.readLiteral();
      const { kind, start } = this.token;
      if (kind === 'not' && start === variable.end) {
        throw new Refusal('Put a space or a comma between literals. A name cannot hold this sign.', this.token);
      }
      if (spaced && isLetterV(variable) && (kind === 'name' || kind === 'not')) this.firstInnerV ??= variable;
      spaced = !this.skipComma();
    }
    const closer = this.take();
    this.brackets.close(closer);
    return closer.end;
  }

  /** Returns the token of its variable. */
  private readLiteral(): Token {
    const { start } = this.token;
    let negative = false;
    for (; this.token.kind === 'not'; this.take()) negative = !negative;
    const token = this.take();
    const literal = positive(this.variableOf(token));
    this.written.addLiteral(negative ? negate(literal) : literal, start, token.end);
    return token;
  }

  private variableOf(token: Token): Variable {
    if (token.kind !== 'name' && token.kind !== 'number') throw this.refuseAsVariable(token);
    this.firstVariable ??= token;
    if (token.kind !== this.firstVariable.kind) {
      const both = `${quoted(this.firstVariable)} and ${quoted(token)}`;
      throw new Refusal(`${both} mix names with numbers. Use only names, or only numbers.`, token);
    }
    if (token.kind === 'name') return this.names.variableFor(token);
    const number = Number(token.spelling);
    if (token.spelling.includes('.')) throw new Refusal('A variable number is a whole number.', token);
    if (number === 0) throw new Refusal('Variables count from 1, and a clause in brackets needs no closing 0.', token);
    return number;
  }

  private refuseAsVariable(token: Token): Refusal {
    if (token.kind === 'unknown') return refuseUnknown(token);
    if (token.kind === 'end') this.brackets.expectAllClosed();
    if (token.kind === 'open') {
      return new Refusal('A clause holds only literals. Close the clause before this bracket.', token);
    }
    if (token.kind === 'true' || token.kind === 'false') {
      return new Refusal(`A clause cannot hold the constant ${quoted(token)}. Write a formula with | and &.`, token);
    }
    return new Refusal(`A variable is missing before ${quoted(token)}.`, token);
  }

  private expectEnd(): void {
    const { token } = this;
    if (token.kind === 'unknown') throw refuseUnknown(token);
    if (token.kind === 'close') this.brackets.close(token);
    if (token.kind === 'open' || token.kind === 'comma') {
      throw new Refusal('This stands after the end of the set. Move it inside.', token);
    }
    if (token.kind !== 'end') {
      throw new Refusal(`${quoted(token)} stands outside any clause. Give each clause its own brackets.`, token);
    }
    this.brackets.expectAllClosed();
  }

  /** A single pair of braces could as well be the set of clauses, which would mean the opposite. */
  private checkLoneSet(opener: Token, size: number): void {
    if (opener.kind !== 'open' || opener.spelling === '(') return;
    if (size === 0) {
      throw new Refusal('This may be no clauses or one empty clause. Write true for none, or {{}} for one.', opener);
    }
    if (size > 1) this.warnings.add('This was read as one clause. For several, write {{a}, {b}}.', opener);
  }

  private skipComma(): boolean {
    const found = this.token.kind === 'comma';
    if (found) this.take();
    return found;
  }

  private take(): Token {
    const { token } = this;
    this.token = this.tokens.next();
    return token;
  }
}
