/**
 * Target phases. Saved phases follow the latest assignment, however poor. The target is the longest trail without a
 * conflict since the last restart, and decisions steer back towards it.
 */
import { type Literal, variableOf } from '../../logic/literal.ts';
import { NONE, type Work } from '../search/meter.ts';
import { type Phase, savedLiteral } from '../search/phases.ts';
import type { Restarts } from '../search/restarts.ts';
import type { State } from '../search/state.ts';
import type { Walker } from './walk.ts';

export class TargetPhase implements Phase {
  /** By variable: the literal to aim for, or NONE. */
  private readonly targets: Int32Array;
  private readonly state: State;
  private readonly restarts: Restarts;
  private readonly walker: Walker | undefined;
  private longest = 0;

  constructor(state: State, restarts: Restarts, walker?: Walker) {
    this.walker = walker;
    this.state = state;
    this.restarts = restarts;
    this.targets = new Int32Array(state.variableCount + 1);
  }

  /** A focused search is after a refutation, and does better with saved phases. */
  get source(): 'saved' | 'target' {
    return this.restarts.focused ? 'saved' : 'target';
  }

  sign(pick: Literal): Literal {
    const target = this.restarts.focused ? NONE : this.targets[variableOf(pick)];
    return target === NONE ? savedLiteral(this.state, pick) : target;
  }

  /** The levels below the conflict's were propagated without one. */
  onConflict(): void {
    const { trail, meter } = this.state;
    const length = trail.lengthAt(trail.level - 1);
    if (this.restarts.focused || length <= this.longest) return;
    this.longest = length;
    for (let i = 0; i < length; i++) this.targets[variableOf(trail.literals[i])] = trail.literals[i];
    meter.charge(length >> 2);
  }

  /** Lets the next trail replace the target, so that the search is not stuck with one that leads nowhere. */
  *onRestart(): Work {
    this.longest = 0;
    if (!this.restarts.focused && this.walker?.due) yield* this.walker.walk(this.targets);
  }
}
