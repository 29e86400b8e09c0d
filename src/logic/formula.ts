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

/** Whether it is written as a conjunction of disjunctions of literals. */
export function isInCnf({ kinds, first, second }: Formula): boolean {
  return kinds.every((kind, node) => {
    if (kind === 'not') return kinds[first[node]] === 'atom';
    if (kind === 'or') return kinds[first[node]] !== 'and' && kinds[second[node]] !== 'and';
    return kind === 'and' || kind === 'atom';
  });
}

export class FormulaBuilder {
  private readonly kinds: NodeKind[] = [];
  private readonly first: IntList;
  private readonly second: IntList;
  private readonly third: IntList;
  private readonly starts: IntList;
  private readonly ends: IntList;

  /** The count is only the room to start with. */
  constructor(nodes = 16) {
    this.first = new IntList(nodes);
    this.second = new IntList(nodes);
    this.third = new IntList(nodes);
    this.starts = new IntList(nodes);
    this.ends = new IntList(nodes);
  }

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
      first: this.first.trimmed(),
      second: this.second.trimmed(),
      third: this.third.trimmed(),
      starts: this.starts.trimmed(),
      ends: this.ends.trimmed(),
    };
  }
}
