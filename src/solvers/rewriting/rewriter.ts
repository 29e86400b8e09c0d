/**
 * The rules that DP and preprocessing share. Each keeps the clauses satisfiable or unsatisfiable as they were, and adds
 * only resolvents, so that every new clause follows from the input.
 */
import type { ClauseEncoding } from '../../logic/encoding.ts';
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, positive, TRUE, type Variable, variableOf } from '../../logic/literal.ts';
import type { EventSink } from '../../trace/events.ts';
import { type Grid, Rewrite, wordsOfGrid } from '../../trace/rewriting.ts';
import { Meter, NONE, type Work } from '../search/meter.ts';
import type { Task } from '../solver.ts';
import { ClauseSet, UNRELATED } from './clause-set.ts';
import { Rebuilder } from './rebuilder.ts';

const NO_CLAUSES = new Int32Array(0);

export interface Limits {
  /** Whether a resolvent is left out if it contains a clause, and not only if it equals one. */
  readonly subsume: boolean;
  /** Subsumption does not look through longer lists of clauses than this. */
  readonly longestList: number;
  /** Asked before each new clause. If true, the elimination is broken off and the set is of no further use. */
  isFull?(): boolean;
}

export class Rewriter {
  readonly set: ClauseSet;
  readonly rebuilder: Rebuilder;
  readonly meter = new Meter();
  /** All the work so far. Unlike the meter it may steer, since it does not depend on the slices. */
  effort = 0;
  /** The empty clause, once there is one. */
  emptyClause = -1;
  isBrokenOff = false;
  private readonly encoding: ClauseEncoding;
  private readonly sink?: EventSink;
  private readonly limits: Limits;
  private readonly units = new IntList();
  private nextUnit = 0;
  /** The clauses from this one on have not been tried for subsumption. */
  private nextToTry = 0;

  constructor({ encoding, sink }: Task, limits: Limits) {
    if (encoding.form !== 'clauses') throw new Error(`Resolution needs clauses, not ${encoding.form} triplets`);
    this.encoding = encoding;
    this.sink = sink;
    this.limits = limits;
    this.set = new ClauseSet(encoding.variableCount, encoding.clauses.literals.length);
    this.rebuilder = new Rebuilder(this.set, this.meter, sink);
  }

  get hasStopped(): boolean {
    return this.emptyClause >= 0 || this.isBrokenOff;
  }

  /** Charges for work, and tells whether it is time to pause. */
  spend(work: number): boolean {
    this.effort += work;
    return this.meter.spend(work);
  }

  /** Takes in the input, and removes its tautologies: resolving on one would leave the pivot in the resolvent. */
  *load(): Work {
    const { count, starts, literals } = this.encoding.clauses;
    const tautologies = new IntList();
    for (let clause = 0; clause < count; clause++) {
      this.add(literals, starts[clause], starts[clause + 1]);
      if (this.set.lastIsTautology) tautologies.push(clause);
      if (this.spend(2 + 2 * (starts[clause + 1] - starts[clause]))) yield;
    }
    if (tautologies.length > 0) yield* this.remove(TRUE, tautologies.view());
  }

  /** The oldest unit clause in the set, or -1. */
  takeUnit(): number {
    while (this.nextUnit < this.units.length) {
      const clause = this.units.items[this.nextUnit++];
      if (this.set.has(clause)) return clause;
    }
    return -1;
  }

  applyUnit(clause: number): Work {
    const [literal] = this.set.literalsOf(clause);
    const holding = this.set.holding(literal);
    const place = holding.indexOf(clause);
    const satisfied = holding.copyWithin(place, place + 1).subarray(0, -1);
    const rows = this.set.holding(negate(literal));
    return this.eliminate(Rewrite.unit, literal, { chosen: false, columns: Int32Array.of(clause), rows, satisfied });
  }

  applyPure(literal: Literal): Work {
    const satisfied = this.set.holding(literal);
    return this.eliminate(Rewrite.pure, literal, { chosen: false, columns: NO_CLAUSES, rows: NO_CLAUSES, satisfied });
  }

  applyResolution(variable: Variable, chosen = false): Work {
    const pivot = positive(variable);
    const [columns, rows] = [this.set.holding(pivot), this.set.holding(negate(pivot))];
    return this.eliminate(Rewrite.pick, pivot, { chosen, columns, rows, satisfied: NO_CLAUSES });
  }

  /** The oldest clause in the set that has not been tried for subsumption, or -1. */
  takeUntried(): number {
    while (this.nextToTry < this.set.numbered) if (this.set.has(this.nextToTry++)) return this.nextToTry - 1;
    return -1;
  }

