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

/** The best few candidates, each variable once, and the best first. */
export class Shortlist {
  readonly literals = new Int32Array(SHORTLIST_LENGTH);
  readonly scores = new Float64Array(SHORTLIST_LENGTH);
  length = 0;
  /** Whether the signs are the order's own choice. */
  signed = false;
  /** The id of the clause that the candidates come from, or -1. */
  clause = -1;

  get full(): boolean {
    return this.length === SHORTLIST_LENGTH;
  }

  /** For candidates that come best first. */
  append(literal: Literal, score: number): void {
    this.literals[this.length] = literal;
    this.scores[this.length++] = score;
  }

  wouldTake(score: number): boolean {
    return this.length < SHORTLIST_LENGTH || score > this.scores[SHORTLIST_LENGTH - 1];
  }

  /** For candidates in any order. Among equal scores the earlier offer wins. */
  offer(literal: Literal, score: number): void {
    const { literals, scores } = this;
    if (!this.wouldTake(score)) return;
    for (let i = 0; i < this.length; i++) if (variableOf(literals[i]) === variableOf(literal)) return;
    let place = this.length < SHORTLIST_LENGTH ? this.length++ : SHORTLIST_LENGTH - 1;
    for (; place > 0 && scores[place - 1] < score; place--) {
      literals[place] = literals[place - 1];
      scores[place] = scores[place - 1];
    }
    literals[place] = literal;
    scores[place] = score;
  }
}
