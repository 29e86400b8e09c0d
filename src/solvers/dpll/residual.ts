/**
 * The formula as it stands on the blackboard, with satisfied clauses struck out. It follows the trail up to `head`,
 * and keeps the state's `occurrences` to the clauses that are left.
 */
import { type Literal, negate, positive, variableOf } from '../../logic/literal.ts';
import { SIZE } from '../search/arena.ts';
import { LiteralLists } from '../search/literal-lists.ts';
import { BATCH, NONE, PAUSED, type Work } from '../search/meter.ts';
import { VariableHeap } from '../search/orders/heap.ts';
import type { State } from '../search/state.ts';

export class Residual {
  private readonly state: State;
  private readonly clausesOf: LiteralLists;
  /** By clause id: the first literal that satisfied it, or NONE. */
  private readonly struckBy: Int32Array;
  /** Holds every variable that is pure, lowest first, and some that are not. */
  private readonly maybePure: VariableHeap;
  private clausesLeft: number;
  private head = 0;
  /** How many clauses of the literal at `head` have been gone through. */
  private seen = 0;

  constructor(state: State) {
    this.state = state;
    this.clausesOf = new LiteralLists(state.variableCount, state.input.literals.length);
    this.struckBy = new Int32Array(state.input.count);
    this.maybePure = new VariableHeap(state.variableCount);
    this.clausesLeft = state.input.count;
  }

  get isEmpty(): boolean {
    return this.clausesLeft === 0;
  }

  *prepare(): Work {
    const { arena, meter, variableCount } = this.state;
    for (let id = 0; id < arena.inputCount; id++) {
      const clause = arena.clauses.items[id];
      for (let k = 0; k < arena.sizeOf(clause); k++) this.clausesOf.push(arena.memory[clause + k], id);
      if (meter.spend(4 * arena.sizeOf(clause))) yield;
    }
    for (let variable = 1; variable <= variableCount; variable++) {
      if (this.pureLiteralOf(variable) !== NONE) this.maybePure.insert(variable);
      if (meter.spend(1)) yield;
    }
  }

  /** Strikes out what the trail's new literals satisfy. Returns false if the slice ran out first. */
  catchUp(): boolean {
    const { trail, meter } = this.state;
    while (this.head < trail.length) {
      if (meter.spent) return false;
      const literal = trail.literals[this.head];
      const first = this.clausesOf.starts[literal] + this.seen;
      const end = Math.min(first + BATCH, this.clausesOf.ends[literal]);
      this.restrike(first, end, NONE, literal, -1);
      this.seen = end < this.clausesOf.ends[literal] ? this.seen + BATCH : 0;
      if (this.seen === 0) this.head++;
    }
    return true;
  }

  /** Levels open only when no literal is pure, so going back to one makes none pure. */
  rewind(length: number): void {
    while (this.head > length) {
      const literal = this.state.trail.literals[--this.head];
      this.restrike(this.clausesOf.starts[literal], this.clausesOf.ends[literal], literal, NONE, 1);
    }
  }

  /** An open literal that occurs while its negation does not; NONE or PAUSED. */
  nextPure(): Literal {
    while (this.maybePure.size > 0) {
      const literal = this.pureLiteralOf(this.maybePure.pop());
      if (literal !== NONE) return literal;
      if (this.state.meter.spend(8)) return PAUSED;
    }
    return NONE;
  }

  private pureLiteralOf(variable: number): Literal {
    if (!this.state.isCandidate(variable)) return NONE;
    const literal = positive(variable);
    if (this.state.occurrences[literal] === 0) return negate(literal);
    return this.state.occurrences[negate(literal)] === 0 ? literal : NONE;
  }

  /** In a stretch of a literal's clauses, those struck by `from` are now struck by `to`, which changes the counts. */
  private restrike(first: number, end: number, from: Literal, to: Literal, change: number): void {
    const { arena, occurrences, meter } = this.state;
    const { pool } = this.clausesOf;
    for (let i = first; i < end; i++) {
      if (this.struckBy[pool[i]] !== from) continue;
      this.struckBy[pool[i]] = to;
      this.clausesLeft += change;
      const clause = arena.clauses.items[pool[i]];
      const size = arena.memory[clause + SIZE];
      for (let k = 0; k < size; k++) {
        const member = arena.memory[clause + k];
        occurrences[member] += change;
        if (occurrences[member] === 0 && this.state.trail.values[member] === 0) {
          this.maybePure.insert(variableOf(member));
        }
      }
      meter.charge(size);
    }
    meter.charge(1 + end - first);
  }
}
