/**
 * The domain `assignments` on CDCL's trail and watches, so that dilemmas and conflict analysis share one state and one
 * set of learned clauses. Dilemmas do not nest here: a merge's facts lie on level 0, where they need no reason.
 */
import { IntList } from '../../../logic/int-list.ts';
import { type Assignment, FALSE, type Literal, TRUE, variableOf } from '../../../logic/literal.ts';
import { BOTH_FAILED, FIRST_FAILED, SECOND_FAILED } from '../../../trace/events.ts';
import type { Clause } from '../../search/arena.ts';
import { type Meter, NONE, PAUSED, type Work } from '../../search/meter.ts';
import { Watched } from '../../search/propagation/watched.ts';
import { State } from '../../search/state.ts';
import type { Counts, Task } from '../../solver.ts';
import type { Domain, Outcome } from '../domain.ts';

export class TrailDomain implements Domain {
  readonly state: State;
  readonly propagator: Watched;
  readonly meter: Meter;
  readonly counts: Counts;
  private loading?: Work<Clause> = this.load();
  private readonly sideStack = new IntList();
  private readonly shared = new IntList();
  private readonly phases = new IntList();

  constructor(task: Task) {
    this.state = new State(task);
    this.propagator = new Watched(this.state, true);
    this.meter = this.state.meter;
    this.counts = this.state.counts;
  }

  get level(): number {
    return this.state.trail.level;
  }

  find(literal: Literal): Literal {
    const value = this.state.trail.values[literal];
    if (value === 0) return literal;
    return value > 0 ? TRUE : FALSE;
  }

  assume(literal: Literal, _true: Literal, opening: number): void {
    this.state.trail.assume(literal, opening);
  }

  propagate(): Outcome {
    const { trail, variableCount } = this.state;
    let conflict = NONE;
    if (this.loading) {
      const { done, value } = this.loading.next();
      if (!done) return 'paused';
      this.loading = undefined;
      conflict = value;
    }
    conflict ||= this.propagator.propagate();
    if (conflict === PAUSED) return 'paused';
    if (conflict === NONE) return trail.length === variableCount ? 'satisfied' : 'open';
    this.state.reportConflict(conflict);
    return 'contradiction';
  }

  setAside(): void {
    const { trail } = this.state;
    this.sideStack.length = 0;
    for (let at = trail.lengthAt(0); at < trail.length; at++) this.sideStack.push(trail.literals[at]);
    this.closeBranch();
  }

  merge(failed: number): number {
    const { shared, sideStack } = this;
    const { trail, sink } = this.state;
    const kept = failed === FIRST_FAILED ? trail.literals.subarray(trail.lengthAt(0), trail.length) : sideStack.view();
    shared.length = 0;
    for (let at = 0; at < kept.length && failed !== BOTH_FAILED; at++) {
      if (failed !== SECOND_FAILED && trail.values[kept[at]] <= 0) continue;
      shared.push(kept[at]);
      shared.push(TRUE);
    }
    this.closeBranch();
    sink?.merge(failed, shared.items, shared.length);
    for (let at = 0; at < shared.length; at += 2) trail.assign(shared.items[at], NONE);
    return shared.length >> 1;
  }

  model(): Assignment {
    const { trail, variableCount } = this.state;
    return new Uint8Array(variableCount + 1).map((_, variable) =>
      Number(variable === 0 || trail.values[2 * variable] > 0),
    );
  }

  classes(): Literal[][] {
    const { trail } = this.state;
    const values = Array.from(trail.literals.subarray(0, trail.lengthAt(0)).toSorted());
    return values.length > 0 ? [[TRUE, ...values]] : [];
  }

  /** A branch is only a look ahead, and must not disturb the phases that the search has saved. */
  private closeBranch(): void {
    const { trail } = this.state;
    const { phases } = this;
    const [from, to] = [trail.lengthAt(0), trail.length];
    phases.length = 0;
    for (let at = from; at < to; at++) phases.push(trail.saved[variableOf(trail.literals[at])]);
    this.propagator.rewind(from);
    trail.backtrack(0);
    for (let at = from; at < to; at++) trail.saved[variableOf(trail.literals[at])] = phases.items[at - from];
  }

  private *load(): Work<Clause> {
    yield* this.state.load();
    return yield* this.state.attachInput(this.propagator, true);
  }
}
