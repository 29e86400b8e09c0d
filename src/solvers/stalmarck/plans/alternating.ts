/**
 * Rounds of 1-saturation take turns with dives. A dive is depth-first search with conflict analysis, which is CDCL.
 * Its clauses make the next round's branches propagate further, and its activities tell that round where to split.
 */
import { type Literal, positive, TRUE } from '../../../logic/literal.ts';
import { CHOSEN, Opening, type Verdict } from '../../../trace/events.ts';
import { Learner } from '../../cdcl/learner.ts';
import type { Work } from '../../search/meter.ts';
import { ActivityOrder } from '../../search/orders/activity.ts';
import { savedLiteral } from '../../search/phases.ts';
import { luby, Schedule } from '../../search/restarts.ts';
import type { Task } from '../../solver.ts';
import type { Chooser } from '../chooser.ts';
import { Outgrown } from '../domain.ts';
import type { TrailDomain } from '../domains/trail-domain.ts';
import { NO_SPLIT, type Place, type Plan } from '../plan.ts';
import { greatestDepth } from './uniform.ts';

const LEARNING = { cut: 'first-uip', minimize: 'true', reduce: 'tiers', 'reduce-unit': '1000' };
const DECAY = { factor: 0.92, period: 1 };
const RESTART_UNIT = 64;
/** The conflicts of the first dive, and by what factor each is longer than the last. */
const DIVE = { conflicts: 100, growth: 1.5 };
/** A round may make this many visits, plus this share of the last dive's, plus this many for each fact that it finds. */
const ROUND = { visits: 5000, share: 0.1, reward: 200 };

export class Alternating implements Plan {
  depth?: number = 0;
  readonly restarts = false;
  private readonly task: Task;
  private readonly domain: TrailDomain;
  private readonly chooser: Chooser;
  private readonly order: ActivityOrder;
  private readonly learner: Learner;
  private diveLength = DIVE.conflicts;
  private sequence: Int32Array = new Int32Array(0);
  /** The count of visits at which the round ends if it finds nothing, and the length of the trail when it began. */
  private roundEnd = 0;
  private knownBefore = 0;

  constructor(task: Task, domain: TrailDomain, chooser: Chooser) {
    const { state, propagator } = domain;
    this.task = task;
    this.domain = domain;
    this.chooser = chooser;
    this.order = new ActivityOrder(state, DECAY);
    this.learner = new Learner(state, LEARNING, {
      propagator,
      order: this.order,
      restarts: new Schedule(luby(RESTART_UNIT)),
      decide: (pick) => this.decide(pick),
    });
  }

  *nextRound(): Work<number | Verdict> {
    const { counts, trail } = this.domain.state;
    if ((this.depth ?? 0) >= greatestDepth(this.task)) return 'UNKNOWN';
    const visitsBefore = counts.visits;
    // A dive knows no limit on depth.
    this.depth = this.depth === 0 ? 1 : undefined;
    const verdict = this.depth === 1 ? yield* this.order.prepare() : yield* this.dive();
    if (verdict) return verdict;
    this.sequence = this.order.roughRanking();
    this.roundEnd = counts.visits + ROUND.visits + ROUND.share * (counts.visits - visitsBefore);
    this.knownBefore = trail.length;
    return 1;
  }

  next(from: Place): Place {
    const { state } = this.domain;
    if (state.counts.visits > this.roundEnd + ROUND.reward * (state.trail.length - this.knownBefore)) return NO_SPLIT;
    for (let place = from; place <= this.sequence.length; place++) {
      if (state.isCandidate(this.sequence[place - 1])) return place;
    }
    return NO_SPLIT;
  }

  left(place: Place): Literal {
    return positive(this.sequence[place - 1]);
  }

  right(): Literal {
    return TRUE;
  }

  depthOf(): number {
    return 1;
  }

  /** Ends with a verdict, or on level 0 with everything propagated. */
  private *dive(): Work<Verdict | undefined> {
    const verdict = yield* this.learner.search(this.domain.counts.conflicts + this.diveLength);
    if (verdict === 'UNKNOWN') throw new Outgrown('learned');
    this.diveLength *= DIVE.growth;
    return verdict;
  }

  private decide(pick: Literal): void {
    const { state } = this.domain;
    const chosen = this.chooser.take(this.domain);
    state.counts.decisions++;
    state.trail.assume(chosen ?? savedLiteral(state, pick), Opening.decision | (chosen === undefined ? 0 : CHOSEN));
  }
}
