import { isConstant, isNegative, type Literal, negate, positive, TRUE, type Variable, variableOf } from './literal.ts';
import type { InputVariables } from './problem.ts';

/** A name as it is set in type: x₂₁ has the base "x" and the index "21". */
export interface Typeset {
  readonly base: string;
  readonly index: string;
}

const INDEXED = /^(\p{L}+)(?:_?(\d+)|_\{([\p{L}\d, ]+)\}|\[([\p{L}\d, ]+)\])$/u;
const FRESH_LETTERS = ['n', 'm', 't', 'u', 'w', 'z'];

function splitIndex(name: string): Typeset {
  const match = INDEXED.exec(name);
  return match ? { base: match[1], index: match[2] ?? match[3] ?? match[4] } : { base: name, index: '' };
}

/** What every variable is called: the input's own, then the fresh ones. */
export class Names {
  readonly inputCount: number;
  /** The DIMACS number of the last variable, or the header's count if that is higher. */
  readonly highestNumber: number;
  private readonly input: InputVariables;
  private readonly variableCount: number;
  private readonly highestInputNumber: number;
  private readonly freshPrefix: string;
  /** Names such as x1 and x_1, which would look alike with subscripts and so are shown as written. */
  private readonly lookalikes = new Set<string>();

  constructor(input: InputVariables, variableCount: number) {
    this.input = input;
    this.inputCount = input.count;
    this.variableCount = variableCount;
    this.highestInputNumber = Math.max(input.declared ?? 0, input.count > 0 ? this.number(input.count) : 0);
    this.highestNumber = this.highestInputNumber + variableCount - input.count;

    const indexedBases = new Set<string>();
    const byLook = new Map<string, string>();
    for (const name of input.names) {
      if (!name) continue;
      const { base, index } = splitIndex(name);
      if (index === '') continue;
      indexedBases.add(base);
      const twin = byLook.get(`${base} ${index}`);
      if (twin) this.lookalikes.add(twin).add(name);
      else byLook.set(`${base} ${index}`, name);
    }
    let prefix = FRESH_LETTERS.find((letter) => !indexedBases.has(letter)) ?? 'nn';
    while (indexedBases.has(prefix)) prefix += 'n';
    this.freshPrefix = prefix;
  }

  /** False for a variable that has only its number. */
  isNamed(variable: Variable): boolean {
    return variable > this.inputCount || this.input.names[variable] !== undefined;
  }

  plain(variable: Variable): string {
    if (variable > this.inputCount) return `${this.freshPrefix}${variable - this.inputCount}`;
    return this.input.names[variable] ?? `x${this.number(variable)}`;
  }

  typeset(variable: Variable): Typeset {
    const name = this.plain(variable);
    return this.lookalikes.has(name) ? { base: name, index: '' } : splitIndex(name);
  }

  number(variable: Variable): number {
    if (variable > this.inputCount) return this.highestInputNumber + variable - this.inputCount;
    return this.input.numbers?.[variable] ?? variable;
  }

  signedNumber(literal: Literal): number {
    return (isNegative(literal) ? -1 : 1) * this.number(variableOf(literal));
  }

  /** A literal in JSON, links and on the command line: "true", "-a", or "21" for numbered input. */
  key(literal: Literal): string {
    if (isConstant(literal)) return String(literal === TRUE);
    const variable = variableOf(literal);
    const numbered = this.input.numbers !== undefined && variable <= this.inputCount;
    return `${isNegative(literal) ? '-' : ''}${numbered ? this.number(variable) : this.plain(variable)}`;
  }

  /** The literal for a key or a name, with any of the usual signs of negation. */
  find(text: string): Literal | undefined {
    const name = text.replace(/^[-−!~¬]/, '');
    for (let variable = 1; variable <= this.variableCount; variable++) {
      if (this.key(positive(variable)) !== name && this.plain(variable) !== name) continue;
      return name === text ? positive(variable) : negate(positive(variable));
    }
    return undefined;
  }
}
