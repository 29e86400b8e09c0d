/**
 * Each clause counts its open and its true literals, as of the part of the trail that has been propagated. Every
 * assignment visits every clause of its variable, and backtracking must undo all of that.
 */
import { IntList } from '../../../logic/int-list.ts';
import { type Literal, negate } from '../../../logic/literal.ts';
import { Visit } from '../../../trace/events.ts';
import { type Clause, SIZE } from '../arena.ts';
import { LiteralLists } from '../literal-lists.ts';
import { BATCH, NONE, PAUSED } from '../meter.ts';
import type { State } from '../state.ts';
import type { Propagator } from './propagator.ts';

export class Counters implements Propagator {
  private readonly state: State;
  private readonly unitRule: boolean;
  /** For each literal, the slots of its clauses. A slot is an index into the three lists below. */
  private readonly slots: LiteralLists;
  private readonly clauses = new IntList();
  private readonly openCounts = new IntList();
  private readonly trueCounts = new IntList();
  private head = 0;
  /** How many clauses of the literal at `head`, and then of its negation, have been counted. */
  private counted = 0;
  private conflict: Clause = NONE;

  constructor(state: State, unitRule: boolean) {
    this.state = state;
    this.unitRule = unitRule;
    this.slots = new LiteralLists(state.variableCount, state.input.literals.length);
  }

  attach(clause: Clause): void {
    const { memory } = this.state.arena;
    for (let k = 0; k < memory[clause + SIZE]; k++) this.slots.push(memory[clause + k], this.clauses.length);
    this.clauses.push(clause);
    this.openCounts.push(this.state.trail.count(clause, 0));
    this.trueCounts.push(this.state.trail.count(clause, 1));
  }

  detachAll(): void {
    this.slots.clear();
    this.clauses.length = this.openCounts.length = this.trueCounts.length = 0;
  }

  rewind(length: number): void {
    while (this.head > length) {
      const literal = this.state.trail.literals[--this.head];
      this.uncount(literal, 1);
      this.uncount(negate(literal), 0);
    }
    this.conflict = NONE;
  }

  propagate(): Clause {
    const { trail, meter } = this.state;
    const { pool, starts, ends } = this.slots;
    // After a conflict the counting goes on unseen, so that `rewind` can undo whole lists.
    while ((this.conflict === NONE || this.counted > 0) && this.head < trail.length) {
      if (meter.spent) return PAUSED;
      const literal = trail.literals[this.head];
      const satisfied = ends[literal] - starts[literal];
      const total = satisfied + ends[negate(literal)] - starts[negate(literal)];
      const stop = Math.min(total, this.counted + BATCH);
      for (let i = this.counted; i < stop; i++) {
        const slot = pool[i < satisfied ? starts[literal] + i : starts[negate(literal)] + i - satisfied];
        this.openCounts.items[slot]--;
        if (i < satisfied) this.trueCounts.items[slot]++;
        if (this.conflict === NONE) this.visit(slot, literal);
      }
      meter.charge(2 + stop - this.counted);
      this.counted = stop < total ? stop : 0;
      if (stop === total) this.head++;
    }
    return this.conflict;
  }

  private uncount(literal: Literal, truth: number): void {
    const { pool, starts, ends } = this.slots;
    for (let i = starts[literal]; i < ends[literal]; i++) {
      this.openCounts.items[pool[i]]++;
      this.trueCounts.items[pool[i]] -= truth;
    }
  }

  private visit(slot: number, assigned: Literal): void {
    const { arena, trail, counts, sink } = this.state;
    const clause = this.clauses.items[slot];
    const open = this.openCounts.items[slot];
    const satisfying = this.trueCounts.items[slot];
    // The last literal counted as open may already have a value that waits its turn on the trail.
    const unit = satisfying === 0 && open === 1 ? trail.find(clause, 0) : NONE;
    let outcome: number = Visit.open;
    if (satisfying > 0) outcome = Visit.satisfied;
    else if (open === 0) outcome = Visit.falsified;
    else if (unit !== NONE) outcome = Visit.unit;

    counts.visits++;
    if (sink?.fine) sink.visit(arena.idOf(clause), assigned, outcome, open, satisfying);
    if (outcome === Visit.falsified) this.conflict = clause;
    if (outcome === Visit.unit && this.unitRule) trail.derive(unit, clause);
  }
}
