/**
 * Nonuniform depth: each round explores one random neighbourhood, a few of its variables deeply and many shallowly.
 * A branch splits only on variables later in the sequence, so no set of assumptions is tried twice.
 *
 * Circuits fall to many shallow rounds, and puzzles to one deep round. So two series of rounds share the work equally,
 * each with a depth level of its own, and a round that has used up its share opens no more splits.
 */
import { type Literal, positive, TRUE } from '../../../logic/literal.ts';
import type { Verdict } from '../../../trace/events.ts';
import { packLists } from '../../../trace/inference.ts';
import { depthInEnvelope, Topic } from '../../../trace/saturation-asides.ts';
import type { Work } from '../../search/meter.ts';
import type { Task } from '../../solver.ts';
import { isOpen } from '../domain.ts';
import type { PartitionDomain } from '../domains/partition-domain.ts';
import { NO_SPLIT, type Place, type Plan } from '../plan.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { greatestDepth } from './uniform.ts';

const MOST_REPORTED = 64;
/** How many variables a round takes. */
const LENGTH = { least: 10, perDepth: 4 };
/** A round may do this much work, plus this share of all the work before it. */
const ALLOWANCE = { work: 20_000, share: 0.3 };

interface Series {
  /** The greatest depth at a depth level. */
  readonly heightAt: (level: number) => number;
  readonly spread: number;
  level: number;
  /** Whether its last round found anything. */
  progress?: boolean;
  work: number;
}

export class Nonuniform implements Plan {
  depth = 0;
  readonly restarts = false;
  private readonly task: Task;
  private readonly domain: PartitionDomain;
  private readonly neighbourhood: Neighbourhood;
  private readonly slow: Series;
  private readonly quick: Series;
  private current?: Series;
  private chosen = 0;
  private roundStart = 0;
  private roundEnd = 0;

  constructor(task: Task, domain: PartitionDomain) {
    const { variableCount } = task.encoding;
    this.task = task;
    this.domain = domain;
    this.neighbourhood = new Neighbourhood(task, domain);
    // The slow series stays at each depth for long enough to have been nearly everywhere.
    const levelsPerDepth = 1 + variableCount / 4;
    this.slow = { heightAt: (level) => 1 + Math.floor(level / levelsPerDepth), spread: 1, level: 0, work: 0 };
    this.quick = { heightAt: (level) => 2 ** (level + 1), spread: 0.1, level: 0, work: 0 };
  }

  /** A measure of time that depends on nothing but the search. */
  private get work(): number {
    const { visits, dilemmas, propagations } = this.domain.counts;
    return visits + propagations + 10 * (dilemmas + this.chosen);
  }

  *nextRound(progress: boolean): Work<number | Verdict> {
    const { slow, quick, neighbourhood } = this;
    const most = Math.min(greatestDepth(this.task), this.task.encoding.variableCount);
    if (this.current) this.close(this.current, progress, most);
    if (slow.heightAt(slow.level) > greatestDepth(this.task)) return 'UNKNOWN';
    const series = slow.work <= quick.work ? slow : quick;
    this.current = series;
    this.depth = Math.min(series.heightAt(series.level), most);
    this.roundStart = this.work;

    // The envelope: one variable at each depth from the greatest down, and a tail of many at depth 1.
    yield* neighbourhood.choose(LENGTH.least + LENGTH.perDepth * this.depth, series.spread);
    const { sequence } = neighbourhood;
    this.chosen += sequence.length;
    this.roundEnd = this.work + ALLOWANCE.work + ALLOWANCE.share * this.work;
    const { sink } = this.task;
    if (sink) {
      const head = [series.level, Number(series === quick), this.depth, sequence.length];
      const words = packLists([head, Array.from(sequence.view().subarray(0, MOST_REPORTED))]);
      sink.aside(Topic.envelope, words, words.length);
    }
    return this.depth;
  }

  next(from: Place): Place {
    const { domain } = this;
    const { sequence } = this.neighbourhood;
    if (this.work > this.roundEnd) return NO_SPLIT;
    for (let place = from; place <= sequence.length; place++) {
      domain.meter.charge(1);
      if (isOpen(domain, sequence.items[place - 1])) return place;
    }
    return NO_SPLIT;
  }

  left(place: Place): Literal {
    return positive(this.neighbourhood.sequence.items[place - 1]);
  }

  right(): Literal {
    return TRUE;
  }

  depthOf(place: Place): number {
    return depthInEnvelope(this.depth, place);
  }

  /** The level falls after two rounds that found something, and rises after two that did not, or one that ran out. */
  private close(series: Series, found: boolean, most: number): void {
    const ranOut = this.work > this.roundEnd;
    const mayRise = series === this.slow || series.heightAt(series.level) < most;
    if (ranOut || (!found && series.progress === false)) series.level += Number(mayRise);
    else if (found && series.progress) series.level = Math.max(series.level - 1, 0);
    series.progress = found;
    series.work += this.work - this.roundStart;
  }
}
