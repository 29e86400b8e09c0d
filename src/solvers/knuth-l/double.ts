/**
 * Algorithm Y: with one literal held at a high degree, goes round the forest again to see what fails under it. It uses
 * up the degrees between the first look's and that high one, so X goes on from a new base.
 */
import { type Literal, negate } from '../../logic/literal.ts';
import { KnuthReason, KnuthTopic, PROTO_TRUTH } from '../../trace/lookahead-notes.ts';
import { NONE, type Work } from '../search/meter.ts';
import type { Forest } from './forest.ts';
import type { State } from './state.ts';
import type { Tentative } from './tentative.ts';

export class DoubleLookahead {
  private readonly state: State;
  private readonly forest: Forest;
  private readonly tentative: Tentative;
  private readonly laps: number;
  private readonly beta: number;
  /** DFAIL, by literal: the ISTAMP under which a double lookahead last did not refute it. */
  private readonly survivedAt: Float64Array;
  /** τ: it rises to the score of each literal that survives, and sinks with every one that it turns away. */
  private trigger = 0;

  constructor(state: State, forest: Forest, tentative: Tentative) {
    this.state = state;
    this.forest = forest;
    this.tentative = tentative;
    this.laps = Number(state.settings.laps);
    this.beta = Number(state.settings.beta);
    this.survivedAt = new Float64Array(2 * state.variableCount + 2);
  }

  isWorthwhile(literal: Literal, score: number, degree: number): boolean {
    const { depth, bimp } = this.state;
    if (depth === 0 || this.laps === 0 || this.survivedAt[literal] === bimp.istamp) return false;
    if (this.baseAfter(degree) + 2 * this.forest.literals.length >= PROTO_TRUTH) return false;
    if (score > this.trigger) return true;
    this.trigger *= this.beta;
    return false;
  }

  baseAfter(degree: number): number {
    return degree + 2 * this.forest.literals.length * this.laps;
  }

  /** False if the literal is refuted. */
  *lookUnder(first: Literal, score: number, degree: number): Work<boolean> {
    const { state, tentative } = this;
    const { literals, offsets } = this.forest;
    const { reporter, meter } = state;
    const fine = state.sink?.fine ? reporter : undefined;
    const size = literals.length;
    const lastBase = this.baseAfter(degree);
    const doubleTruth = lastBase + offsets[first];
    if (!tentative.begin(first, doubleTruth)) yield* tentative.finish();
    reporter?.stamping(KnuthTopic.double, first, tentative, NONE, score);
    if (tentative.clash !== NONE) return false;

    for (let at = 0, quiet = 0, base = degree; quiet < size && base < lastBase; quiet++) {
      const second = literals.items[at];
      const context = base + offsets[second];
      if (++at === size) [at, base] = [0, base + 2 * size];
      if (meter.spend(1)) yield;
      const value = state.valueAt(second, context);
      if (value > 0 || state.valueAt(second, doubleTruth) !== 0) continue;
      if (value === 0) {
        if (!tentative.begin(second, context)) yield* tentative.finish();
        fine?.stamping(KnuthTopic.secondLook, second, tentative, first);
        if (tentative.clash === NONE) continue;
      }
      if (!(yield* this.exclude(first, second, doubleTruth))) return false;
      quiet = 0;
    }
    this.trigger = score;
    this.survivedAt[first] = state.bimp.istamp;
    return true;
  }

  /** The two cannot both be true. False if the first cannot be true without the second either. */
  private *exclude(first: Literal, second: Literal, doubleTruth: number): Work<boolean> {
    const { tentative } = this;
    const { bimp, reporter } = this.state;
    reporter?.justify(negate(first), negate(second));
    if (bimp.hasRoom) {
      bimp.add(negate(first), negate(second), KnuthReason.added);
      reporter?.add(negate(first), negate(second));
    }
    if (!tentative.begin(negate(second), doubleTruth)) yield* tentative.finish();
    reporter?.stamping(KnuthTopic.doubleFailure, second, tentative, first);
    return tentative.clash === NONE;
  }
}
