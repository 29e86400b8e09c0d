import { Parts } from '../explain/structure/parts.ts';
import { Structure } from '../explain/structure/structure.ts';
import { tseitin } from '../logic/encode/tseitin.ts';
import type { Encoding } from '../logic/encoding.ts';
import { Meter, type Work } from '../solvers/search/meter.ts';
import { findCuts } from '../solvers/search/orders/cuts.ts';

const SLICE = 200_000;

/** Finds the cuts that `order=cuts` would use, a slice at a time. Triplets stand for their Tseitin clauses. */
export class StructureFinder {
  private readonly meter = new Meter();
  private readonly finding: Work<Structure>;
  private found?: Structure;

  constructor(encoding: Encoding) {
    this.finding = this.find(encoding);
  }

  /** Undefined if about `milliseconds` were not enough to finish. */
  advance(milliseconds: number): Structure | undefined {
    for (const started = performance.now(); !this.found && performance.now() - started < milliseconds; ) {
      this.meter.refill(SLICE);
      const slice = this.finding.next();
      if (slice.done) this.found = slice.value;
    }
    return this.found;
  }

  private *find(encoding: Encoding): Work<Structure> {
    const { clauses } = encoding.form === 'clauses' ? encoding : tseitin(encoding);
    const { variables, depths } = yield* findCuts(clauses, encoding.variableCount, this.meter);
    return new Structure(new Parts(clauses, variables, depths));
  }
}
