import { type Connective, FormulaBuilder } from '../formula.ts';
import { FALSE, type Literal, positive, TRUE } from '../literal.ts';
import type { FormulaProblem, Span } from '../problem.ts';
import { Brackets } from './brackets.ts';
import { excerpt, Refusal, type Warnings } from './diagnostics.ts';
import {
  ITE_SHAPE,
  refuseAsBrokenArrow,
  refuseAsOperand,
  refuseAsOperator,
  refuseUnfinished,
} from './formula-errors.ts';
import { NameTable } from './name-table.ts';
import { type BinaryOperator, isBinary, PRECEDENCE } from './spellings.ts';
import { checkLimits } from './token-limits.ts';
import { isLetterV, quoted, startsOperand, type Token, Tokens } from './tokens.ts';

/** A finished part. Unlike its node's span, this one takes in the brackets around it. */
interface Operand extends Span {
  readonly node: number;
}

/** What has begun and waits for the operand being read. It holds the operands that it already has. */
type Pending =
  | { readonly kind: 'not' | 'bracket'; readonly token: Token }
  | { readonly kind: 'if' | 'then' | 'else' | 'ite'; readonly token: Token; readonly start: number; parts: Operand[] }
  | Operation;

interface Operation {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly token: Token;
  readonly left: Operand;
  /** The arrow before this one, where this is the second of a chain without brackets. */
  readonly chainedTo?: Operation;
  readonly inChain: boolean;
}

/** Below every operator. Only this ends an "else", which reaches as far to the right as it can. */
const LOOSEST = -1;

export function readFormula(text: string, warnings: Warnings): FormulaProblem {
  checkLimits(text, 'formula');
  return new FormulaParser(text, warnings).parse();
}

/** Operator precedence with a stack of its own, so that no length of chain can overflow the call stack. */
class FormulaParser {
  private readonly text: string;
  private readonly warnings: Warnings;
  private readonly tokens: Tokens;
  private readonly ahead = new Tokens('');
  private readonly formula = new FormulaBuilder();
  private readonly names: NameTable;
  private readonly brackets = new Brackets();
  private readonly pending: Pending[] = [];
  private token: Token;
  private previous: Token | undefined;
  private firstCaret: Token | undefined;
  private usesLetterV = false;

  constructor(text: string, warnings: Warnings) {
    this.text = text;
    this.warnings = warnings;
    this.tokens = new Tokens(text);
    this.names = new NameTable(text);
    this.token = this.tokens.next();
  }

  parse(): FormulaProblem {
    let whole = this.readLine();
    while (this.token.kind !== 'end') {
      const line = this.readLine();
      whole = this.add('and', whole.start, line.end, whole, line);
    }
    this.checkCaret();
    return { syntax: 'formula', variables: this.names.build(), formula: this.formula.build() };
  }

  /** One complete formula, which runs over several lines where brackets or operators carry it on. */
  private readLine(): Operand {
    for (;;) {
      let operand = this.readOperand();
      while (this.token.kind === 'close') operand = this.closeBracket(operand);
      const { kind } = this.token;
      if (isBinary(kind)) this.beginOperation(kind, operand);
      else if (isLetterV(this.token) && this.letterVIsOr()) this.beginOperation('or', operand);
      else if (kind === 'then' || kind === 'else') this.continueConditional(kind, operand);
      else if (kind === 'comma') this.continueIte(operand);
      else return this.endLine(operand);
      this.advance();
    }
  }

  /** Reads up to and including an atom, leaving whatever opens before it pending. */
  private readOperand(): Operand {
    for (; ; this.advance()) {
      const { token } = this;
      if (token.kind === 'not') {
        this.pending.push({ kind: 'not', token });
      } else if (token.kind === 'open') {
        this.brackets.open(token);
        this.pending.push({ kind: 'bracket', token });
      } else if (token.kind === 'if' || token.kind === 'ite') {
        this.pending.push({ kind: token.kind, token, start: token.start, parts: [] });
        if (token.kind === 'ite') this.openArguments(token);
      } else {
        const node = this.formula.add('atom', token.start, token.end, this.literalOf(token));
        this.advance();
        return { node, start: token.start, end: token.end };
      }
    }
  }

  private literalOf(token: Token): Literal {
    if (token.kind === 'name') return positive(this.names.variableFor(token));
    if (token.kind === 'true' || token.spelling === '1') return TRUE;
    if (token.kind === 'false' || token.spelling === '0') return FALSE;
    if (token.kind === 'end' && this.previous?.kind === 'open') this.brackets.expectAllClosed();
    throw refuseAsBrokenArrow(this.text, token) ?? refuseAsOperand(token, this.previous);
  }

  private openArguments(ite: Token): void {
    this.advance();
    if (this.token.kind !== 'open') throw new Refusal(ITE_SHAPE, ite);
    this.brackets.open(this.token);
  }

  private beginOperation(operator: BinaryOperator, operand: Operand): void {
    const { token } = this;
    if (token.spelling === '^') this.firstCaret ??= token;
    this.usesLetterV ||= isLetterV(token);

    let left = this.finishTighterThan(PRECEDENCE[operator], operand);
    const top = this.pending.at(-1);
    const peer = top?.kind === 'binary' && PRECEDENCE[top.operator] === PRECEDENCE[operator] ? top : undefined;
    if (peer && peer.operator !== operator) {
      const arrows = `${quoted(peer.token)} and ${quoted(token)}`;
      throw new Refusal(`${arrows} point opposite ways. Add brackets to say which comes first.`, token);
    }
    if (peer && operator !== 'implies') left = this.finishTighterThan(PRECEDENCE[operator] - 1, left);
    const inChain = peer !== undefined && (operator === 'implies' || operator === 'implied');
    const chainedTo = inChain && !peer.inChain ? peer : undefined;
    this.pending.push({ kind: 'binary', operator, token, left, chainedTo, inChain });
  }

