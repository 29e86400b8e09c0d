/**
 * Propagation below near truth: it stamps what follows from a literal at some degree, and leaves TIMP as it is.
 * Nothing is ever undone. BIMP is exhausted before each pair of TIMP, so what TIMP gives is news to BIMP.
 */
import { IntList } from '../../logic/int-list.ts';
import type { Literal } from '../../logic/literal.ts';
import { NONE, type Work } from '../search/meter.ts';
import type { Candidates } from './candidates.ts';
import type { Stamps } from './reporter.ts';
import type { State } from './state.ts';
import { ENTRY, U, V } from './timp.ts';

const VISITS_AT_ONCE = 10_000;

export class Tentative implements Stamps {
  degree = 0;
  /** After a conflict: the literal that was implied, although it was false. Otherwise NONE. */
  clash: Literal = NONE;
  /** The sum of h(u)·h(v) over the ternary clauses that were left as u ∨ v. */
  weight = 0;
  readonly queue: Int32Array;
  length = 0;
  /** The literals that a ternary clause forced. */
  readonly windfalls = new IntList();
  private readonly state: State;
  private readonly candidates: Candidates;
  private binaryHead = 0;
  private ternaryHead = 0;
  /** What is left of the TIMP list in hand. */
  private entry = 0;
  private lastEntry = 0;

  constructor(state: State, candidates: Candidates) {
    this.state = state;
    this.candidates = candidates;
    this.queue = new Int32Array(state.variableCount);
  }

  /** For a literal that is not fixed at this degree. False if it is long, and needs `finish`. */
  begin(literal: Literal, degree: number): boolean {
    this.state.stamp(literal, degree);
    this.degree = degree;
    this.queue[0] = literal;
    this.length = 1;
    this.clash = NONE;
    this.weight = this.windfalls.length = this.binaryHead = this.ternaryHead = this.entry = this.lastEntry = 0;
    return this.goOn();
  }

  /** False if there is more to do, after as many visits as a slice has room for. */
  private goOn(): boolean {
    const { val, bimp, timp, meter, counts } = this.state;
    const { degree, queue } = this;
    const { pool, starts, ends } = bimp;
    const { entries } = timp;
    const { h } = this.candidates;
    let { length, binaryHead, ternaryHead, entry, lastEntry, weight } = this;
    let visits = 0;
    let isOver = true;

    propagation: for (;;) {
      if (visits > VISITS_AT_ONCE) {
        isOver = false;
        break;
      }
      if (binaryHead < length) {
        const literal = queue[binaryHead++];
        const end = ends[literal];
        visits += 1 + ((end - starts[literal]) >> 1);
        for (let at = starts[literal]; at < end; at += 2) {
          const implied = pool[at];
          const stamp = val[implied >> 1];
          if (stamp < degree) {
            val[implied >> 1] = degree + (implied & 1);
            queue[length++] = implied;
          } else if ((stamp ^ implied) & 1) {
            this.clash = implied;
            break propagation;
          }
        }
        continue;
      }
      if (entry === lastEntry) {
        if (ternaryHead === length) break;
        entry = timp.starts[queue[ternaryHead]];
        lastEntry = timp.ends[queue[ternaryHead++]];
        visits += (lastEntry - entry) >> 2;
      }
      while (entry < lastEntry) {
        const u = entries[entry + U];
        const v = entries[entry + V];
        const uStamp = val[u >> 1];
        const vStamp = val[v >> 1];
        entry += ENTRY;
        if (uStamp < degree && vStamp < degree) {
          weight += h[u] * h[v];
          continue;
        }
        if ((uStamp >= degree && ((uStamp ^ u) & 1) === 0) || (vStamp >= degree && ((vStamp ^ v) & 1) === 0)) continue;
        if (uStamp >= degree && vStamp >= degree) {
          this.clash = v;
          break propagation;
        }
        const windfall = uStamp < degree ? u : v;
        val[windfall >> 1] = degree + (windfall & 1);
        queue[length++] = windfall;
        this.windfalls.push(windfall);
        break;
      }
    }

    counts.propagations += length - this.length;
    counts.visits += visits;
    meter.charge(visits);
    this.length = length;
    this.binaryHead = binaryHead;
    this.ternaryHead = ternaryHead;
    this.entry = entry;
    this.lastEntry = lastEntry;
    this.weight = weight;
    return isOver;
  }

  /** The rest of a propagation that `begin` did not finish. */
  *finish(): Work {
    do {
      if (this.state.meter.spent) yield;
    } while (!this.goOn());
  }
}
