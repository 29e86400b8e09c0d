/** No bookkeeping at all: read every clause from the top, again and again, until a whole pass derives nothing. */
import { TRUE } from '../../../logic/literal.ts';
import { Visit } from '../../../trace/events.ts';
import type { Clause } from '../arena.ts';
import { NONE, PAUSED } from '../meter.ts';
import type { State } from '../state.ts';
import type { Propagator } from './propagator.ts';

export class Scan implements Propagator {
  private readonly state: State;
  private readonly unitRule: boolean;
  /** The trail's length when the last pass began. */
  private head = 0;
  /** The index of the next clause in this pass, or 0 between passes. */
  private next = 0;

  constructor(state: State, unitRule: boolean) {
    this.state = state;
    this.unitRule = unitRule;
  }

  attach(): void {}

  detachAll(): void {}

  rewind(length: number): void {
    this.head = Math.min(this.head, length);
    this.next = 0;
  }

  propagate(): Clause {
    const { arena, trail, meter } = this.state;
    while (this.next > 0 || this.head < trail.length) {
      if (meter.spent) return PAUSED;
      if (this.next === 0) this.head = trail.length;
      const clause = arena.clauses.items[this.next];
      this.next = (this.next + 1) % arena.clauses.length;
      if (this.visit(clause) === Visit.falsified) return clause;
    }
    return NONE;
  }

  private visit(clause: Clause): number {
    const { arena, trail, meter, counts, sink } = this.state;
    const open = trail.count(clause, 0);
    const satisfying = trail.count(clause, 1);
    let outcome: number = Visit.open;
    if (satisfying > 0) outcome = Visit.satisfied;
    else if (open === 0) outcome = Visit.falsified;
    else if (open === 1) outcome = Visit.unit;

    counts.visits++;
    meter.charge(1 + (arena.sizeOf(clause) >> 2));
    if (sink?.fine) sink.visit(arena.idOf(clause), TRUE, outcome, open, satisfying);
    if (outcome === Visit.unit && this.unitRule) trail.derive(trail.find(clause, 0), clause);
    return outcome;
  }
}
