/** Knuth's Algorithm B: the variables in order, and no unit rule. A value fails when a watch has nowhere to go. */
import type { Variable } from '../../logic/literal.ts';
import { END } from '../../logic/watch-chains.ts';
import type { Verdict } from '../../trace/events.ts';
import type { Work } from '../search/meter.ts';
import type { CreateSolver } from '../solver.ts';
import { OneWatch, UNFINISHED } from './one-watch.ts';

export const createAlgorithmB: CreateSolver = (task) => new AlgorithmB(task);

class AlgorithmB extends OneWatch {
  /** All variables below it have values. Without the user's choices, it is the depth plus one. */
  private lowest: Variable = 1;

  protected *search(): Work<Verdict> {
    if (!(yield* this.start())) return 'UNSAT';
    while (this.deepest < this.variableCount) {
      while (this.hasValue(this.lowest)) this.lowest++;
      this.branch(this.lowest);
      for (let stuck = this.moveWatches(); stuck !== END; stuck = this.moveWatches()) {
        if (stuck !== UNFINISHED) {
          this.reportConflict(stuck);
          if (!this.backtrack()) return 'UNSAT';
        }
        if (this.meter.spent) yield;
      }
      if (this.meter.spend(4)) yield;
    }
    return 'SAT';
  }

  protected wake(variable: Variable): boolean {
    if (!this.hasValue(variable)) this.lowest = Math.min(this.lowest, variable);
    return false;
  }
}
