import type { IntList } from '../../../logic/int-list.ts';
import { type Literal, type Variable, variableOf } from '../../../logic/literal.ts';
import type { Measure } from '../../../trace/events.ts';
import type { Work } from '../meter.ts';

/** A decision heuristic. */
export interface Order {
  readonly measure: Measure;
  /** Runs once, when the clauses are loaded. */
  prepare(): Work;
  /** The literal to decide next (positive, unless the order has a view on signs), NONE or PAUSED. */
  pick(): Literal;
  /** Lists the last pick and its runners-up. It changes nothing. */
  rank(list: Shortlist): void;
  /** The trail is about to be cut to this length. */
  rewind(length: number): void;
}

/** An order that learns from conflicts. */
export interface ConflictOrder extends Order {
  /** Favours the variables of a conflict, which it may reorder. Returns what all scores were then multiplied by. */
  bump(variables: IntList): number;
  /** On the scale where a bump adds 1. */
  scoreOf(variable: Variable): number;
}

const SHORTLIST_LENGTH = 8;

/** The best few candidates, each variable once. */
export class Shortlist {
  readonly entries: { readonly literal: Literal; readonly score: number }[] = [];
  /** Whether the signs are the order's own choice. */
  signed = false;
  /** The id of the clause that the candidates come from, or -1. */
  clause = -1;

  get full(): boolean {
    return this.entries.length === SHORTLIST_LENGTH;
  }

  /** For candidates that come best first. */
  append(literal: Literal, score: number): void {
    this.entries.push({ literal, score });
  }

  wouldTake(score: number): boolean {
    return !this.full || score > this.entries[SHORTLIST_LENGTH - 1].score;
  }

  /** For candidates in any order. Among equal scores the earlier offer wins. */
  offer(literal: Literal, score: number): void {
    const { entries } = this;
    if (!this.wouldTake(score) || entries.some((entry) => variableOf(entry.literal) === variableOf(literal))) return;
    if (this.full) entries.pop();
    entries.splice(entries.findLastIndex((entry) => entry.score >= score) + 1, 0, { literal, score });
  }
}
