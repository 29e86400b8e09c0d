/**
 * Conflict-driven clause learning. Every conflict above level 0 leaves a clause that follows from the input, and the
 * search jumps back to the lowest level at which that clause is unit. Decisions wait until propagation is done.
 */

import type { IntList } from '../../logic/int-list.ts';
import type { Literal } from '../../logic/literal.ts';
import { MOST_BUMPS_REPORTED, type Verdict } from '../../trace/events.ts';
import { backtrack } from '../search/backtrack.ts';
import { NONE, PAUSED, type Work } from '../search/meter.ts';
import type { ConflictOrder, Order } from '../search/orders/order.ts';
import type { Propagator } from '../search/propagation/propagator.ts';
import type { Restarts } from '../search/restarts.ts';
import type { State } from '../search/state.ts';
import type { Settings } from '../solver.ts';
import { Analysis } from './analysis.ts';
import { Reducer } from './reduce.ts';
import type { TargetPhase } from './target.ts';

interface Parts {
  readonly propagator: Propagator;
  readonly order: Order | ConflictOrder;
  readonly restarts: Restarts;
  readonly target?: TargetPhase;
  /** Opens a level, given the order's pick. */
  decide(pick: Literal): void;
}

/** The loop of CDCL, and of the dives in Stålmarck's alternating search. */
export class Learner {
  private readonly state: State;
  private readonly parts: Parts;
  private readonly analysis: Analysis;
  private readonly reducer: Reducer | undefined;

  constructor(state: State, settings: Settings, parts: Parts) {
    this.state = state;
    this.parts = parts;
    this.analysis = new Analysis(state, settings);
    this.reducer = settings.reduce === 'false' ? undefined : new Reducer(state, parts.propagator, settings);
  }

  /** Ends with a verdict, or at the first restart once there have been `untilConflict` conflicts in all. */
  *search(untilConflict = Number.POSITIVE_INFINITY): Work<Verdict | undefined> {
    const { propagator, order, restarts, target, decide } = this.parts;
    const { arena, trail, counts, sink } = this.state;
    for (;;) {
      const conflict = propagator.propagate();
      if (conflict === PAUSED) {
        yield;
      } else if (conflict !== NONE) {
        this.state.reportConflict(conflict);
        if (trail.level === 0) return 'UNSAT';
        if (arena.learnedWords > this.state.mostLearnedWords) return 'UNKNOWN';
        yield* this.analysis.analyze(conflict);
        this.learnAndJump();
      } else if (restarts.due) {
        const next = restarts.next();
        counts.restarts++;
        backtrack(this.state, propagator, order, 0);
        sink?.restart(0, next);
        if (counts.conflicts >= untilConflict) return undefined;
        if (target) yield* target.onRestart();
      } else if (this.reducer?.due) {
        yield* this.reducer.reduce();
      } else {
        const pick = order.pick();
        if (pick === NONE) return 'SAT';
        if (pick === PAUSED) yield;
        else decide(pick);
      }
    }
  }

  private learnAndJump(): void {
    const { propagator, order, restarts, target } = this.parts;
    const { arena, trail, counts, sink } = this.state;
    const { learned, glue, jumpLevel } = this.analysis;
    if ('bump' in order) this.bump(order);
    restarts.onConflict(glue);
    target?.onConflict();

    const clause = arena.add(learned, glue, counts.conflicts);
    sink?.learn(learned.items, learned.length, glue);
    backtrack(this.state, propagator, order, jumpLevel);
    sink?.jump(jumpLevel);
    propagator.attach(clause);
    trail.derive(learned.items[0], clause);
  }

  private bump(order: ConflictOrder): void {
    const { involved } = this.analysis;
    const { sink } = this.state;
    const variables = sink?.wantsScores ? firstScores(order, involved) : undefined;
    const decay = order.bump(involved);
    if (!variables) return;
    for (const entry of variables) entry.after = order.scoreOf(entry.variable);
    sink?.bump({ measure: order.measure, variables, total: involved.length, decay });
  }
}

function firstScores(order: ConflictOrder, involved: IntList): { variable: number; before: number; after: number }[] {
  const scores = [];
  for (let i = 0; i < Math.min(involved.length, MOST_BUMPS_REPORTED); i++)
    scores.push({ variable: involved.items[i], before: order.scoreOf(involved.items[i]), after: 0 });
  return scores;
}
