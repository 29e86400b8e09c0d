/**
 * The true literals in the order in which they became true. Each level above 0 begins with an assumption, and every
 * other literal has a reason that was unit under the literals before it.
 */
import { IntList } from '../../logic/int-list.ts';
import type { Literal } from '../../logic/literal.ts';
import type { EventSink } from '../../trace/events.ts';
import type { Counts } from '../solver.ts';
import { type Arena, type Clause, SIZE } from './arena.ts';
import { NONE } from './meter.ts';

export class Trail {
  /** By literal: positive if true, negative if false, 0 if open. */
  readonly values: Int8Array;
  /** By variable. */
  readonly levels: Int32Array;
  /** By variable: a clause, one of `Because`, or NONE for an assumption. */
  readonly reasons: Int32Array;
  /** By variable: the literal that was true when it was last unassigned, or NONE. */
  readonly saved: Int32Array;
  readonly literals: Int32Array;
  length = 0;
  level = 0;
  /** Entry n is the trail's length when level n ended. */
  private readonly levelEnds = new IntList();
  private readonly arena: Arena;
  private readonly counts: Counts;
  private readonly sink: EventSink | undefined;

  constructor(variableCount: number, arena: Arena, counts: Counts, sink: EventSink | undefined) {
    this.values = new Int8Array(2 * variableCount + 2);
    this.levels = new Int32Array(variableCount + 1);
    this.reasons = new Int32Array(variableCount + 1);
    this.saved = new Int32Array(variableCount + 1);
    this.literals = new Int32Array(variableCount);
    this.arena = arena;
    this.counts = counts;
    this.sink = sink;
  }

  assume(literal: Literal, opening: number): void {
    this.levelEnds.push(this.length);
    this.level++;
    this.assign(literal, NONE);
    this.sink?.assume(literal, opening);
  }

  derive(literal: Literal, reason: Clause): void {
    this.assign(literal, reason);
    this.counts.propagations++;
    this.sink?.derive(literal, reason > 0 ? this.arena.idOf(reason) : reason);
  }

  /** How many literals lie on the levels up to `level`. */
  lengthAt(level: number): number {
    return level < this.level ? this.levelEnds.items[level] : this.length;
  }

  assumptionOf(level: number): Literal {
    return this.literals[this.levelEnds.items[level - 1]];
  }

  /** Closes every level above `level`. */
  backtrack(level: number): void {
    const { literals, values, saved } = this;
    const length = this.lengthAt(level);
    for (let i = this.length - 1; i >= length; i--) {
      const literal = literals[i];
      values[literal] = 0;
      values[literal ^ 1] = 0;
      saved[literal >> 1] = literal;
    }
    this.length = length;
    this.level = level;
    this.levelEnds.length = level;
  }

  satisfies(clause: Clause): boolean {
    return this.find(clause, 1) !== NONE;
  }

  /** The clause's first literal with this value, or NONE. */
  find(clause: Clause, value: number): Literal {
    const { memory } = this.arena;
    for (let k = clause, end = clause + memory[clause + SIZE]; k < end; k++) {
      if (this.values[memory[k]] === value) return memory[k];
    }
    return NONE;
  }

  /** How many of the clause's literals have this value. */
  count(clause: Clause, value: number): number {
    const { memory } = this.arena;
    let count = 0;
    for (let k = clause, end = clause + memory[clause + SIZE]; k < end; k++) {
      if (this.values[memory[k]] === value) count++;
    }
    return count;
  }

  /** Reports nothing. */
  assign(literal: Literal, reason: Clause): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.literals[this.length++] = literal;
  }
}
