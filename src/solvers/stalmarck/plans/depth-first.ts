import type { Verdict } from '../../../trace/events.ts';
import type { Work } from '../../search/meter.ts';
import { Outgrown } from '../domain.ts';
import { NO_SPLIT, type Place } from '../plan.ts';
import { Neighbours } from './neighbours.ts';
import { greatestDepth, Uniform } from './uniform.ts';

/**
 * No limit on k. Every branch then ends in a contradiction or a model, and no merge is left anything to do: this is
 * DPLL. Like DPLL, it passes over variables that stand only in satisfied constraints.
 */
export class DepthFirst extends Uniform {
  override readonly restarts = false;
  private readonly neighbours = new Neighbours(this.task.encoding, this.domain);

  // biome-ignore lint/correctness/useYield: there is nothing to prepare
  override *nextRound(): Work<number | Verdict> {
    return greatestDepth(this.task) > 0 ? this.task.encoding.variableCount : 'UNKNOWN';
  }

  override next(from: Place): Place {
    const { level } = this.domain;
    if (level >= greatestDepth(this.task)) throw new Outgrown('nesting');
    this.depth = Math.max(this.depth, level + 1);
    let place = super.next(from);
    while (place !== NO_SPLIT && !this.neighbours.matters(place)) place = super.next(place + 1);
    return place;
  }
}
