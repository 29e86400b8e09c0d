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
  private readonly starts: IntList;
  private readonly literals: IntList;

  /** The counts are only the room to start with. */
  constructor(clauses = 15, literals = 16) {
    this.starts = new IntList(clauses + 1);
    this.literals = new IntList(literals);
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
    return { count: this.count, starts: this.starts.trimmed(), literals: this.literals.trimmed() };
  }
}
