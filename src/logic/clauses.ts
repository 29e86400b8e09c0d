import { IntList } from './int-list.ts';
import type { Literal } from './literal.ts';

/** Clauses as written: in order, with any repeated literals, tautologies and empty clauses, and with no constants. */
export interface Clauses {
  readonly count: number;
  /** Clause i is `literals[starts[i]]` up to `literals[starts[i + 1]]`. */
  readonly starts: Int32Array;
  readonly literals: Int32Array;
}

export function clauseAt(clauses: Clauses, index: number): Int32Array {
  return clauses.literals.subarray(clauses.starts[index], clauses.starts[index + 1]);
}

export class ClausesBuilder {
  private readonly starts = new IntList();
  private readonly literals = new IntList();

  constructor() {
    this.starts.push(0);
  }

  get count(): number {
    return this.starts.length - 1;
  }

  addLiteral(literal: Literal): void {
    this.literals.push(literal);
  }

  endClause(): void {
    this.starts.push(this.literals.length);
  }

  build(): Clauses {
    return { count: this.count, starts: this.starts.toArray(), literals: this.literals.toArray() };
  }
}
