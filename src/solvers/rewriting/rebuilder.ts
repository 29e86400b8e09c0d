/**
 * Turns a model of the clauses that are left into one of the input, by undoing the eliminations from the last to the
 * first. A pivot is made true only if one of its clauses needs it. Then no clause needs its negation, since the
 * resolvent of the two would be false.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Assignment, holds, isNegative, type Literal, negate, variableOf } from '../../logic/literal.ts';
import type { EventSink } from '../../trace/events.ts';
import { Rewrite } from '../../trace/rewriting.ts';
import type { Meter, Work } from '../search/meter.ts';
import type { ClauseSet } from './clause-set.ts';

export class Rebuilder {
  /** In the order of elimination. */
  readonly pivots = new IntList();
  /** 1 for a pivot that is true whether it is needed or not. */
  private readonly isPure = new IntList();
  /** The clauses of pivot i are `clauses` from `starts[i]` up to `starts[i + 1]`. */
  private readonly clauses = new IntList();
  private readonly starts = IntList.from([0]);
  private readonly set: ClauseSet;
  private readonly meter: Meter;
  private readonly sink?: EventSink;

  constructor(set: ClauseSet, meter: Meter, sink?: EventSink) {
    this.set = set;
    this.meter = meter;
    this.sink = sink;
  }

  remember(pivot: Literal, clauses: Int32Array, isPure: boolean): void {
    this.pivots.push(pivot);
    this.isPure.push(Number(isPure));
    for (let i = 0; i < clauses.length; i++) this.clauses.push(clauses[i]);
    this.starts.push(this.clauses.length);
  }

  *rebuild(model: Assignment): Work {
    const { set, starts, clauses } = this;
    for (let i = this.pivots.length - 1; i >= 0; i--) {
      const pivot = this.pivots.items[i];
      const isTrueAnyway = (literal: Literal): boolean => literal !== pivot && holds(model, literal);
      let needy = -1;
      for (let at = starts.items[i]; at < starts.items[i + 1] && needy < 0; at++) {
        if (!set.literalsOf(clauses.items[at]).some(isTrueAnyway)) needy = clauses.items[at];
        if (this.meter.spend(4 + set.sizeOf(clauses.items[at]))) yield;
      }
      const literal = needy >= 0 || this.isPure.items[i] ? pivot : negate(pivot);
      model[variableOf(literal)] = Number(!isNegative(literal));
      this.sink?.note(Rewrite.rebuild, literal, Int32Array.of(needy, i), 2);
      if (this.meter.spend(4)) yield;
    }
  }
}
