/**
 * Clauses are the nodes of a graph, joined where they share a variable. A cut is a set of variables without which the
 * graph falls into two parts; once they have values, the parts are separate problems. Each part is cut in turn.
 *
 * A part is a range of `row`. A variable that is in no cut yet has all its clauses in one part.
 */
import type { Clauses } from '../../../logic/clauses.ts';
import { IntList } from '../../../logic/int-list.ts';
import { positive, variableOf } from '../../../logic/literal.ts';
import { LiteralLists } from '../literal-lists.ts';
import type { Meter, Work } from '../meter.ts';

export interface Cuts {
  /** Every variable that occurs: first a cut, then all of its first part, then all of its second. */
  readonly variables: Int32Array;
  /** By variable: 1 in the first cut, 2 in the cuts of its parts, and so on. */
  readonly depths: Int32Array;
}

export function findCuts(clauses: Clauses, variableCount: number, meter: Meter): Work<Cuts> {
  return new Bisection(clauses, variableCount, meter).run();
}

class Bisection {
  private readonly clauses: Clauses;
  private readonly meter: Meter;
  /** The clauses of each variable, under its positive literal. */
  private readonly clausesOf: LiteralLists;
  private readonly row: Int32Array;
  private readonly variables = new IntList();
  private readonly depths: Int32Array;
  /** The variables that the last walk met, and the first and last place in the row where each occurs. */
  private readonly met = new IntList();
  private readonly firsts: Int32Array;
  private readonly lasts: Int32Array;
  /** The number of the last walk that reached each clause, and each variable. */
  private readonly clauseWalks: Int32Array;
  private readonly variableWalks: Int32Array;
  private walks = 0;

  constructor(clauses: Clauses, variableCount: number, meter: Meter) {
    this.clauses = clauses;
    this.meter = meter;
    this.clausesOf = new LiteralLists(variableCount, clauses.literals.length);
    this.row = new Int32Array(clauses.count);
    this.clauseWalks = new Int32Array(clauses.count);
    this.depths = new Int32Array(variableCount + 1);
    this.firsts = new Int32Array(variableCount + 1);
    this.lasts = new Int32Array(variableCount + 1);
    this.variableWalks = new Int32Array(variableCount + 1);
  }

  *run(): Work<Cuts> {
    const { count, starts, literals } = this.clauses;
    for (let clause = 0; clause < count; clause++) {
      this.row[clause] = clause;
      for (let k = starts[clause]; k < starts[clause + 1]; k++) this.clausesOf.push(literals[k] & ~1, clause);
      if (this.meter.spend(1 + starts[clause + 1] - starts[clause])) yield;
    }
    if (count > 0) yield* this.bisect(0, count, 1);
    return { variables: this.variables.toArray(), depths: this.depths };
  }

  private *bisect(from: number, to: number, depth: number): Work {
    // The first walk ends at the rim of the graph, and a walk from the rim crosses it in narrow layers.
    yield* this.walk(from, to);
    yield* this.walk(from, to);
    if (this.met.length === 0) return;
    const single = to - from === 1;
    const middle = single ? to : this.narrowest(from, to);
    for (let i = 0; i < this.met.length; i++) {
      const variable = this.met.items[i];
      if (single || (this.firsts[variable] < middle && middle <= this.lasts[variable])) {
        this.depths[variable] = depth;
        this.variables.push(variable);
      }
    }
    if (single) return;
    yield* this.bisect(from, middle, depth + 1);
    yield* this.bisect(middle, to, depth + 1);
  }

  /** Puts the part in breadth-first order, starting from its last clause. */
  private *walk(from: number, to: number): Work {
    const seeds = this.row.slice(from, to);
    this.walks++;
    this.met.length = 0;
    for (let place = from, end = from, seed = seeds.length; place < to; place++) {
      while (place === end) end = this.reach(seeds[--seed], end);
      const clause = this.row[place];
      end = this.spread(place, end);
      if (this.meter.spend(8 * (1 + this.clauses.starts[clause + 1] - this.clauses.starts[clause]))) yield;
    }
  }

  /** Queues the neighbours of the clause at `place`, and returns the new end of the queue. */
  private spread(place: number, queueEnd: number): number {
    const { starts, literals } = this.clauses;
    const { pool, starts: listStarts, ends: listEnds } = this.clausesOf;
    const clause = this.row[place];
    let end = queueEnd;
    for (let k = starts[clause]; k < starts[clause + 1]; k++) {
      const variable = variableOf(literals[k]);
      if (this.depths[variable] !== 0) continue;
      this.lasts[variable] = place;
      if (this.variableWalks[variable] === this.walks) continue;
      this.variableWalks[variable] = this.walks;
      this.firsts[variable] = place;
      this.met.push(variable);
      for (let i = listStarts[positive(variable)]; i < listEnds[positive(variable)]; i++)
        end = this.reach(pool[i], end);
    }
    return end;
  }

  private reach(clause: number, queueEnd: number): number {
    if (this.clauseWalks[clause] === this.walks) return queueEnd;
    this.clauseWalks[clause] = this.walks;
    this.row[queueEnd] = clause;
    return queueEnd + 1;
  }

  /** The place in the part's middle third that the fewest variables span. */
  private narrowest(from: number, to: number): number {
    const changes = new Int32Array(to - from + 1);
    for (let i = 0; i < this.met.length; i++) {
      changes[this.firsts[this.met.items[i]] - from + 1]++;
      changes[this.lasts[this.met.items[i]] - from + 1]--;
    }
    const margin = Math.ceil((to - from) / 3);
    let best = margin;
    let fewest = Infinity;
    for (let place = 1, spanning = 0; place <= to - from - margin; place++) {
      spanning += changes[place];
      if (place >= margin && spanning < fewest) {
        best = place;
        fewest = spanning;
      }
    }
    return from + best;
  }
}
