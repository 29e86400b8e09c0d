import { isConstant, type Literal, negate, positive, TRUE, type Variable, variableOf } from '../../../logic/literal.ts';
import { type BinaryOperator, isBinary, PRECEDENCE } from '../../../logic/read/spellings.ts';
import { isLetterV, type Token } from '../../../logic/read/tokens.ts';
import type { Subject } from '../subject.ts';
import type { Values } from '../units.ts';
import { isDiffers, isEquals, isSeparator, Scanner } from './scanner.ts';

/** A formula that a student wrote, kept as what it means and what it is made of. */
export interface Written {
  readonly holds: (values: Values) => boolean;
  /** Its variables and constants, as often as they occur. */
  readonly places: readonly Literal[];
  readonly operators: readonly BinaryOperator[];
}

const GATES: Readonly<Record<BinaryOperator, (a: boolean, b: boolean) => boolean>> = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  xor: (a, b) => a !== b,
  iff: (a, b) => a === b,
  implies: (a, b) => !a || b,
  implied: (a, b) => a || !b,
};

/** Truth tables and recursion stay small. */
const MOST_TOKENS = 60;
const MOST_PLACES = 12;

/** Formulas, parted by line ends, commas or semicolons. `=` is the loosest connective of all. */
export function readFormulas(text: string, subject: Subject, field = 0): Written[] {
  // The labels that the workbench gives triplets may be copied along.
  const scanner = new Scanner(text.replace(/^\s*T_?\d+\s*:/gm, ''), subject, field);
  const formulas: Written[] = [];
  while (!scanner.isAtEnd) {
    if (isSeparator(scanner.token)) scanner.take();
    else formulas.push(new FormulaReader(scanner).whole());
  }
  return formulas;
}

function operatorOf(token: Token): { operator: BinaryOperator; precedence: number } | undefined {
  if (isBinary(token.kind)) return { operator: token.kind, precedence: PRECEDENCE[token.kind] };
  if (isLetterV(token)) return { operator: 'or', precedence: PRECEDENCE.or };
  if (isEquals(token) || isDiffers(token)) return { operator: isEquals(token) ? 'iff' : 'xor', precedence: 0 };
  return undefined;
}

class FormulaReader {
  private readonly scanner: Scanner;
  private readonly places: Literal[] = [];
  private readonly operators: BinaryOperator[] = [];
  private operands = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  whole(): Written {
    const holds = this.above(-1);
    const { token } = this.scanner;
    if (!token.startsLine && !isSeparator(token)) throw this.scanner.unexpected('a connective or a new line');
    return { holds, places: this.places, operators: this.operators };
  }

  private above(floor: number): Written['holds'] {
    let holds = this.operand();
    for (
      let next = operatorOf(this.scanner.token);
      next && next.precedence > floor;
      next = operatorOf(this.scanner.token)
    ) {
      const { operator, precedence } = next;
      this.scanner.take();
      this.operators.push(operator);
      const [left, right] = [holds, this.above(operator === 'implies' ? precedence - 1 : precedence)];
      holds = (values) => GATES[operator](left(values), right(values));
    }
    return holds;
  }

  private operand(): Written['holds'] {
    const { scanner } = this;
    if (++this.operands > MOST_TOKENS || this.places.length >= MOST_PLACES)
      throw scanner.refusal('This line is too long.');
    if (scanner.skip('not')) {
      const inner = this.operand();
      return (values) => !inner(values);
    }
    if (scanner.skip('open')) {
      const inner = this.above(-1);
      if (!scanner.skip('close')) throw scanner.unexpected('a closing bracket');
      return inner;
    }
    const literal = scanner.literal(true);
    this.places.push(literal);
    return (values) => values.has(literal);
  }
}

export const variablesIn = (literals: readonly Literal[]): Variable[] => [
  ...new Set(literals.filter((literal) => !isConstant(literal)).map(variableOf)),
];

/** The rows of a truth table. */
export function* allValues(variables: readonly Variable[]): Generator<Set<Literal>> {
  for (let row = 0; row < 2 ** variables.length; row++) {
    yield new Set([TRUE, ...variables.map((each, i) => ((row >> i) & 1 ? positive(each) : negate(positive(each))))]);
  }
}
