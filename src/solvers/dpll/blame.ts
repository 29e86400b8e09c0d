/**
 * Backjumping without learning. A blame set is a set of assumptions that cannot all hold. When the latest of them is
 * refuted, the rest are the grounds for its negation, and are kept only while that negation is on the trail.
 */

import { IntList } from '../../logic/int-list.ts';
import { type Literal, type Variable, variableOf } from '../../logic/literal.ts';
import { Because } from '../../trace/events.ts';
import type { Clause } from '../search/arena.ts';
import { NONE, type Work } from '../search/meter.ts';
import type { State } from '../search/state.ts';

export class Blame {
  private readonly state: State;
  /** By level. */
  private assumptions: Literal[] = [];
  /** For the variables of flips and of failed probes. */
  private readonly grounds = new Map<Variable, Int32Array>();
  private groundsWords = 0;
  private readonly reached = new IntList();
  /** By variable: 1 if it is in `reached`. */
  private readonly seen: Uint8Array;

  constructor(state: State) {
    this.state = state;
    this.seen = new Uint8Array(state.variableCount + 1);
  }

  /** The level of the latest assumption to blame, or 0 if there is none. */
  get level(): number {
    const latest = this.assumptions.at(-1);
    return latest === undefined ? 0 : this.state.trail.levels[variableOf(latest)];
  }

  get isFull(): boolean {
    return this.groundsWords > this.state.mostLearnedWords;
  }

  /** Follows reasons back from a false clause. It meets no pure literal: that is false only in satisfied clauses. */
  *trace(conflict: Clause): Work {
    const { arena, trail, meter } = this.state;
    const { reached } = this;
    const found: Literal[] = [];
    this.reach(arena.literalsOf(conflict));
    for (let i = 0; i < reached.length; i++) {
      const variable = reached.items[i];
      const reason = trail.reasons[variable];
      if (reason === NONE) found.push(trail.assumptionOf(trail.levels[variable]));
      else this.reach(reason === Because.failedProbe ? this.groundsOf(variable) : arena.literalsOf(reason));
      if (meter.spend(16)) yield;
    }
    while (reached.length > 0) this.seen[reached.pop()] = 0;
    this.blame(found);
  }

  /** The latest assumption is a flip, so both of its values have failed: the grounds of both failures are to blame. */
  passFlip(): void {
    const flip = this.assumptions[this.assumptions.length - 1];
    this.blame([...new Set([...this.assumptions.slice(0, -1), ...this.groundsOf(variableOf(flip))])]);
  }

  /** The latest assumption is about to be negated, on the grounds of the others. */
  refuteLatest(): void {
    const variable = variableOf(this.assumptions[this.assumptions.length - 1]);
    this.groundsWords += this.assumptions.length - 1 - this.groundsOf(variable).length;
    this.grounds.set(variable, Int32Array.from(this.assumptions.slice(0, -1)));
  }

  private reach(literals: Iterable<Literal>): void {
    for (const literal of literals) {
      const variable = variableOf(literal);
      if (this.seen[variable] === 1 || this.state.trail.levels[variable] === 0) continue;
      this.seen[variable] = 1;
      this.reached.push(variable);
    }
  }

  private groundsOf(variable: Variable): Int32Array {
    return this.grounds.get(variable) ?? new Int32Array(0);
  }

  private blame(assumptions: Literal[]): void {
    const { trail, meter, sink } = this.state;
    this.assumptions = assumptions.sort((a, b) => trail.levels[variableOf(a)] - trail.levels[variableOf(b)]);
    meter.charge(16 * assumptions.length);
    sink?.blame(Int32Array.from(assumptions), assumptions.length);
  }
}
