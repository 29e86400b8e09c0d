import type { Clauses } from '../../logic/clauses.ts';
import type { Assignment } from '../../logic/literal.ts';
import type { EventSink, Verdict } from '../../trace/events.ts';
import { inSlices, Meter, type Work } from '../search/meter.ts';
import { noCounts, type Solver, type Task } from '../solver.ts';

/** What Algorithms B, D and W have in common: their clauses in one array, and a search that pauses between slices. */
export abstract class SlicedSolver implements Solver {
  readonly advance: Solver['advance'];
  readonly counts = noCounts();
  readonly passedOver: number[] = [];
  protected readonly variableCount: number;
  protected readonly clauseCount: number;
  /** Clause c is `cells[starts[c]]` up to `cells[starts[c + 1]]`. No literal repeats, and a tautology has no cells. */
  protected readonly starts: Int32Array;
  protected readonly cells: Int32Array;
  protected readonly sink: EventSink | undefined;
  protected readonly meter = new Meter();
  protected readonly input: Clauses;

  constructor({ encoding, sink }: Task) {
    if (encoding.form !== 'clauses') throw new Error(`A search needs clauses, not ${encoding.form} triplets`);
    this.input = encoding.clauses;
    this.variableCount = encoding.variableCount;
    this.clauseCount = this.input.count;
    this.starts = new Int32Array(this.clauseCount + 1);
    this.cells = new Int32Array(this.input.literals.length);
    this.sink = sink;
    this.advance = inSlices(this.meter, () => this.search(), sink);
  }

  abstract model(): Assignment;

  protected abstract search(): Work<Verdict>;

  /** Fills the cells, and returns the first empty clause if there is one. */
  protected *load(): Work<number | undefined> {
    const { starts, literals } = this.input;
    const lastSeenIn = new Int32Array(2 * this.variableCount + 2).fill(-1);
    let empty: number | undefined;
    for (let clause = 0; clause < this.clauseCount; clause++) {
      let end = this.starts[clause];
      let isTautology = false;
      for (let k = starts[clause]; k < starts[clause + 1]; k++) {
        const literal = literals[k];
        isTautology ||= lastSeenIn[literal ^ 1] === clause;
        if (lastSeenIn[literal] !== clause) this.cells[end++] = literal;
        lastSeenIn[literal] = clause;
      }
      if (end === this.starts[clause]) empty ??= clause;
      this.starts[clause + 1] = isTautology ? this.starts[clause] : end;
      if (this.meter.spend(1 + starts[clause + 1] - starts[clause])) yield;
    }
    return empty;
  }

  protected isTautology(clause: number): boolean {
    return this.starts[clause] === this.starts[clause + 1];
  }
}
