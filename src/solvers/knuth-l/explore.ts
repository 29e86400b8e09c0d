/**
 * Algorithm X: goes round the forest, looking at each literal, until a whole lap forces nothing.
 * Whatever a literal sees stamped below proto truth follows from its parent, and so from itself.
 * Whatever here returns a boolean returns false if the node has no model.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, variableOf } from '../../logic/literal.ts';
import { KnuthReason, KnuthTopic, PROTO_TRUTH } from '../../trace/lookahead-notes.ts';
import { NONE, type Work } from '../search/meter.ts';
import type { Candidates } from './candidates.ts';
import { DoubleLookahead } from './double.ts';
import { Forest } from './forest.ts';
import { NO_STAMPS } from './reporter.ts';
import type { State } from './state.ts';
import { Tentative } from './tentative.ts';

const FIRST_BASE = 2;

export class Exploration {
  readonly forest: Forest;
  /** H, by literal: the weight of the binary clauses that it and its ancestors would make. H of NONE is 0. */
  readonly scores: Float32Array;
  /** The FORCE list: each literal is followed by its reason. */
  readonly forced = new IntList();
  private readonly state: State;
  private readonly tentative: Tentative;
  private readonly double: DoubleLookahead;
  private readonly autarkies: string;
  private readonly keepsWindfalls: boolean;
  private base = FIRST_BASE;

  constructor(state: State, candidates: Candidates) {
    this.state = state;
    this.forest = new Forest(state, candidates);
    this.tentative = new Tentative(state, candidates);
    this.double = new DoubleLookahead(state, this.forest, this.tentative);
    this.scores = new Float32Array(2 * state.variableCount + 2);
    this.autarkies = state.settings.autarkies;
    this.keepsWindfalls = state.settings.windfalls === 'true';
  }

  *explore(): Work<boolean> {
    const { state, forest, forced, scores } = this;
    forced.length = 0;
    const contradictory = yield* forest.grow();
    if (contradictory !== NONE) {
      state.reporter?.justify(contradictory);
      state.reporter?.stamping(KnuthTopic.cycle, contradictory);
      return false;
    }
    const size = forest.literals.length;
    this.base = FIRST_BASE;
    for (let at = 0, quiet = 0; quiet < size; quiet++) {
      const literal = forest.literals.items[at];
      const known = forced.length;
      scores[literal] = scores[forest.parents[literal]];
      if (state.valueAt(literal, PROTO_TRUTH) === 0 && !(yield* this.look(literal))) return false;
      if (forced.length > known) quiet = 0;
      if (state.meter.spend(4)) yield;
      if (++at < size) continue;
      at = 0;
      this.base += 2 * size;
      if (this.base + 2 * size >= PROTO_TRUTH) break;
    }
    return true;
  }

  private *look(literal: Literal): Work<boolean> {
    const { state, tentative, scores, double } = this;
    const { reporter } = state;
    const offset = this.forest.offsets[literal];
    const degree = this.base + offset;
    const value = state.valueAt(literal, degree);
    if (value !== 0) {
      const stamps = { ...NO_STAMPS, degree, clash: value < 0 ? literal : NONE };
      reporter?.stamping(value > 0 ? KnuthTopic.skip : KnuthTopic.failed, literal, stamps, NONE, scores[literal]);
      return value > 0 || (yield* this.refute(literal));
    }
    if (!tentative.begin(literal, degree)) yield* tentative.finish();
    if (tentative.clash !== NONE) {
      reporter?.stamping(KnuthTopic.failed, literal, tentative);
      return yield* this.refute(literal);
    }
    scores[literal] += tentative.weight;
    this.keepWindfalls(literal);
    reporter?.stamping(KnuthTopic.look, literal, tentative, NONE, scores[literal]);
    if (tentative.weight === 0 && this.autarkies !== 'none') {
      if (scores[literal] === 0) return yield* this.force(literal, KnuthTopic.autarky);
      if (this.autarkies === 'all') this.tieToParent(literal, degree);
    }
    if (double.isWorthwhile(literal, scores[literal], degree)) {
      this.base = double.baseAfter(degree);
      if (!(yield* double.lookUnder(literal, scores[literal], degree))) return yield* this.refute(literal);
    }
    return yield* this.forceNecessary(literal, this.base + offset);
  }

  private keepWindfalls(literal: Literal): void {
    const { bimp, reporter } = this.state;
    const { windfalls } = this.tentative;
    if (!this.keepsWindfalls || !bimp.hasRoom) return;
    for (let i = 0; i < windfalls.length; i++) {
      bimp.add(negate(literal), windfalls.items[i], KnuthReason.added);
      reporter?.add(negate(literal), windfalls.items[i]);
      reporter?.justify(negate(literal), windfalls.items[i]);
    }
  }

  /** Given its parent, the literal can do no harm. So the parent may as well imply it, and its siblings may see it. */
  private tieToParent(literal: Literal, degree: number): void {
    const { state } = this;
    const parent = this.forest.parents[literal];
    if (!state.bimp.hasRoom) return;
    // Proto truth is only for what has been propagated as such. The clause brings the literal along in any case.
    const parents = state.val[variableOf(parent)] & ~1;
    const raised = parents > degree && parents < PROTO_TRUTH ? parents : degree;
    state.stamp(literal, raised);
    state.bimp.add(literal, negate(parent), KnuthReason.added);
    state.reporter?.add(literal, negate(parent));
    const stamps = { ...NO_STAMPS, degree: raised, queue: Int32Array.of(literal), length: 1 };
    state.reporter?.stamping(KnuthTopic.conditionalAutarky, literal, stamps, parent);
  }

  /** What both the literal and its negation imply must be true. */
  private *forceNecessary(literal: Literal, degree: number): Work<boolean> {
    const { state } = this;
    const { pool, starts, ends } = state.bimp;
    for (let at = starts[negate(literal)]; at < ends[negate(literal)]; at += 2) {
      const implied = pool[at];
      if (state.valueAt(implied, degree) <= 0 || state.valueAt(implied, PROTO_TRUTH) !== 0) continue;
      state.reporter?.justify(implied);
      if (!(yield* this.force(implied, KnuthTopic.necessary, literal))) return false;
    }
    return true;
  }

  private refute(literal: Literal): Work<boolean> {
    this.state.reporter?.justify(negate(literal));
    return this.force(negate(literal), KnuthTopic.refutation);
  }

  private *force(literal: Literal, topic: string, other: Literal = NONE): Work<boolean> {
    const { tentative } = this;
    this.forced.push(literal);
    this.forced.push(topic === KnuthTopic.autarky ? KnuthReason.autarky : KnuthReason.forced);
    if (!tentative.begin(literal, PROTO_TRUTH)) yield* tentative.finish();
    this.state.reporter?.stamping(topic, literal, tentative, other);
    return tentative.clash === NONE;
  }
}
