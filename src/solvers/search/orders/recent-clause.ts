/**
 * BerkMin and clause move-to-front: satisfy the most recent learned clause that is still open, by its best variable
 * under another order. That order decides alone while every learned clause is satisfied.
 */
import type { IntList } from '../../../logic/int-list.ts';
import { type Literal, type Variable, variableOf } from '../../../logic/literal.ts';
import type { Measure } from '../../../trace/events.ts';
import type { Clause } from '../arena.ts';
import { NONE, type Work } from '../meter.ts';
import type { State } from '../state.ts';
import type { ConflictOrder, Shortlist } from './order.ts';

export class RecentClauseOrder implements ConflictOrder {
  private readonly state: State;
  private readonly inner: ConflictOrder;
  /** The field of a clause's header that says how recent it is: ID for when it was learned, USED for its last use. */
  private readonly recency: number;
  private clause: Clause = NONE;
  readonly measure: Measure;

  constructor(state: State, measure: Measure, inner: ConflictOrder, recency: number) {
    this.state = state;
    this.measure = measure;
    this.inner = inner;
    this.recency = recency;
  }

  prepare(): Work {
    return this.inner.prepare();
  }

  pick(): Literal {
    this.clause = this.mostRecentOpenClause();
    if (this.clause === NONE) return this.inner.pick();
    return this.openLiterals().reduce((best, literal) =>
      this.scoreOf(variableOf(literal)) > this.scoreOf(variableOf(best)) ? literal : best,
    );
  }

  rank(list: Shortlist): void {
    if (this.clause === NONE) {
      this.inner.rank(list);
      return;
    }
    list.signed = true;
    list.clause = this.state.arena.idOf(this.clause);
    for (const literal of this.openLiterals()) list.offer(literal, this.scoreOf(variableOf(literal)));
  }

  rewind(length: number): void {
    this.inner.rewind(length);
  }

  bump(variables: IntList): number {
    return this.inner.bump(variables);
  }

  scoreOf(variable: Variable): number {
    return this.inner.scoreOf(variable);
  }

  private mostRecentOpenClause(): Clause {
    const { arena, trail, meter } = this.state;
    const { memory, clauses, inputCount } = arena;
    let best = NONE;
    for (let i = clauses.length - 1; i >= inputCount; i--) {
      const clause = clauses.items[i];
      if (best !== NONE && memory[clause + this.recency] <= memory[best + this.recency]) continue;
      if (!trail.satisfies(clause)) best = clause;
    }
    meter.charge(clauses.length - inputCount);
    return best;
  }

  private openLiterals(): Literal[] {
    const { arena, trail } = this.state;
    return [...arena.literalsOf(this.clause)].filter((literal) => trail.values[literal] === 0);
  }
}
