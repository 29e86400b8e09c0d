/**
 * VSIDS: conflicts raise the activity of their variables, and all activities decay. Making later bumps larger has the
 * same effect as decay and costs nothing. The heap holds every candidate, and some assigned variables besides.
 */
import type { IntList } from '../../../logic/int-list.ts';
import { type Literal, positive, type Variable, variableOf } from '../../../logic/literal.ts';
import { NONE, PAUSED, type Work } from '../meter.ts';
import type { State } from '../state.ts';
import { VariableHeap } from './heap.ts';
import type { ConflictOrder, Shortlist } from './order.ts';

/** Activities shrink by `factor` after every `period` conflicts. */
export interface Decay {
  readonly factor: number;
  readonly period: number;
}

export const HALVING: Decay = { factor: 0.5, period: 256 };

/** A power of two, so that rescaling rounds nothing. */
const RESCALE_AT = 2 ** 500;

export class ActivityOrder implements ConflictOrder {
  readonly measure = 'activity';
  private readonly state: State;
  private readonly decay: Decay;
  private readonly heap: VariableHeap;
  private increment = 1;

  constructor(state: State, decay: Decay) {
    this.state = state;
    this.decay = decay;
    this.heap = new VariableHeap(state.variableCount);
  }

  *prepare(): Work {
    for (let variable = 1; variable <= this.state.variableCount; variable++) {
      if (this.state.isCandidate(variable)) this.heap.insert(variable);
      if (this.state.meter.spend(1)) yield;
    }
  }

  pick(): Literal {
    const { heap, state } = this;
    while (heap.size > 0) {
      if (state.isCandidate(heap.top)) return positive(heap.top);
      heap.pop();
      if (state.meter.spend(8)) return PAUSED;
    }
    return NONE;
  }

  /** Walks the heap in preorder, and passes over each subtree whose root is too low for the list. */
  rank(list: Shortlist): void {
    const { heap, state } = this;
    for (let place = 1; place > 0; ) {
      const variable = place <= heap.size ? heap.items[place] : NONE;
      if (variable !== NONE && list.wouldTake(this.scoreOf(variable))) {
        if (state.isCandidate(variable)) list.offer(positive(variable), this.scoreOf(variable));
        state.meter.charge(1);
        place *= 2;
      } else {
        while (place % 2 === 1) place >>= 1;
        if (place > 0) place++;
      }
    }
  }

  /** The heap's own order, in which the more active variables tend to come first. */
  roughRanking(): Int32Array {
    return this.heap.items.slice(1, this.heap.size + 1);
  }

  rewind(length: number): void {
    const { trail } = this.state;
    for (let i = length; i < trail.length; i++) this.heap.insert(variableOf(trail.literals[i]));
  }

  bump(variables: IntList): number {
    const { heap, decay } = this;
    for (let i = 0; i < variables.length; i++) {
      heap.scores[variables.items[i]] += this.increment;
      heap.raise(variables.items[i]);
    }
    if (this.state.counts.conflicts % decay.period !== 0) return 1;
    this.increment /= decay.factor;
    if (this.increment > RESCALE_AT) this.rescale();
    return decay.factor;
  }

  scoreOf(variable: Variable): number {
    return this.heap.scores[variable] / this.increment;
  }

  private rescale(): void {
    const { scores } = this.heap;
    for (let variable = 1; variable < scores.length; variable++) scores[variable] /= RESCALE_AT;
    this.increment /= RESCALE_AT;
  }
}
