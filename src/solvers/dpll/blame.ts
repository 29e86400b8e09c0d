/**
 * Backjumping without learning. A blame set is a set of assumptions that cannot all hold. When the latest of them is
 * refuted, the rest are the grounds for its negation, and are kept only while that negation is on the trail.
 */
import { type Literal, type Variable, variableOf } from '../../logic/literal.ts';
import { Because } from '../../trace/events.ts';
import type { Clause } from '../search/arena.ts';
import { NONE } from '../search/meter.ts';
import type { State } from '../search/state.ts';

export class Blame {
  private readonly state: State;
  /** By level. */
  private assumptions: Literal[] = [];
  /** For the variables of flips and of failed probes. */
  private readonly grounds = new Map<Variable, readonly Literal[]>();

  constructor(state: State) {
    this.state = state;
  }

  /** The level of the latest assumption to blame, or 0 if there is none. */
  get level(): number {
    const latest = this.assumptions.at(-1);
    return latest === undefined ? 0 : this.state.trail.levels[variableOf(latest)];
  }

  /** Follows reasons back from a false clause. It meets no pure literal: that is false only in satisfied clauses. */
  trace(conflict: Clause): void {
    const { arena, trail, meter } = this.state;
    const found: Literal[] = [];
    const reached = new Set<Variable>();
    const reach = (literals: Iterable<Literal>) => {
      for (const literal of literals) if (trail.levels[variableOf(literal)] > 0) reached.add(variableOf(literal));
    };
    reach(arena.literalsOf(conflict));
    // Iterating over a set also visits what is added meanwhile.
    for (const variable of reached) {
      const reason = trail.reasons[variable];
      if (reason === NONE) found.push(trail.assumptionOf(trail.levels[variable]));
      else reach(reason === Because.failedProbe ? this.groundsOf(variable) : arena.literalsOf(reason));
    }
    meter.charge(16 * reached.size);
    this.blame(found);
  }

  /** The latest assumption is a flip, so both of its values have failed: the grounds of both failures are to blame. */
  passFlip(): void {
    const flip = this.assumptions[this.assumptions.length - 1];
    this.blame([...new Set([...this.assumptions.slice(0, -1), ...this.groundsOf(variableOf(flip))])]);
  }

  /** The latest assumption is about to be negated, on the grounds of the others. */
  refuteLatest(): void {
    this.grounds.set(variableOf(this.assumptions[this.assumptions.length - 1]), this.assumptions.slice(0, -1));
  }

  private groundsOf(variable: Variable): readonly Literal[] {
    return this.grounds.get(variable) ?? [];
  }

  private blame(assumptions: Literal[]): void {
    const { trail, meter, sink } = this.state;
    this.assumptions = assumptions.sort((a, b) => trail.levels[variableOf(a)] - trail.levels[variableOf(b)]);
    meter.charge(16 * assumptions.length);
    sink?.blame(Int32Array.from(assumptions), assumptions.length);
  }
}
