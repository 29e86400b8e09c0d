/**
 * Variable move-to-front: a linked queue, with the variables of the latest conflict at its front. Stamps grow towards
 * the front, and no variable in front of the cursor is a candidate.
 */
import type { IntList } from '../../../logic/int-list.ts';
import { type Literal, positive, type Variable, variableOf } from '../../../logic/literal.ts';
import { NONE, PAUSED, type Work } from '../meter.ts';
import type { State } from '../state.ts';
import type { ConflictOrder, Shortlist } from './order.ts';

/** Sorting the variables of a larger conflict would hold up the slice, so they move as they come. */
const MOST_SORTED = 50_000;

export class QueueOrder implements ConflictOrder {
  readonly measure = 'recency';
  private readonly state: State;
  private readonly older: Int32Array;
  private readonly newer: Int32Array;
  private readonly stamps: Float64Array;
  private front: Variable = NONE;
  private cursor: Variable = NONE;

  constructor(state: State) {
    this.state = state;
    this.older = new Int32Array(state.variableCount + 1);
    this.newer = new Int32Array(state.variableCount + 1);
    this.stamps = new Float64Array(state.variableCount + 1);
  }

  *prepare(): Work {
    for (let variable = this.state.variableCount; variable >= 1; variable--) {
      this.pushFront(variable);
      if (this.state.meter.spend(1)) yield;
    }
    this.cursor = this.front;
  }

  pick(): Literal {
    while (this.cursor !== NONE && !this.state.isCandidate(this.cursor)) {
      this.cursor = this.older[this.cursor];
      if (this.state.meter.spend(1)) return PAUSED;
    }
    return positive(this.cursor);
  }

  rank(list: Shortlist): void {
    for (let variable = this.cursor; variable !== NONE && !list.full; variable = this.older[variable]) {
      if (this.state.isCandidate(variable)) list.append(positive(variable), this.stamps[variable]);
      this.state.meter.charge(1);
    }
  }

  rewind(length: number): void {
    const { trail } = this.state;
    for (let i = length; i < trail.length; i++) {
      const variable = variableOf(trail.literals[i]);
      if (this.stamps[variable] > this.stamps[this.cursor]) this.cursor = variable;
    }
  }

  /** The variables keep their order among themselves. They are all assigned, so the cursor need not follow them. */
  bump(variables: IntList): number {
    const { stamps, older, newer } = this;
    if (variables.length <= MOST_SORTED) variables.view().sort((a, b) => stamps[a] - stamps[b]);
    for (let i = 0; i < variables.length; i++) {
      const variable = variables.items[i];
      if (variable === this.front) continue;
      older[newer[variable]] = older[variable];
      newer[older[variable]] = newer[variable];
      this.pushFront(variable);
    }
    return 1;
  }

  scoreOf(variable: Variable): number {
    return this.stamps[variable];
  }

  private pushFront(variable: Variable): void {
    this.stamps[variable] = this.stamps[this.front] + 1;
    this.older[variable] = this.front;
    this.newer[this.front] = variable;
    this.front = variable;
  }
}
