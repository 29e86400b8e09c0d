/** Puts CDCL together from its settings. `learner.ts` has its loop. */
import type { Literal } from '../../logic/literal.ts';
import type { Verdict } from '../../trace/events.ts';
import { Preprocessed } from '../rewriting/preprocess.ts';
import { NONE, type Work } from '../search/meter.ts';
import { createPhase, type Phase } from '../search/phases.ts';
import { createRestarts } from '../search/restarts.ts';
import { Search } from '../search/search.ts';
import type { CreateSolver, Task } from '../solver.ts';
import { Learner } from './learner.ts';
import { Modes } from './modes.ts';
import { TargetPhase } from './target.ts';
import { Walker } from './walk.ts';

export const createCdcl: CreateSolver = (task) =>
  task.settings.preprocess === 'true' ? new Preprocessed(task, (left) => new Cdcl(left)) : new Cdcl(task);

class Cdcl extends Search {
  protected readonly phase: Phase;
  private readonly learner: Learner;

  constructor(task: Task) {
    super(task, true);
    const { settings } = task;
    const { state, propagator, order } = this;
    const restarts = settings.restarts === 'modes' ? new Modes(settings) : createRestarts(settings);
    const walker = settings.phase === 'walk' ? new Walker(state) : undefined;
    const target = walker || settings.phase === 'target' ? new TargetPhase(state, restarts, walker) : undefined;
    const decide = (pick: Literal): void => this.decide(pick);
    this.phase = target ?? createPhase(state, settings.phase);
    this.learner = new Learner(state, settings, { propagator, order, restarts, target, decide });
  }

  protected *search(): Work<Verdict> {
    const falseFromTheStart = yield* this.start();
    if (falseFromTheStart === NONE) return (yield* this.learner.search()) as Verdict;
    this.state.reportConflict(falseFromTheStart);
    return 'UNSAT';
  }
}
