/**
 * Knuth's Algorithm D: B with unit detection. The active ring holds the variables that have no value and are watched.
 * A clause is unit only if it watches such a variable, and once there are none, every clause watches a true literal.
 * A move is made only when its opposite is no unit, so its watches can always move.
 */
import { type Literal, negate, positive, TRUE, type Variable } from '../../logic/literal.ts';
import { END } from '../../logic/watch-chains.ts';
import type { Verdict } from '../../trace/events.ts';
import { KnuthTopic } from '../../trace/knuth-notes.ts';
import type { Work } from '../search/meter.ts';
import type { CreateSolver } from '../solver.ts';
import { FORCED, OneWatch, UNFINISHED } from './one-watch.ts';

export const createAlgorithmD: CreateSolver = (task) => new AlgorithmD(task);

class AlgorithmD extends OneWatch {
  protected *search(): Work<Verdict> {
    const { ring, meter, sink } = this;
    if (!(yield* this.start())) return 'UNSAT';
    while (ring.size > 0) {
      let variable = ring.head;
      let [forTrue, forFalse] = [END, END];
      do {
        forTrue = this.unitClauseOf(positive(variable));
        forFalse = this.unitClauseOf(negate(positive(variable)));
        if (forTrue !== END || forFalse !== END) break;
        if (sink?.fine) this.reportScan(positive(variable));
        variable = ring.next[variable];
        if (meter.spend(1)) yield;
      } while (variable !== ring.head);

      if (forTrue !== END) this.force(positive(variable), forTrue);
      else if (forFalse !== END) this.force(negate(positive(variable)), forFalse);
      else {
        this.reportScan(TRUE);
        this.branch(ring.head);
      }
      // Knuth sets neither value here. Setting one and taking it back leaves the ring just as he does.
      if (forTrue !== END && forFalse !== END) {
        this.reportConflict(forFalse);
        if (!this.backtrack()) return 'UNSAT';
      }
      while (this.moveWatches() === UNFINISHED) yield;
      if (meter.spend(4)) yield;
    }
    return 'SAT';
  }

  /** A clause that watches the literal and has all its others false, or END. */
  private unitClauseOf(literal: Literal): number {
    let clause = this.watches.first[literal];
    while (clause !== END && this.replacementIn(clause) !== END) clause = this.watches.link[clause];
    return clause;
  }

  private force(literal: Literal, clause: number): void {
    this.descend(literal, FORCED);
    this.counts.propagations++;
    this.sink?.derive(literal, clause);
  }

  private reportScan(literal: Literal): void {
    this.snapshotIfDue();
    this.sink?.note(KnuthTopic.scan, literal);
  }

  protected wake(variable: Variable): boolean {
    const { ring, watches } = this;
    if (this.hasValue(variable) || ring.has(variable)) return false;
    if (!watches.isWatched(positive(variable)) && !watches.isWatched(negate(positive(variable)))) return false;
    ring.insert(variable);
    return true;
  }
}
