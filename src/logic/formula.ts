import { IntList } from './int-list.ts';

export type Connective = 'not' | 'and' | 'or' | 'xor' | 'implies' | 'iff' | 'ite';
export type NodeKind = 'atom' | Connective;

/**
 * A formula tree in columns. Operands come before their connective and the root is last, so a plain loop visits
 * the tree bottom-up: a chain of 100,000 operands is as deep, and would overflow a recursion.
 */
export interface Formula {
  readonly size: number;
  readonly kinds: readonly NodeKind[];
  /** An atom's literal (a positive one, TRUE or FALSE), or a connective's first operand. `a <- b` is stored as b → a. */
  readonly first: Int32Array;
  /** The further operands, or -1. */
  readonly second: Int32Array;
  readonly third: Int32Array;
  /** Each node's span in the text, without brackets that enclose the whole node. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export const rootOf = (formula: Formula): number => formula.size - 1;

export function operandsOf(formula: Formula, node: number): number[] {
  if (formula.kinds[node] === 'atom') return [];
  return [formula.first[node], formula.second[node], formula.third[node]].filter((operand) => operand >= 0);
}

export class FormulaBuilder {
  private readonly kinds: NodeKind[] = [];
  private readonly first = new IntList();
  private readonly second = new IntList();
  private readonly third = new IntList();
  private readonly starts = new IntList();
  private readonly ends = new IntList();

  get size(): number {
    return this.kinds.length;
  }

  /** Returns the new node. */
  add(kind: NodeKind, start: number, end: number, first: number, second = -1, third = -1): number {
    this.first.push(first);
    this.second.push(second);
    this.third.push(third);
    this.starts.push(start);
    this.ends.push(end);
    return this.kinds.push(kind) - 1;
  }

  build(): Formula {
    return {
      size: this.size,
      kinds: this.kinds,
      first: this.first.toArray(),
      second: this.second.toArray(),
      third: this.third.toArray(),
      starts: this.starts.toArray(),
      ends: this.ends.toArray(),
    };
  }
}
