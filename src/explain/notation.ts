import type { Instance } from '../logic/encode/encode.ts';
import type { TripletKind } from '../logic/encoding.ts';
import { isConstant, isNegative, type Literal, TRUE, variableOf } from '../logic/literal.ts';
import type { Fact } from '../logic/rules.ts';
import { type ConstraintName, formatCount, joined, type MathText, type Term } from './text.ts';

export type Piece = string | Term;

export function tripletText(kind: TripletKind, p: Piece, q: Piece, r: Piece): MathText {
  if (kind === 'implies') return [p, ' ↔ (', q, ' → ', r, ')'];
  return [p, ' = ', q, kind === 'and' ? ' ∧ ' : ' ⇔ ', r];
}

/** The form in which a person would write a fact: a constant on the right, and no negation on the left. */
export function tidy([a, b]: Fact): Fact {
  if (isConstant(a) && isConstant(b)) return [a, b];
  const [left, right] = isConstant(a) ? [b, a] : [a, b];
  return [left & ~1, right ^ (left & 1)];
}

/** Writes literals, facts and constraints in the user's names. */
export class Notation {
  private readonly instance: Instance;

  constructor(instance: Instance) {
    this.instance = instance;
  }

  term(literal: Literal, value?: boolean): Term {
    const variable = variableOf(literal);
    return { variable, negated: isNegative(literal), ...this.instance.names.typeset(variable), value };
  }

  piece(literal: Literal, value?: boolean): Piece {
    if (!isConstant(literal)) return this.term(literal, value);
    return literal === TRUE ? '1' : '0';
  }

  literal(literal: Literal): MathText {
    return [this.piece(literal)];
  }

  factAsGiven([a, b]: Fact): MathText {
    return [this.piece(a), ' ≡ ', this.piece(b)];
  }

  fact(fact: Fact): MathText {
    return this.factAsGiven(tidy(fact));
  }

  /** A long clause is cut after `most` literals, and says so. `length` is for one of which only the first are given. */
  clause(
    literals: ArrayLike<Literal>,
    most = 8,
    valueOfLiteral?: (literal: Literal) => boolean | undefined,
    length = literals.length,
  ): MathText {
    if (length === 0) return ['⊥'];
    const shown = length > most ? most - 1 : length;
    const terms = Array.from({ length: shown }, (_, i) => [this.piece(literals[i], valueOfLiteral?.(literals[i]))]);
    const rest = shown < length ? [[`…\u00A0${formatCount(length - shown)}\u00A0more`]] : [];
    return joined<Piece>([...terms, ...rest], ' ∨ ');
  }

  name(constraint: number): ConstraintName {
    const { encoding } = this.instance;
    const isTriplet = encoding.form !== 'clauses' && constraint < encoding.triplets.count;
    return { constraint, label: `${isTriplet ? 'T' : 'c'}${constraint + 1}` };
  }
}
