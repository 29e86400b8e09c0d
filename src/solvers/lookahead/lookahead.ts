/** DPLL with lookahead. Each level begins with a decision, or with a flip, whose other value has failed. */
import { negate } from '../../logic/literal.ts';
import { Opening, type Verdict } from '../../trace/events.ts';
import { Topic } from '../../trace/lookahead-notes.ts';
import type { Work } from '../search/meter.ts';
import type { CreateSolver } from '../solver.ts';
import { Prober } from './prober.ts';

export const createLookahead: CreateSolver = (task) => new Lookahead(task);

class Lookahead extends Prober {
  /** The decisions whose other value is still to be tried. */
  private readonly untried: { level: number; number: number }[] = [];

  protected *search(): Work<Verdict> {
    const { trail, sink } = this.state;
    if (!(yield* this.prepare())) return 'UNSAT';
    for (;;) {
      const outcome = yield* this.examineNode();
      if (outcome === 'satisfied') return 'SAT';
      if (outcome !== 'refuted') {
        if (sink) this.note(Topic.choice, outcome, this.amountsOf(outcome));
        this.decide(outcome);
        this.untried.push({ level: trail.level, number: this.counts.decisions });
        continue;
      }
      const latest = this.untried.pop();
      if (!latest) return 'UNSAT';
      const decision = trail.assumptionOf(latest.level);
      this.jump(latest.level - 1);
      sink?.aside(Topic.flipped, Int32Array.of(latest.number), 1);
      trail.assume(negate(decision), Opening.flip);
    }
  }
}
