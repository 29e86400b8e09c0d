/**
 * Two watched literals. Each clause watches its first two literals, and once propagation is done neither is false
 * unless the clause is satisfied. So a clause needs a look only when a watch becomes false, and backtracking needs none.
 *
 * An entry of a watch list is a pair: a blocker, which is some other literal of the clause, and the clause. A true
 * blocker saves reading the clause. A binary clause is entered negated; its blocker is all there is to know about it.
 */
import { type Literal, negate } from '../../../logic/literal.ts';
import { Visit } from '../../../trace/events.ts';
import { type Clause, RESUME, SIZE } from '../arena.ts';
import { LiteralLists } from '../literal-lists.ts';
import { BATCH, NONE, PAUSED } from '../meter.ts';
import type { State } from '../state.ts';
import type { Propagator } from './propagator.ts';

/** Searching a clause longer than this from its start every time would take quadratic time. */
const LONG = 64;

export class Watched implements Propagator {
  private readonly state: State;
  private readonly unitRule: boolean;
  private readonly watches: LiteralLists;
  /** The trail before this index has been propagated. */
  private head = 0;
  /** Where a long list was left: how much of it has been read, and how much of that stays. */
  private read = 0;
  private kept = 0;

  constructor(state: State, unitRule: boolean) {
    this.state = state;
    this.unitRule = unitRule;
    this.watches = new LiteralLists(state.variableCount, 6 * state.input.count);
  }

  attach(clause: Clause): void {
    const { memory } = this.state.arena;
    const size = memory[clause + SIZE];
    if (size >= 2) {
      const entry = size === 2 ? -clause : clause;
      this.watches.pushPair(memory[clause], memory[clause + 1], entry);
      this.watches.pushPair(memory[clause + 1], memory[clause], entry);
    } else if (size === 1 && !this.unitRule) {
      // Nothing makes this literal true, so it is watched like the binary clause l ∨ l.
      this.watches.pushPair(memory[clause], memory[clause], -clause);
    }
  }

  detachAll(): void {
    this.watches.clear();
  }

  rewind(length: number): void {
    this.head = Math.min(this.head, length);
  }

  propagate(): Clause {
    const { trail, meter } = this.state;
    const fine = this.state.sink?.fine === true;
    while (this.head < trail.length) {
      if (meter.spent) return PAUSED;
      const conflict = this.visitWatchers(negate(trail.literals[this.head]), fine);
      if (conflict === PAUSED) continue;
      this.head++;
      if (conflict !== NONE) return conflict;
    }
    return NONE;
  }

  /**
   * Visits each clause that watches `falsified`, and rewrites the list in place without the watches that move. Returns
   * PAUSED after a batch of a longer list.
   */
  private visitWatchers(falsified: Literal, fine: boolean): Clause {
    const { watches, state } = this;
    const { values } = state.trail;
    const { memory } = state.arena;
    let { pool } = watches;
    const start = watches.starts[falsified];
    const end = watches.ends[falsified];
    let read = start + this.read;
    let write = start + this.kept;
    const stop = Math.min(end, read + 2 * BATCH);
    let conflict = NONE;

    while (read < stop) {
      let other = pool[read];
      let clause = pool[read + 1];
      read += 2;
      pool[write] = other;
      pool[write + 1] = clause;
      write += 2;

      if (values[other] > 0) {
        if (fine) this.report(Math.abs(clause), falsified, Visit.satisfied);
        continue;
      }
      if (clause < 0) {
        clause = -clause;
      } else {
        other = memory[clause] ^ memory[clause + 1] ^ falsified;
        pool[write - 2] = other;
        if (values[other] > 0) {
          if (fine) this.report(clause, falsified, Visit.satisfied);
          continue;
        }
        const k = this.findWatch(memory, values, clause);
        if (k !== NONE) {
          const replacement = memory[k];
          memory[clause] = other;
          memory[clause + 1] = replacement;
          memory[k] = falsified;
          watches.pushPair(replacement, other, clause);
          pool = watches.pool;
          write -= 2;
          if (fine) this.report(clause, falsified, Visit.moved);
          continue;
        }
      }
      // Every literal but the other watch is false.
      if (values[other] < 0) {
        if (fine) this.report(clause, falsified, Visit.falsified);
        conflict = clause;
        break;
      }
      if (fine) this.report(clause, falsified, Visit.unit);
      if (this.unitRule) state.trail.derive(other, clause);
    }

    const visits = (read - start - this.read) >> 1;
    state.counts.visits += visits;
    state.meter.charge(1 + visits);
    if (conflict === NONE && read < end) {
      this.read = read - start;
      this.kept = write - start;
      return PAUSED;
    }
    this.read = this.kept = 0;
    while (read < end) pool[write++] = pool[read++];
    watches.ends[falsified] = write;
    return conflict;
  }

  /** Where the clause has a literal that is neither watched nor false, or NONE. */
  private findWatch(memory: Int32Array, values: Int8Array, clause: Clause): number {
    const size = memory[clause + SIZE];
    if (size > LONG) return this.findWatchInLong(memory, values, clause);
    for (let k = clause + 2; k < clause + size; k++) if (values[memory[k]] >= 0) return k;
    return NONE;
  }

  /** Goes round the clause from where the last search ended. */
  private findWatchInLong(memory: Int32Array, values: Int8Array, clause: Clause): number {
    const size = memory[clause + SIZE];
    let offset = memory[clause + RESUME];
    let steps = 0;
    for (; steps < size - 2 && values[memory[clause + offset]] < 0; steps++)
      offset = offset + 1 < size ? offset + 1 : 2;
    memory[clause + RESUME] = offset;
    this.state.meter.charge(steps >> 3);
    return steps < size - 2 ? clause + offset : NONE;
  }

  private report(clause: Clause, falsified: Literal, outcome: number): void {
    const { arena, sink } = this.state;
    const second = arena.sizeOf(clause) > 1 ? clause + 1 : clause;
    sink?.visit(arena.idOf(clause), negate(falsified), outcome, arena.memory[clause], arena.memory[second]);
  }
}