  /** Gives `operand` to the pending operators that bind tighter than `precedence`, innermost first. */
  private finishTighterThan(precedence: number, operand: Operand): Operand {
    let result = operand;
    for (let top = this.pending.at(-1); top; top = this.pending.at(-1)) {
      if (top.kind === 'not') {
        result = this.add('not', top.token.start, result.end, result);
      } else if (top.kind === 'binary' && PRECEDENCE[top.operator] > precedence) {
        result = this.finishOperation(top, result);
      } else if (top.kind === 'else' && precedence === LOOSEST) {
        result = this.add('ite', top.start, result.end, top.parts[0], top.parts[1], result);
      } else {
        break;
      }
      this.pending.pop();
    }
    return result;
  }

  private finishOperation(operation: Operation, right: Operand): Operand {
    const { operator, left } = operation;
    if (operation.chainedTo) this.warnOfChain(operation.chainedTo, operation, right);
    return operator === 'implied'
      ? this.add('implies', left.start, right.end, right, left)
      : this.add(operator, left.start, right.end, left, right);
  }

  private closeBracket(operand: Operand): Operand {
    const { end } = this.token;
    const inner = this.finishTighterThan(LOOSEST, operand);
    const top = this.pending.pop();
    if (top?.kind === 'if' || top?.kind === 'then') throw refuseUnfinished(top.token);
    const { start } = this.brackets.close(this.token);
    this.advance();
    if (top?.kind !== 'ite') return { node: inner.node, start, end };
    if (top.parts.length !== 2) throw new Refusal(ITE_SHAPE, { start: top.start, end });
    return this.add('ite', top.start, end, top.parts[0], top.parts[1], inner);
  }

  private continueConditional(kind: 'then' | 'else', operand: Operand): void {
    const part = this.finishTighterThan(LOOSEST, operand);
    const top = this.pending.pop();
    const due = kind === 'then' ? 'if' : 'then';
    if (top?.kind !== 'if' && top?.kind !== 'then') {
      if (this.pending.some((outer) => outer.kind === due)) this.brackets.expectAllClosed();
      throw new Refusal(`This "${kind}" has no "${due}" before it. Write: if a then b else c.`, this.token);
    }
    if (top.kind !== due) throw refuseUnfinished(top.token);
    this.pending.push({ kind, token: this.token, start: top.start, parts: [...top.parts, part] });
  }

  private continueIte(operand: Operand): void {
    const part = this.finishTighterThan(LOOSEST, operand);
    const top = this.pending.at(-1);
    if (top?.kind !== 'ite') throw this.refuseToken();
    if (top.parts.push(part) > 2) throw new Refusal(ITE_SHAPE, this.token);
  }

  private endLine(operand: Operand): Operand {
    if (this.token.kind === 'end') this.brackets.expectAllClosed();
    if (!this.token.startsLine || this.brackets.depth > 0) throw this.refuseToken();
    const line = this.finishTighterThan(LOOSEST, operand);
    const unfinished = this.pending.at(-1);
    if (unfinished) throw refuseUnfinished(unfinished.token);
    return line;
  }

  /** After an operand, `v` is "or", unless it starts a line that is a formula in itself, such as `v -> w`. */
  private letterVIsOr(): boolean {
    if (!this.token.startsLine || this.brackets.depth > 0) return true;
    // In a run of v's, operator and variable alternate, and what follows the run tells which the last one is.
    const ahead = this.ahead.restart(this.text, this.token.end);
    let run = 1;
    let next = ahead.next();
    for (; isLetterV(next) && !next.startsLine; next = ahead.next()) run++;
    if (run === 1 && next.startsLine && startsOperand(next.kind)) {
      this.warnings.add('A "v" alone on its line was read as a variable. Write | if you mean "or".', this.token);
    }
    const lastIsOr = !next.startsLine && startsOperand(next.kind);
    return lastIsOr === (run % 2 === 1);
  }

  private warnOfChain(first: Operation, second: Operation, last: Operand): void {
    const [left, right] = [excerpt(this.text, second.left), excerpt(this.text, last)];
    const arrow = second.token.spelling;
    const reading =
      second.operator === 'implies'
        ? `${excerpt(this.text, first.left)} ${first.token.spelling} (${left} ${arrow} ${right})`
        : `(${left}) ${arrow} ${right}`;
    const span = { start: first.left.start, end: last.end };
    this.warnings.add(`This chain was read as ${reading}. Courses differ on that, so add brackets.`, span);
  }

  private checkCaret(): void {
    if (!this.firstCaret) return;
    if (this.usesLetterV) {
      throw new Refusal('Next to v for "or", ^ may mean "and" or exclusive or: write & or xor.', this.firstCaret);
    }
    this.warnings.add('^ was read as exclusive or. Write & if you mean "and", or xor to be clear.', this.firstCaret);
  }

  private add(kind: Connective, start: number, end: number, a: Operand, b?: Operand, c?: Operand): Operand {
    return { node: this.formula.add(kind, start, end, a.node, b?.node, c?.node), start, end };
  }

  private refuseToken(): Refusal {
    return (
      refuseAsBrokenArrow(this.text, this.token) ??
      refuseAsOperator(this.token, this.previous ?? this.token, this.brackets.depth > 0)
    );
  }

  private advance(): void {
    this.previous = this.token;
    this.token = this.tokens.next();
  }
}
