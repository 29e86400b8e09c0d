/**
 * All clauses lie end to end in one array, input clauses first, in the order of their ids. No literal occurs twice in
 * a clause. Propagation may reorder a clause's literals; only `collect` moves clauses.
 */
import { IntList } from '../../logic/int-list.ts';
import type { Meter, Work } from './meter.ts';

/** Where a clause's first literal lies in the arena. Always positive. */
export type Clause = number;

// The header lies just before the literals.
export const SIZE = -1;
/** The number by which events name the clause. */
export const ID = -2;
/** On how many levels a learned clause's literals lay. */
export const GLUE = -3;
/** The number of the last conflict in which the clause took part. */
export const USED = -4;
/** Grows with every conflict in which the clause takes part, and is halved whenever clauses are forgotten. */
export const ACTIVITY = -5;
/** Where in a long clause the last search for a new watch ended. */
export const RESUME = -6;
const HEADER = 6;

/** What one use adds to a clause's activity: enough to outlast a few halvings. */
const ACTIVITY_BUMP = 64;

export class Arena {
  /** Replaced when it grows. */
  memory: Int32Array;
  readonly clauses = new IntList();
  readonly inputCount: number;
  /** The id of the next clause. Raise it to pass over the ids of clauses that preprocessing removed. */
  nextId = 0;
  private end = 0;

  constructor(inputCount: number, inputLiterals: number) {
    this.inputCount = inputCount;
    // Room that is never written costs nothing, and copying a large input would hold up a slice.
    this.memory = new Int32Array(2 * (inputCount * HEADER + inputLiterals) + 1024);
  }

  add(literals: IntList, glue: number, used: number): Clause {
    const clause = this.end + HEADER;
    this.end = clause + literals.length;
    if (this.end > this.memory.length) this.grow();
    const { memory } = this;
    memory[clause + SIZE] = literals.length;
    memory[clause + ID] = this.nextId++;
    memory[clause + GLUE] = glue;
    memory[clause + USED] = used;
    memory[clause + RESUME] = 2;
    memory[clause + ACTIVITY] = ACTIVITY_BUMP;
    for (let i = 0; i < literals.length; i++) memory[clause + i] = literals.items[i];
    this.clauses.push(clause);
    return clause;
  }

  /** The room that the learned clauses take. */
  get learnedWords(): number {
    return this.clauses.length > this.inputCount ? this.end - this.clauses.items[this.inputCount] + HEADER : 0;
  }

  markUsed(clause: Clause, conflict: number): void {
    this.memory[clause + USED] = conflict;
    this.memory[clause + ACTIVITY] += ACTIVITY_BUMP;
  }

  idOf(clause: Clause): number {
    return this.memory[clause + ID];
  }

  sizeOf(clause: Clause): number {
    return this.memory[clause + SIZE];
  }

  wordsOf(clause: Clause): number {
    return HEADER + this.sizeOf(clause);
  }

  /** Shares the arena's memory. It allocates a view, so hot loops read `memory` themselves. */
  literalsOf(clause: Clause): Int32Array {
    return this.memory.subarray(clause, clause + this.sizeOf(clause));
  }

  /** Drops the learned clauses in `doomed`, which is ascending, and closes the gaps. */
  *collect(doomed: Int32Array, meter: Meter, moved: (from: Clause, to: Clause) => void): Work {
    const { memory, clauses } = this;
    if (doomed.length === 0) return;
    let kept = clauses.view().indexOf(doomed[0], this.inputCount);
    let dropped = 0;
    this.end = doomed[0] - HEADER;
    for (let i = kept; i < clauses.length; i++) {
      const from = clauses.items[i];
      if (dropped < doomed.length && from === doomed[dropped]) {
        dropped++;
        continue;
      }
      const size = memory[from + SIZE];
      const to = this.end + HEADER;
      memory.copyWithin(this.end, from - HEADER, from + size);
      this.end = to + size;
      clauses.items[kept++] = to;
      moved(from, to);
      if (meter.spend(size)) yield;
    }
    clauses.length = kept;
  }

  private grow(): void {
    const larger = new Int32Array(Math.ceil(this.end * 1.5));
    larger.set(this.memory);
    this.memory = larger;
  }
}
