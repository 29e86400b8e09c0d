import { type Literal, positive, TRUE } from '../../../logic/literal.ts';
import type { Verdict } from '../../../trace/events.ts';
import type { Work } from '../../search/meter.ts';
import type { Task } from '../../solver.ts';
import { type Domain, isOpen } from '../domain.ts';
import { NO_SPLIT, type Place, type Plan } from '../plan.ts';

export const greatestDepth = ({ settings }: Task): number =>
  settings['max-depth'] === 'none' ? Number.POSITIVE_INFINITY : Number(settings['max-depth']);

/**
 * k = 1, 2, 3, …, with every split at every depth. With n variables, place n·j + i is variable i against variable j, and
 * variable 0 is the constant. So the variables come first, and with `split=pairs` the pairs follow.
 */
export class Uniform implements Plan {
  depth = 0;
  readonly restarts: boolean = true;
  protected readonly task: Task;
  protected readonly domain: Domain;
  private readonly count: number;
  private readonly pairs: boolean;

  constructor(task: Task, domain: Domain) {
    this.task = task;
    this.domain = domain;
    this.count = task.encoding.variableCount;
    this.pairs = task.settings.split === 'pairs';
  }

  // biome-ignore lint/correctness/useYield: there is nothing to prepare
  *nextRound(): Work<number | Verdict> {
    return this.depth < greatestDepth(this.task) ? ++this.depth : 'UNKNOWN';
  }

  next(from: Place): Place {
    const { domain, count } = this;
    for (let variable = from; variable <= count; variable++) {
      domain.meter.charge(1);
      if (isOpen(domain, variable)) return variable;
    }
    return this.pairs ? this.nextPair(Math.max(from, count + 1)) : NO_SPLIT;
  }

  left(place: Place): Literal {
    return positive(place <= this.count ? place : Math.floor((place - 1) / this.count));
  }

  right(place: Place): Literal {
    return place <= this.count ? TRUE : positive(((place - 1) % this.count) + 1);
  }

  depthOf(): number {
    return Number.POSITIVE_INFINITY;
  }

  /** One pair for every two open classes: their representatives. */
  private nextPair(from: Place): Place {
    const { domain, count } = this;
    const leads = (variable: number): boolean => domain.find(positive(variable)) === positive(variable);
    for (let j = Math.floor((from - 1) / count); j < count; j++) {
      if (!leads(j)) continue;
      for (let i = Math.max(j + 1, from - j * count); i <= count; i++) {
        domain.meter.charge(1);
        if (leads(i)) return j * count + i;
      }
    }
    return NO_SPLIT;
  }
}
