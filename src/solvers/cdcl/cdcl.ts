/**
 * Conflict-driven clause learning. Every conflict above level 0 leaves a clause that follows from the input, and the
 * search jumps back to the lowest level at which that clause is unit. Decisions wait until propagation is done.
 */

import type { IntList } from '../../logic/int-list.ts';
import { MOST_BUMPS_REPORTED, type Verdict } from '../../trace/events.ts';
import { Preprocessed } from '../rewriting/preprocess.ts';
import { NONE, PAUSED, type Work } from '../search/meter.ts';
import type { ConflictOrder } from '../search/orders/order.ts';
import { createPhase, type Phase } from '../search/phases.ts';
import { createRestarts, type Restarts } from '../search/restarts.ts';
import { Search } from '../search/search.ts';
import type { CreateSolver, Task } from '../solver.ts';
import { Analysis } from './analysis.ts';
import { Modes } from './modes.ts';
import { Reducer } from './reduce.ts';
import { TargetPhase } from './target.ts';
import { Walker } from './walk.ts';

export const createCdcl: CreateSolver = (task) =>
  task.settings.preprocess === 'true' ? new Preprocessed(task, (left) => new Cdcl(left)) : new Cdcl(task);

class Cdcl extends Search {
  protected readonly phase: Phase;
  protected readonly restarts: Restarts;
  private readonly target: TargetPhase | undefined;
  private readonly analysis: Analysis;
  private readonly reducer: Reducer | undefined;

  constructor(task: Task) {
    super(task, true);
    const { settings } = task;
    this.restarts = settings.restarts === 'modes' ? new Modes(settings) : createRestarts(settings);
    if (settings.phase === 'target') this.target = new TargetPhase(this.state, this.restarts);
    if (settings.phase === 'walk') this.target = new TargetPhase(this.state, this.restarts, new Walker(this.state));
    this.phase = this.target ?? createPhase(this.state, settings.phase);
    this.analysis = new Analysis(this.state, settings);
    this.reducer = settings.reduce === 'false' ? undefined : new Reducer(this.state, this.propagator, settings);
  }

  protected *search(): Work<Verdict> {
    const falseFromTheStart = yield* this.start();
    if (falseFromTheStart !== NONE) {
      this.reportConflict(falseFromTheStart);
      return 'UNSAT';
    }

    for (;;) {
      const conflict = this.propagator.propagate();
      if (conflict === PAUSED) {
        yield;
      } else if (conflict !== NONE) {
        this.reportConflict(conflict);
        if (this.state.trail.level === 0) return 'UNSAT';
        yield* this.analysis.analyze(conflict);
        this.learnAndJump();
      } else if (this.restarts.due) {
        this.restart();
        if (this.target) yield* this.target.onRestart();
      } else if (this.reducer?.due) {
        yield* this.reducer.reduce();
      } else {
        const pick = this.order.pick();
        if (pick === NONE) return 'SAT';
        if (pick === PAUSED) yield;
        else this.decide(pick);
      }
    }
  }

  private learnAndJump(): void {
    const { arena, trail, counts, sink } = this.state;
    const { learned, glue, jumpLevel } = this.analysis;
    if ('bump' in this.order) this.bump(this.order);
    this.restarts.onConflict(glue);
    this.target?.onConflict();

    const clause = arena.add(learned, glue, counts.conflicts);
    sink?.learn(learned.items, learned.length, glue);
    this.jump(jumpLevel);
    this.propagator.attach(clause);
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
