/**
 * Propagation in earnest. A literal on the trail R is first nearly true, which closes it under BIMP, and then really
 * true, which takes its variable out of TIMP and turns the ternary clauses that it shortens into binary ones.
 * Whatever here returns a boolean returns false at a conflict, which it has reported.
 */
import { type Literal, negate, variableOf } from '../../logic/literal.ts';
import { KnuthReason, KnuthTopic, NEAR_TRUTH, PROTO_TRUTH, REAL_TRUTH } from '../../trace/lookahead-notes.ts';
import { BATCH, NONE, type Work } from '../search/meter.ts';
import { NO_STAMPS } from './reporter.ts';
import type { State } from './state.ts';
import { CLAUSE, ENTRY, U, V } from './timp.ts';

/** Returned in place of a literal: BIMP has the clause already. */
const KNOWN = -1;

export class RealTruth {
  readonly trail: Int32Array;
  length = 0;
  /** How many of the trail's literals are really true. */
  private real = 0;
  private readonly state: State;
  private readonly compensates: boolean;
  /** By literal: the last BSTAMP under which it was marked. */
  private readonly marks: Float64Array;
  private bstamp = 0;
  /** Whether the proto-true stamps are those of this node. */
  private followsLookahead = false;

  constructor(state: State) {
    this.state = state;
    this.trail = new Int32Array(state.variableCount);
    this.compensates = state.settings.compensation === 'true';
    this.marks = new Float64Array(2 * state.variableCount + 2);
  }

  /** Opens a level and propagates it. */
  *assume(literal: Literal, opening: number): Work<boolean> {
    this.state.sink?.assume(literal, opening);
    this.push(literal);
    return (yield* this.close(this.length - 1)) && (yield* this.promoteAll());
  }

  /** Propagates the FORCE list. */
  *commit(forced: Int32Array): Work<boolean> {
    for (let at = 0; at < forced.length; at += 2) if (!(yield* this.imply(forced[at], forced[at + 1]))) return false;
    return yield* this.promoteAll(true);
  }

  /** Makes a literal nearly true, with all that BIMP gives from it. */
  *imply(literal: Literal, reason: number): Work<boolean> {
    const from = this.length;
    return this.derive(literal, reason) && (yield* this.close(from));
  }

  *promoteAll(followsLookahead = false): Work<boolean> {
    this.state.bimp.istamp++;
    this.followsLookahead = followsLookahead;
    while (this.real < this.length) if (!(yield* this.promote(this.trail[this.real++]))) return false;
    return true;
  }

  fail(reason: number): false {
    this.state.counts.conflicts++;
    this.state.sink?.conflict(reason);
    return false;
  }

  /** In exactly the reverse order, which is what lets TIMP and the free list come back by their sizes alone. */
  *undo(length: number): Work {
    const { val, timp, free, meter } = this.state;
    while (this.length > length) {
      const variable = variableOf(this.trail[--this.length]);
      val[variable] = 0;
      if (this.length >= this.real) continue;
      this.real--;
      timp.restore(variable);
      free.length++;
      if (meter.spend(10)) yield;
    }
  }

  private push(literal: Literal): void {
    this.state.stamp(literal, NEAR_TRUTH);
    this.trail[this.length++] = literal;
  }

  private derive(literal: Literal, reason: number): boolean {
    const value = this.state.valueAt(literal, NEAR_TRUTH);
    if (value !== 0) return value > 0 || this.fail(reason);
    this.push(literal);
    this.state.counts.propagations++;
    this.state.sink?.derive(literal, reason);
    return true;
  }

  private *close(from: number): Work<boolean> {
    const { bimp, meter, counts } = this.state;
    for (let head = from; head < this.length; head++) {
      const literal = this.trail[head];
      for (let at = bimp.starts[literal]; at < bimp.ends[literal]; at += 2) {
        counts.visits++;
        const reason = bimp.pool[at + 1];
        if (!this.derive(bimp.pool[at], reason < 0 ? KnuthReason.added - literal : reason)) return false;
        if (meter.spend(1)) yield;
      }
    }
    return true;
  }

  private *promote(literal: Literal): Work<boolean> {
    const { state } = this;
    const { entries, starts, ends } = state.timp;
    state.stamp(literal, REAL_TRUTH);
    state.takeFromFree(variableOf(literal));
    for (let side = literal & ~1; side <= (literal | 1); side++) {
      for (let from = starts[side]; from < ends[side]; from += ENTRY * BATCH) {
        const to = Math.min(from + ENTRY * BATCH, ends[side]);
        state.timp.remove(from, to);
        if (state.meter.spend(to - from)) yield;
      }
    }
    state.reporter?.stamping(KnuthTopic.promotion, literal, undefined, this.real);
    if (state.meter.spend(20)) yield;
    for (let entry = starts[literal]; entry < ends[literal]; entry += ENTRY) {
      if (state.meter.spend(10)) yield;
      state.counts.visits++;
      const [u, v, clause] = [entries[entry + U], entries[entry + V], entries[entry + CLAUSE]];
      state.addParticipant(variableOf(u));
      state.addParticipant(variableOf(v));
      const [uValue, vValue] = [state.valueAt(u, NEAR_TRUTH), state.valueAt(v, NEAR_TRUTH)];
      if (uValue > 0 || vValue > 0) continue;
      const isBinary = uValue === 0 && vValue === 0;
      const next = isBinary ? this.addBinary(u, v, clause) : this.imply(uValue < 0 ? v : u, clause);
      if (!(yield* next)) return false;
    }
    return true;
  }

  private *addBinary(u: Literal, v: Literal, clause: number): Work<boolean> {
    const { state } = this;
    const found = this.compensate(u, v) || this.compensate(v, u);
    if (found === NONE) this.add(u, v, clause);
    state.reporter?.stamping(
      KnuthTopic.binary,
      this.trail[this.real - 1],
      { ...NO_STAMPS, clash: Math.max(found, NONE) },
      clause,
    );
    if (found === NONE || found === KNOWN) return true;
    // A proto-true literal needs no lemma, and has none if it belongs to an autarky. No conflict depends on those.
    if (!this.followsLookahead || state.valueAt(found, PROTO_TRUTH) <= 0) state.reporter?.justify(found);
    return yield* this.imply(found, KnuthReason.resolved);
  }

  /** Adds u ∨ w for each w that v implies. Returns u if that must be true, KNOWN, or NONE. */
  private compensate(u: Literal, v: Literal): Literal {
    const { state, marks } = this;
    const { bimp } = state;
    const mark = ++this.bstamp;
    const notU = negate(u);
    marks[notU] = mark;
    for (let at = bimp.starts[notU]; at < bimp.ends[notU]; at += 2) marks[bimp.pool[at]] = mark;
    state.meter.charge(bimp.ends[notU] - bimp.starts[notU] + bimp.ends[v] - bimp.starts[v]);
    if (marks[negate(v)] === mark) return u;
    if (marks[v] === mark) return KNOWN;
    if (!this.compensates || !bimp.hasRoom) return NONE;
    for (let at = bimp.starts[v]; at < bimp.ends[v]; at += 2) {
      const w = bimp.pool[at];
      if (state.valueAt(w, NEAR_TRUTH) !== 0 || marks[w] === mark) continue;
      if (marks[negate(w)] === mark) return u;
      marks[w] = mark;
      this.add(u, w, KnuthReason.added);
    }
    return NONE;
  }

  private add(u: Literal, v: Literal, reason: number): void {
    this.state.bimp.add(u, v, reason);
    this.state.reporter?.add(u, v);
  }
}
