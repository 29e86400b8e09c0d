/**
 * A full assignment, with what local search needs to know of it kept up to date. A variable's break count is the number
 * of clauses that it alone satisfies, and so the number that flipping it would make false.
 */
import type { Clauses } from '../../logic/clauses.ts';
import { type Assignment, holds, type Literal, negate, type Variable, variableOf } from '../../logic/literal.ts';
import { LiteralLists } from './literal-lists.ts';
import { BATCH, type Meter, type Work } from './meter.ts';

export class BreakTally {
  readonly values: Assignment;
  /** By variable. */
  readonly breaks: Int32Array;
  /** The first `falseCount` entries, in no order. */
  readonly falseClauses: Int32Array;
  falseCount = 0;
  private readonly clausesOf: LiteralLists;
  /** By clause: its index in `falseClauses`. */
  private readonly places: Int32Array;
  /** By clause: how many of its literals are true, and the xor of their variables, which names a sole one. */
  private readonly trueCounts: Int32Array;
  private readonly trueXors: Int32Array;

  constructor(variableCount: number, { count: clauseCount, literals }: Clauses) {
    this.values = new Uint8Array(variableCount + 1).fill(1);
    this.breaks = new Int32Array(variableCount + 1);
    this.falseClauses = new Int32Array(clauseCount);
    this.clausesOf = new LiteralLists(variableCount, literals.length);
    this.places = new Int32Array(clauseCount);
    this.trueCounts = new Int32Array(clauseCount);
    this.trueXors = new Int32Array(clauseCount);
  }

  /** Once for each clause, which holds no literal twice. */
  attach(clause: number, literals: Int32Array): void {
    for (const literal of literals) this.clausesOf.push(literal, clause);
  }

  /** After `values` have been replaced: call this, and then `count` for each clause. */
  clear(): void {
    this.breaks.fill(0);
    this.falseCount = 0;
  }

  count(clause: number, literals: Int32Array): void {
    let [count, xor] = [0, 0];
    for (const literal of literals) {
      if (!holds(this.values, literal)) continue;
      count++;
      xor ^= variableOf(literal);
    }
    this.trueCounts[clause] = count;
    this.trueXors[clause] = xor;
    if (count === 0) this.addFalse(clause);
    if (count === 1) this.breaks[xor]++;
  }

  /** The number of clauses that flipping its variable touches. */
  reachOf(literal: Literal): number {
    const { starts, ends } = this.clausesOf;
    return ends[literal] - starts[literal] + ends[negate(literal)] - starts[negate(literal)];
  }

  /** Makes a false literal true. */
  flip(literal: Literal): void {
    const { starts, ends } = this.clausesOf;
    this.values[variableOf(literal)] ^= 1;
    this.gain(variableOf(literal), starts[literal], ends[literal]);
    this.lose(variableOf(literal), starts[negate(literal)], ends[negate(literal)]);
  }

  /** The same, for a literal whose reach is more than a batch. */
  *flipInBatches(literal: Literal, meter: Meter): Work {
    const { starts, ends } = this.clausesOf;
    this.values[variableOf(literal)] ^= 1;
    for (const side of [literal, negate(literal)]) {
      for (let from = starts[side]; from < ends[side]; from += BATCH) {
        this[side === literal ? 'gain' : 'lose'](variableOf(literal), from, Math.min(from + BATCH, ends[side]));
        if (meter.spend(BATCH)) yield;
      }
    }
  }

  private gain(variable: Variable, from: number, to: number): void {
    const { trueCounts, trueXors, breaks } = this;
    const { pool } = this.clausesOf;
    for (let i = from; i < to; i++) {
      const clause = pool[i];
      const count = ++trueCounts[clause];
      if (count === 1) {
        this.removeFalse(clause);
        breaks[variable]++;
      } else if (count === 2) breaks[trueXors[clause]]--;
      trueXors[clause] ^= variable;
    }
  }

  private lose(variable: Variable, from: number, to: number): void {
    const { trueCounts, trueXors, breaks } = this;
    const { pool } = this.clausesOf;
    for (let i = from; i < to; i++) {
      const clause = pool[i];
      const count = --trueCounts[clause];
      trueXors[clause] ^= variable;
      if (count === 0) {
        this.addFalse(clause);
        breaks[variable]--;
      } else if (count === 1) breaks[trueXors[clause]]++;
    }
  }

  private addFalse(clause: number): void {
    this.places[clause] = this.falseCount;
    this.falseClauses[this.falseCount++] = clause;
  }

  private removeFalse(clause: number): void {
    const last = this.falseClauses[--this.falseCount];
    this.falseClauses[this.places[clause]] = last;
    this.places[last] = this.places[clause];
  }
}
