/**
 * TIMP[l] lists the pairs (u, v) of the clauses ¬l ∨ u ∨ v. A clause's three entries are linked in a cycle, from TIMP[l]
 * to TIMP[¬u] to TIMP[¬v]. A free literal's active entries, which come first, are those whose variables are all free.
 */
import { type Literal, negate, positive, type Variable } from '../../logic/literal.ts';
import type { Meter, Work } from '../search/meter.ts';

/** The words of an entry. */
export const [U, V, LINK, CLAUSE, ENTRY] = [0, 1, 2, 3, 4];

export class Timp {
  entries = new Int32Array(0);
  /** The active entries of a literal lie from `starts[literal]` up to `ends[literal]`. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;

  constructor(variableCount: number) {
    this.starts = new Int32Array(2 * variableCount + 2);
    this.ends = new Int32Array(this.starts.length);
  }

  /** Takes three literals and an id for each clause. */
  *fill(clauses: Int32Array, meter: Meter): Work {
    const { starts, ends } = this;
    this.entries = new Int32Array(3 * clauses.length);
    for (let at = 0; at < clauses.length; at += 4) {
      for (let k = 0; k < 3; k++) ends[negate(clauses[at + k])] += ENTRY;
      if (meter.spend(3)) yield;
    }
    for (let literal = 0, top = 0; literal < starts.length; literal++) {
      starts[literal] = top;
      top += ends[literal];
      ends[literal] = starts[literal];
      if (meter.spend(1)) yield;
    }
    for (let at = 0; at < clauses.length; at += 4) {
      this.insert(clauses, at);
      if (meter.spend(12)) yield;
    }
  }

  /** Takes the clauses of some of a variable's entries out of the other variables' lists. Its own stay as they are. */
  remove(from: number, to: number): void {
    const { entries } = this;
    for (let entry = from; entry < to; entry += ENTRY) {
      const second = this.retire(negate(entries[entry + U]), entries[entry + LINK]);
      this.retire(negate(entries[entry + V]), entries[second + LINK]);
    }
  }

  /** For the variable that was removed last. Its entries still lie just past the active ones. */
  restore(variable: Variable): void {
    const { entries, starts, ends } = this;
    for (let literal = positive(variable); literal <= negate(positive(variable)); literal++) {
      for (let entry = starts[literal]; entry < ends[literal]; entry += ENTRY) {
        ends[negate(entries[entry + U])] += ENTRY;
        ends[negate(entries[entry + V])] += ENTRY;
      }
    }
  }

  private insert(clauses: Int32Array, at: number): void {
    const { entries, ends } = this;
    for (let k = 0; k < 3; k++) {
      const entry = ends[negate(clauses[at + k])];
      entries[entry + U] = clauses[at + ((k + 1) % 3)];
      entries[entry + V] = clauses[at + ((k + 2) % 3)];
      entries[entry + LINK] = ends[negate(entries[entry + U])];
      entries[entry + CLAUSE] = clauses[at + 3];
    }
    for (let k = 0; k < 3; k++) ends[negate(clauses[at + k])] += ENTRY;
  }

  /** Swaps an entry with the last active one of its list, and returns its new place. */
  private retire(literal: Literal, entry: number): number {
    const { entries } = this;
    this.ends[literal] -= ENTRY;
    const last = this.ends[literal];
    if (entry === last) return last;
    for (let word = 0; word < ENTRY; word++) {
      const kept = entries[entry + word];
      entries[entry + word] = entries[last + word];
      entries[last + word] = kept;
    }
    entries[entries[entries[entry + LINK] + LINK] + LINK] = entry;
    entries[entries[entries[last + LINK] + LINK] + LINK] = last;
    return last;
  }
}
