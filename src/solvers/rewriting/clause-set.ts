/**
 * A set of clauses that can be searched by literal. A clause is known by the number that events give it, never changes,
 * and stays readable after it is removed. No literal occurs twice in one.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, positive, type Variable, variableOf } from '../../logic/literal.ts';
import { LiteralLists } from '../search/literal-lists.ts';
import { NONE } from '../search/meter.ts';

/** From `compare`: the first clause does not contain the second in any way. */
export const UNRELATED = -1;

export class ClauseSet {
  /** How many clauses are in the set. */
  size = 0;
  /** By literal: how many clauses in the set hold it. */
  readonly counts: Int32Array;
  /** Clause i is `literals` from `starts[i]` up to `starts[i + 1]`. */
  readonly literals: IntList;
  readonly starts = IntList.from([0]);
  /** By clause: a bit for each of its variables, modulo 32, or 0 once it is removed. */
  readonly signatures = new IntList(256);
  /** What `resolve` left. */
  readonly resolvent = new IntList();
  /** The variables whose counts have changed since `takeTouched` gave them. */
  private readonly touched = new IntList();
  private readonly isTouched: Uint8Array;
  /** Removed clauses stay in these until a list is next asked for. */
  private lists: LiteralLists;
  /** By literal: the `stamp` at which it was last marked. */
  private readonly marks: Float64Array;
  private stamp = 0;

  constructor(variableCount: number, inputLiterals: number) {
    this.literals = new IntList(2 * inputLiterals);
    this.counts = new Int32Array(2 * variableCount + 2);
    this.marks = new Float64Array(this.counts.length);
    this.isTouched = new Uint8Array(variableCount + 1);
    this.lists = new LiteralLists(variableCount, inputLiterals);
  }

  /** How many clauses there have ever been. */
  get numbered(): number {
    return this.signatures.length;
  }

  /** Returns the new clause. Its literals are left marked. */
  add(literals: Int32Array, from: number, to: number): number {
    const clause = this.numbered;
    const stamp = ++this.stamp;
    // The empty clause needs a bit too, so as not to look removed.
    let signature = from === to ? 1 : 0;
    for (let k = from; k < to; k++) {
      const literal = literals[k];
      if (this.marks[literal] === stamp) continue;
      this.marks[literal] = stamp;
      this.literals.push(literal);
      this.lists.push(literal, clause);
      this.count(literal, 1);
      signature |= 1 << variableOf(literal);
    }
    this.starts.push(this.literals.length);
    this.signatures.push(signature);
    this.size++;
    return clause;
  }

  remove(clause: number): void {
    const { starts, literals } = this;
    for (let k = starts.items[clause]; k < starts.items[clause + 1]; k++) this.count(literals.items[k], -1);
    this.signatures.items[clause] = 0;
    this.size--;
  }

  /** Frees the lists, which take more than the clauses do. From then on the clauses can only be read. */
  close(): void {
    this.lists = new LiteralLists(0, 0);
  }

  has(clause: number): boolean {
    return this.signatures.items[clause] !== 0;
  }

  sizeOf(clause: number): number {
    return this.starts.items[clause + 1] - this.starts.items[clause];
  }

  literalsOf(clause: number): Int32Array {
    return this.literals.items.subarray(this.starts.items[clause], this.starts.items[clause + 1]);
  }

  /** The clauses that hold a literal, oldest first, as a copy. */
  holding(literal: Literal): Int32Array {
    const { pool, starts, ends } = this.lists;
    this.sweep(literal);
    return pool.slice(starts[literal], ends[literal]);
  }

  occurrencesOf(variable: Variable): number {
    return this.counts[positive(variable)] + this.counts[positive(variable) + 1];
  }

  pairsOf(variable: Variable): number {
    return this.counts[positive(variable)] * this.counts[positive(variable) + 1];
  }

  /** The variable's literal if it occurs while its negation does not, or NONE. */
  pureLiteralOf(variable: Variable): Literal {
    if (this.pairsOf(variable) > 0 || this.occurrencesOf(variable) === 0) return NONE;
    return positive(variable) + Number(this.counts[positive(variable)] === 0);
  }

  /** A touched variable, or NONE. */
  takeTouched(): Variable {
    const variable = this.touched.length > 0 ? this.touched.pop() : NONE;
    this.isTouched[variable] = 0;
    return variable;
  }

  /**
   * Resolves two clauses that are no tautologies into `resolvent`, whose literals are left marked. If that would be a
   * tautology, it returns a literal that shows it; otherwise NONE.
   */
  resolve(first: number, second: number, pivot: Variable): Literal {
    const { marks, resolvent } = this;
    const starts = this.starts.items;
    const literals = this.literals.items;
    const stamp = ++this.stamp;
    resolvent.length = 0;
    for (let side = 0, clause = first; side < 2; side++, clause = second) {
      for (let k = starts[clause]; k < starts[clause + 1]; k++) {
        const literal = literals[k];
        if (variableOf(literal) === pivot || marks[literal] === stamp) continue;
        if (marks[negate(literal)] === stamp) return negate(literal);
        marks[literal] = stamp;
        resolvent.push(literal);
      }
    }
    return NONE;
  }

  mark(clause: number): void {
    const stamp = ++this.stamp;
    const starts = this.starts.items;
    for (let k = starts[clause]; k < starts[clause + 1]; k++) this.marks[this.literals.items[k]] = stamp;
  }

  /**
   * Whether a clause holds `wanted` of the marked literals. NONE if it does; a literal of its own if it does but for
   * that one's sign; otherwise UNRELATED.
   */
  compare(clause: number, wanted: number): Literal {
    const { marks, stamp } = this;
    const literals = this.literals.items;
    let flipped = NONE;
    let found = 0;
    for (let k = this.starts.items[clause], end = this.starts.items[clause + 1]; k < end; k++) {
      if (marks[literals[k]] === stamp) found++;
      else if (marks[negate(literals[k])] === stamp) {
        if (flipped !== NONE) return UNRELATED;
        flipped = literals[k];
        found++;
      }
    }
    return found === wanted ? flipped : UNRELATED;
  }

  /** Whether the clause that was added last holds a literal and its negation. */
  get lastIsTautology(): boolean {
    const { marks, literals, stamp } = this;
    for (let k = this.starts.items[this.numbered - 1]; k < literals.length; k++) {
      if (marks[negate(literals.items[k])] === stamp) return true;
    }
    return false;
  }

  /** A clause with this literal that is part or all of the resolvent, and has `least` literals or more; or -1. */
  findWithinResolvent(literal: Literal, signature: number, least: number): number {
    const { pool, starts, ends } = this.lists;
    const signatures = this.signatures.items;
    this.sweep(literal);
    for (let i = starts[literal]; i < ends[literal]; i++) {
      const clause = pool[i];
      if ((signatures[clause] & ~signature) !== 0) continue;
      const size = this.sizeOf(clause);
      if (size >= least && this.compare(clause, size) === NONE) return clause;
    }
    return -1;
  }

  /** Drops the removed clauses from a literal's list. */
  private sweep(literal: Literal): void {
    const { pool, starts, ends } = this.lists;
    if (ends[literal] - starts[literal] === this.counts[literal]) return;
    let end = starts[literal];
    for (let i = end; i < ends[literal]; i++) if (this.has(pool[i])) pool[end++] = pool[i];
    ends[literal] = end;
  }

  private count(literal: Literal, change: number): void {
    this.counts[literal] += change;
    const variable = variableOf(literal);
    if (this.isTouched[variable] === 1) return;
    this.isTouched[variable] = 1;
    this.touched.push(variable);
  }
}
