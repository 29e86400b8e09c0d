/**
 * DRAT names a deleted clause by its literals, in any order. The timeline has the clauses themselves: each deletion is
 * matched with one copy that is present at that point, the newest.
 */
import { isDeletion, type Proof, sizeIn } from './proof.ts';
import { type Clause, type ClauseStore, ID, NO_CLAUSE, SIZE } from './store.ts';

export interface Timeline {
  /** By step: the clause added, or the negative of the clause deleted, or NO_CLAUSE for a deletion that matches none. */
  readonly steps: Int32Array;
  /** By id: a lemma's first literal, which watching will move. */
  readonly pivots: Int32Array;
  readonly lemmas: number;
  /** The first step that adds the empty clause, or -1. */
  readonly emptyAt: number;
}

const STEPS_PER_SLICE = 1 << 14;

/** Puts the lemmas into the store. Yields 0 between slices. */
export function* timelineOf(store: ClauseStore, { words }: Proof): Generator<number, Timeline> {
  let stepCount = 0;
  let lemmas = 0;
  for (let at = 0; at < words.length; at += 1 + sizeIn(words[at])) {
    stepCount++;
    if (!isDeletion(words[at])) lemmas++;
  }
  const steps = new Int32Array(stepCount);
  const pivots = new Int32Array(store.inputCount + lemmas + 1);
  const present = new ClauseTable(store, pivots.length);
  for (const clause of store.clauses.filled.subarray(1)) present.insert(clause);

  let emptyAt = -1;
  for (let step = 0, at = 0; step < stepCount; step++) {
    const header = words[at++];
    const staged = store.stage(words, at, at + sizeIn(header));
    at += sizeIn(header);
    if (isDeletion(header)) steps[step] = -present.remove(staged);
    else {
      store.keep(staged);
      present.insert(staged);
      steps[step] = staged;
      if (sizeIn(header) > 0) pivots[store.memory[staged + ID]] = store.memory[staged];
      else if (emptyAt < 0) emptyAt = step;
    }
    if ((step + 1) % STEPS_PER_SLICE === 0) yield 0;
  }
  return { steps, pivots, lemmas, emptyAt };
}

/** A hash table with chains through the ids. */
class ClauseTable {
  private readonly store: ClauseStore;
  private readonly buckets: Int32Array;
  private readonly next: Int32Array;

  constructor(store: ClauseStore, idLimit: number) {
    this.store = store;
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(idLimit)));
    this.next = new Int32Array(idLimit);
  }

  insert(clause: Clause): void {
    const bucket = this.bucketOf(clause);
    const id = this.store.memory[clause + ID];
    this.next[id] = this.buckets[bucket];
    this.buckets[bucket] = id;
  }

  remove(staged: Clause): Clause {
    const { store, buckets, next } = this;
    const bucket = this.bucketOf(staged);
    for (let before = 0, id = buckets[bucket]; id !== 0; before = id, id = next[id]) {
      if (!store.matches(store.clauses.data[id], staged)) continue;
      if (before === 0) buckets[bucket] = next[id];
      else next[before] = next[id];
      return store.clauses.data[id];
    }
    return NO_CLAUSE;
  }

  /** A sum, so that the order of the literals does not matter. */
  private bucketOf(clause: Clause): number {
    const { memory } = this.store;
    let sum = 0;
    for (let at = clause, end = clause + memory[clause + SIZE]; at < end; at++) {
      const spread = Math.imul(memory[at], 0x2c1b3c6d);
      sum = (sum + Math.imul(spread ^ (spread >>> 15), 0x297a2d39)) | 0;
    }
    return (sum ^ (sum >>> 16)) & (this.buckets.length - 1);
  }
}
