/** The first part of Algorithm X: rough scores h for all free literals, and by them the variables worth a look. */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, positive, TRUE, type Variable } from '../../logic/literal.ts';
import { KnuthTopic, REAL_TRUTH, Topic, wordFor } from '../../trace/lookahead-notes.ts';
import { BATCH, type Work } from '../search/meter.ts';
import type { State } from './state.ts';
import { ENTRY, U, V } from './timp.ts';

const LEAST_SCORE = 0.1;
const ROUNDS_NEAR_THE_ROOT = 5;
/** Each depth keeps its scores for its children, until they would take more than this. Deeper ones share the last. */
const MOST_SCORES_KEPT = 2 ** 23;

export class Candidates {
  readonly variables = new IntList();
  /** By literal, at the current node. */
  h: Float32Array;
  private readonly state: State;
  private readonly byDepth: Float32Array[] = [];
  private spare: Float32Array;
  private readonly alpha: number;
  private readonly theta: number;
  private reportsScores = false;

  constructor(state: State) {
    this.state = state;
    this.spare = new Float32Array(2 * state.variableCount + 2);
    this.h = this.spare;
    this.alpha = Number(state.settings.alpha);
    this.theta = Number(state.settings.theta);
  }

  ratingOf(variable: Variable): number {
    return this.h[positive(variable)] * this.h[negate(positive(variable))];
  }

  /** Also wipes the free variables' stamps. False if there is nothing to choose, because every clause is true. */
  *choose(): Work<boolean> {
    const { state, variables } = this;
    const { free, participants, meter, depth, settings } = state;
    variables.length = 0;
    for (let i = 0; i < participants.length; i++) {
      if (state.isFree(participants.items[i])) variables.push(participants.items[i]);
      if (meter.spend(1)) yield;
    }
    const participating = variables.length;
    if (participating === 0 && (yield* this.allSatisfied())) return false;
    for (let i = 0; i < free.length; i++) {
      state.val[free.items[i]] = 0;
      if (participating === 0 && state.occurs(free.items[i])) variables.push(free.items[i]);
      if (meter.spend(1)) yield;
    }
    yield* this.score();
    if (depth > 0) yield* this.keepBest(Math.max(Number(settings.c0), Math.floor(Number(settings.c1) / depth)));
    yield* this.report(participating);
    return true;
  }

  private *allSatisfied(): Work<boolean> {
    const { free, bimp, timp, val, meter } = this.state;
    for (let i = 0; i < 2 * free.length; i++) {
      const literal = positive(free.items[i >> 1]) + (i & 1);
      if (timp.ends[literal] > timp.starts[literal]) return false;
      for (let at = bimp.starts[literal]; at < bimp.ends[literal]; at += 2)
        if (val[bimp.pool[at] >> 1] < REAL_TRUTH) return false;
      if (meter.spend(1 + bimp.ends[literal] - bimp.starts[literal])) yield;
    }
    return true;
  }

  private *score(): Work {
    const { byDepth } = this;
    const { depth } = this.state;
    const slotOf = (at: number): number => Math.min(at, Math.floor(MOST_SCORES_KEPT / this.spare.length));
    const slot = slotOf(depth);
    byDepth[slot] ??= new Float32Array(this.spare.length);
    let from = depth <= 1 ? byDepth[slot].fill(1) : byDepth[slotOf(depth - 1)];
    for (let round = depth <= 1 ? ROUNDS_NEAR_THE_ROOT : 1; round > 0; round--) {
      this.reportsScores = round === 1 && this.state.sink?.fine === true;
      yield* this.refine(from, this.spare);
      from = this.spare;
      this.spare = byDepth[slot];
      byDepth[slot] = from;
    }
    this.h = from;
  }

  private *refine(from: Float32Array, to: Float32Array): Work {
    const { free, meter } = this.state;
    let sum = 0;
    for (let i = 0; i < free.length; i++) sum += from[2 * free.items[i]] + from[2 * free.items[i] + 1];
    // Depths that share their scores may find none for a variable that has become free again.
    const mean = Math.max(sum / (2 * free.length), LEAST_SCORE);
    for (let i = 0; i < free.length; i++) {
      const literal = positive(free.items[i]);
      to[literal] = this.refined(literal, from, mean);
      to[negate(literal)] = this.refined(negate(literal), from, mean);
      if (meter.spent) yield;
    }
  }

  private refined(literal: Literal, h: Float32Array, mean: number): number {
    const { bimp, timp, val, meter } = this.state;
    const { pool } = bimp;
    const { entries } = timp;
    let [binary, ternary] = [0, 0];
    for (let at = bimp.starts[literal], end = bimp.ends[literal]; at < end; at += 2)
      if (val[pool[at] >> 1] < REAL_TRUTH) binary += h[pool[at]];
    for (let at = timp.starts[literal], end = timp.ends[literal]; at < end; at += ENTRY)
      ternary += h[entries[at + U]] * h[entries[at + V]];
    meter.charge(1 + ((bimp.ends[literal] - bimp.starts[literal] + timp.ends[literal] - timp.starts[literal]) >> 2));
    const score = Math.min(this.theta, LEAST_SCORE + (this.alpha * binary) / mean + ternary / (mean * mean));
    if (this.reportsScores) this.state.reporter?.amounts(KnuthTopic.roughScore, literal, score, binary, ternary, mean);
    return score;
  }

  /** Cutting at the mean first leaves few to sort. */
  private *keepBest(most: number): Work {
    const { variables } = this;
    const { items } = variables;
    for (let before = 0; variables.length >= 2 * most && variables.length !== before; ) {
      before = variables.length;
      let sum = 0;
      for (let i = 0; i < before; i++) sum += this.ratingOf(items[i]);
      // Rounding could lift the mean of equal ratings above them all.
      const mean = (sum / before) * (1 - 1e-9);
      variables.length = 0;
      for (let i = 0; i < before; i++) if (this.ratingOf(items[i]) >= mean) variables.push(items[i]);
      if (this.state.meter.spend(before)) yield;
    }
    if (variables.length <= most) return;
    // Equal ratings may leave many. Each sort takes the best so far and one batch, which is moved up beside them.
    const byRating = (a: Variable, b: Variable): number => this.ratingOf(b) - this.ratingOf(a) || a - b;
    for (let from = most; from < variables.length; from += BATCH) {
      const count = Math.min(BATCH, variables.length - from);
      items.copyWithin(most, from, from + count);
      items.subarray(0, most + count).sort(byRating);
      if (this.state.meter.spend(10 * (most + count))) yield;
    }
    variables.length = most;
  }

  private *report(participating: number): Work {
    const { reporter, free, meter } = this.state;
    if (!reporter) return;
    reporter.words.push(free.length);
    reporter.words.push(participating);
    for (const variable of this.variables.view()) {
      reporter.words.push(variable);
      reporter.words.push(wordFor(this.h[positive(variable)]));
      reporter.words.push(wordFor(this.h[negate(positive(variable))]));
      if (meter.spend(4)) yield;
    }
    reporter.send(Topic.candidates, TRUE);
  }
}
