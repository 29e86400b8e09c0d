/** A DRAT proof as it is being written. It never takes more than its limit: a step that would pass that ends it. */
import type { Numbering } from './check-instance.ts';
import { headerOf, type Proof, sizeIn } from './checker/proof.ts';

export class Tape {
  overflowed = false;
  /** Where the next step goes. A lemma is known by its place. */
  end = 0;
  private words = new Int32Array(0);
  private readonly limit: number;
  /** By literal. */
  private readonly numbers: Int32Array;

  constructor(variableCount: number, names: Numbering, limit: number) {
    this.limit = limit;
    this.numbers = new Int32Array(2 * variableCount + 2).map((_, literal) => names.signedNumber(literal));
  }

  add(literals: Int32Array, count: number): void {
    if (!this.reserve(1 + count)) return;
    const { words, numbers } = this;
    words[this.end++] = headerOf(count, false);
    for (let k = 0; k < count; k++) words[this.end++] = numbers[literals[k]];
  }

  delete(lemma: number): void {
    if (this.overflowed) return;
    const size = sizeIn(this.words[lemma]);
    if (!this.reserve(1 + size)) return;
    const { words } = this;
    words[this.end++] = headerOf(size, true);
    for (let k = 1; k <= size; k++) words[this.end++] = words[lemma + k];
  }

  /** Takes back everything from `place` on. */
  rewind(place: number): void {
    if (!this.overflowed) this.end = place;
  }

  proof(): Proof {
    return { words: this.words.subarray(0, this.end) };
  }

  private reserve(count: number): boolean {
    const needed = this.end + count;
    if (needed <= this.words.length) return true;
    this.overflowed ||= needed > this.limit;
    // Part of a proof shows nothing, so its memory is given back.
    if (this.overflowed) this.end = 0;
    const written = this.words.subarray(0, this.end);
    this.words = new Int32Array(this.overflowed ? 0 : Math.min(2 * needed, this.limit));
    this.words.set(written);
    return !this.overflowed;
  }
}
