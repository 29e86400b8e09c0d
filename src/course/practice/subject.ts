import { SYMBOLS } from '../../explain/formula-tree.ts';
import { Notation, type Piece, tidy, tripletText } from '../../explain/notation.ts';
import { joined, listed, type MathText, math, type Phrase, type Prose } from '../../explain/text.ts';
import { clauseAt } from '../../logic/clauses.ts';
import type { Instance, NamedFormula } from '../../logic/encode/encode.ts';
import { constraintCount, type TripletEncoding } from '../../logic/encoding.ts';
import { operandsOf, rootOf } from '../../logic/formula.ts';
import {
  isConstant,
  isNegative,
  type Literal,
  positive,
  TRUE,
  type Variable,
  variableOf,
} from '../../logic/literal.ts';
import type { Fact } from '../../logic/rules.ts';
import type { Given, Key, Row } from './exercise.ts';
import type { Clause, Values } from './units.ts';

/** `n_1`, `n_{1}`, `n[1]` and `n₁` are all `n1`. */
const loosely = (name: string): string => name.normalize('NFKC').replace(/[_{}[\] ]/g, '');

const ALPHABET = new Intl.Collator('en', { numeric: true });

/** An encoded problem, with the ways in which an exercise shows and names its parts. */
export class Subject {
  readonly text: string;
  readonly instance: Instance;
  readonly notation: Notation;
  readonly variables: readonly Variable[];
  /** The literals of each clause or triplet. */
  readonly constraints: readonly Clause[];

  constructor(text: string, instance: Instance) {
    const { encoding } = instance;
    this.text = text;
    this.instance = instance;
    this.notation = new Notation(instance);
    this.variables = Array.from({ length: encoding.variableCount }, (_, i) => i + 1);
    this.constraints = Array.from({ length: constraintCount(encoding) }, (_, i) =>
      encoding.form === 'clauses'
        ? [...new Set(clauseAt(encoding.clauses, i))]
        : [...encoding.triplets.literals.subarray(3 * i, 3 * i + 3)],
    );
  }

  /** Only for the triplet forms. */
  get encoding(): TripletEncoding {
    return this.instance.encoding as TripletEncoding;
  }

  get isNumbered(): boolean {
    return this.instance.problem.variables.numbers !== undefined;
  }

  /** A name as written wins over one that only looks the same, and that over one in another letter case. */
  variableNamed(name: string): Variable | undefined {
    const { names } = this.instance;
    for (const spell of [String, loosely, (each: string) => loosely(each).toLowerCase()]) {
      const found = this.variables.filter((variable) =>
        [names.plain(variable), names.key(positive(variable))].some((each) => spell(each) === spell(name)),
      );
      if (found.length === 1) return found[0];
    }
    return undefined;
  }

  /** For showing: the input's variables in alphabetical order, then the names. */
  sorted(literals: readonly Literal[]): Literal[] {
    const { names } = this.instance;
    const isFresh = (variable: Variable): number => Number(variable > names.inputCount);
    return literals.toSorted((x, y) => {
      const [a, b] = [x, y].map(variableOf);
      return isFresh(a) - isFresh(b) || ALPHABET.compare(names.plain(a), names.plain(b));
    });
  }

  literal = (literal: Literal): Phrase => math(this.notation.literal(literal));
  variable = (variable: Variable): Phrase => this.literal(positive(variable));
  fact = (fact: Fact): Phrase => math(this.notation.fact(fact));
  clauseText = (clause: Clause): MathText => this.notation.clause(clause, clause.length);
  clause = (clause: Clause): Phrase => math(this.clauseText(clause));
  name = (constraint: number): Phrase => this.notation.name(constraint);

  constraintText(constraint: number): MathText {
    const literals = this.constraints[constraint];
    if (this.instance.encoding.form === 'clauses') return this.clauseText(literals);
    const [p, q, r] = literals.map((literal) => this.notation.piece(literal));
    return tripletText(this.encoding.triplets.kinds[constraint], p, q, r);
  }

  /** "a = 1, b = 0 and c = 1". A variable that the values leave free is shown as false. */
  values(values: Values, variables: Iterable<Variable> = this.variables): Prose {
    const sorted = this.sorted([...new Set(variables)].map(positive));
    return listed(sorted.map((each) => math([this.notation.piece(each), ` = ${+values.has(each)}`])));
  }

  /** A literal as a student could type it. */
  typed = (literal: Literal): string => {
    if (isConstant(literal)) return literal === TRUE ? '1' : '0';
    return `${isNegative(literal) ? '¬' : ''}${this.instance.names.plain(variableOf(literal))}`;
  };

  typedFacts = (facts: readonly Fact[]): string =>
    facts.map((fact) => tidy(fact).map(this.typed).join(' ≡ ')).join(', ');
  typedClause = (clause: Clause): string => clause.map(this.typed).join(' ∨ ') || '⊥';

  /** Keys for these variables, then for signs, each of which types itself with the spaces that it is given. */
  keys(signs: readonly string[], variables = this.variables, after = ''): Key[] {
    return [
      ...this.sorted(variables.map(positive)).map((each) => ({
        face: this.notation.piece(each),
        types: this.typed(each) + after,
      })),
      ...signs.map((types) => ({ face: types === '\n' ? '↵' : types.trim(), types })),
    ];
  }

  givenConstraints(shown: readonly number[] = [...this.constraints.keys()]): Given {
    const noun = this.instance.encoding.form === 'clauses' ? 'Clause' : 'Triplet';
    const rowOf = (constraint: number): Row => ({
      ...this.notation.name(constraint),
      text: this.constraintText(constraint),
    });
    return { title: shown.length === 1 ? noun : `${noun}s`, rows: shown.map(rowOf) };
  }

  /** The formula, or the part of it under a node, with brackets round every inner connective. */
  formulaText(top?: number): MathText {
    const { formula } = this.instance.named as NamedFormula;
    const write = (node: number, isInner: boolean): MathText => {
      const kind = formula.kinds[node];
      if (kind === 'atom') return this.notation.literal(formula.first[node]);
      const operands = operandsOf(formula, node).map((operand) => write(operand, true));
      if (kind === 'not') return ['¬', ...operands[0]];
      if (kind === 'ite') return ['ite(', ...joined<Piece>(operands, ', '), ')'];
      // A line may break after a connective, but not inside the innermost brackets.
      const isInnermost = operands.every((operand) => !operand.includes('('));
      const text = joined<Piece>(operands, `\u00A0${SYMBOLS[kind]}${isInnermost ? '\u00A0' : ' '}`);
      return isInner ? ['(', ...text, ')'] : text;
    };
    return write(top ?? rootOf(formula), false);
  }
}