  /** Removes the clauses that contain this one, and with `strengthens` shortens those that do but for one sign. */
  *subsumeWith(clause: number, strengthens: boolean): Work {
    const { set } = this;
    const size = set.sizeOf(clause);
    let rarest = set.literals.items[set.starts.items[clause]];
    for (let k = set.starts.items[clause]; k < set.starts.items[clause + 1]; k++) {
      const literal = set.literals.items[k];
      if (set.occurrencesOf(variableOf(literal)) < set.occurrencesOf(variableOf(rarest))) rarest = literal;
    }
    if (set.occurrencesOf(variableOf(rarest)) > this.limits.longestList) return;
    const signature = set.signatures.items[clause];
    set.mark(clause);
    for (let sign = 0; sign <= Number(strengthens); sign++) {
      const others = set.holding(rarest ^ sign);
      for (let i = 0; i < others.length && !this.hasStopped; i++) {
        const other = others[i];
        if (other === clause || (signature & ~set.signatures.items[other]) !== 0) continue;
        const flipped = set.compare(other, size);
        if (flipped === NONE) {
          this.note(Rewrite.subsumption, TRUE, other, clause);
          set.remove(other);
        } else if (flipped !== UNRELATED && strengthens) {
          this.strengthen(other, clause, flipped);
          set.mark(clause);
        }
        if (this.spend(set.sizeOf(other))) yield;
      }
      if (this.spend(size + (others.length >> 1))) yield;
    }
  }

  private strengthen(long: number, short: number, literal: Literal): void {
    this.note(Rewrite.strengthening, literal, long, short);
    this.set.resolve(long, short, variableOf(literal));
    this.addResolvent();
    this.set.remove(long);
  }

  private *eliminate(topic: string, pivot: Literal, grid: Grid): Work {
    const { set, sink } = this;
    const { columns, rows } = grid;
    const words = wordsOfGrid(grid);
    sink?.note(topic, pivot, words, words.length);
    for (let row = 0; row < rows.length; row++) {
      for (let column = 0; column < columns.length; column++) {
        const clash = set.resolve(columns[column], rows[row], variableOf(pivot));
        if (clash !== NONE) sink?.note(Rewrite.tautology, clash);
        else this.offerResolvent();
        if (this.hasStopped) return;
        if (this.spend(4 + set.sizeOf(columns[column]) + set.sizeOf(rows[row]))) yield;
      }
    }
    this.rebuilder.remember(pivot, columns, topic === Rewrite.pure);
    yield* this.remove(pivot, words.subarray(words.length - columns.length - rows.length - grid.satisfied.length));
  }

  private offerResolvent(): void {
    const known = this.findKnown();
    if (known >= 0) this.note(Rewrite.redundant, TRUE, known);
    else if (this.set.resolvent.length > 0 && this.limits.isFull?.()) this.isBrokenOff = true;
    else this.addResolvent();
  }

  /** A clause that makes the resolvent needless, or -1. */
  private findKnown(): number {
    const { set } = this;
    const { items, length } = set.resolvent;
    const { subsume, longestList } = this.limits;
    let signature = 0;
    let rarest = items[0];
    for (let k = 0; k < length; k++) {
      signature |= 1 << variableOf(items[k]);
      if (set.counts[items[k]] < set.counts[rarest]) rarest = items[k];
    }
    for (let k = 0; k < length; k++) {
      // An equal clause is in every list, and so in the shortest.
      if ((!subsume && items[k] !== rarest) || set.counts[items[k]] > longestList) continue;
      this.spend(set.counts[items[k]] >> 1);
      const known = set.findWithinResolvent(items[k], signature, subsume ? 1 : length);
      if (known >= 0) return known;
    }
    return -1;
  }

  private addResolvent(): void {
    const { items, length } = this.set.resolvent;
    this.sink?.learn(items, length, 0);
    this.add(items, 0, length);
  }

  private add(literals: Int32Array, from: number, to: number): void {
    const clause = this.set.add(literals, from, to);
    const size = this.set.sizeOf(clause);
    if (size === 1) this.units.push(clause);
    if (size === 0 && this.emptyClause < 0) this.emptyClause = clause;
  }

  private *remove(pivot: Literal, clauses: Int32Array): Work {
    this.sink?.note(Rewrite.removal, pivot, clauses, clauses.length);
    for (let i = 0; i < clauses.length; i++) {
      this.set.remove(clauses[i]);
      if (this.spend(1 + this.set.sizeOf(clauses[i]))) yield;
    }
  }

  private note(topic: string, literal: Literal, ...clauses: number[]): void {
    this.sink?.note(topic, literal, Int32Array.from(clauses), clauses.length);
  }
}
