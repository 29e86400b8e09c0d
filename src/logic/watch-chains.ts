import type { Literal } from './literal.ts';

export const END = -1;

/** A chain of clauses for each literal, as Knuth's W and LINK. A clause is on one chain at most. */
export class WatchChains {
  /** By literal: its first clause, or END. */
  readonly first: Int32Array;
  /** By clause: the next on its chain, or END. */
  readonly link: Int32Array;

  constructor(variableCount: number, clauseCount: number) {
    this.first = new Int32Array(2 * variableCount + 2).fill(END);
    this.link = new Int32Array(clauseCount).fill(END);
  }

  isWatched(literal: Literal): boolean {
    return this.first[literal] !== END;
  }

  push(literal: Literal, clause: number): void {
    this.link[clause] = this.first[literal];
    this.first[literal] = clause;
  }

  /** The first clause of one chain becomes the first of another. */
  moveFirst(from: Literal, to: Literal): void {
    const clause = this.first[from];
    this.first[from] = this.link[clause];
    this.push(to, clause);
  }
}
