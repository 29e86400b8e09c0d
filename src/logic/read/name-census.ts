import { MAX_TEXT_BYTES, MAX_VARIABLE } from '../limits.ts';

const BUCKET_BITS = 8;
/** An entry is a fingerprint's two halves and where the name starts. */
const [HIGH, LOW, START, ENTRY] = [0, 1, 2, 3];
/** Twice a bucket's share of the most names that there may be. */
const ROOM = ENTRY * (MAX_VARIABLE >> (BUCKET_BITS - 1));
const RECENT = 1 << 10;

interface Bucket {
  items: Int32Array;
  length: number;
}

/**
 * Counts the different names of a text, up to millions. One hash table of that size would miss the processor's cache at
 * every name, so they are dealt into buckets, each in text order and small enough to be rid of its repeats in the cache.
 * Names with one fingerprint count as one, so the count is never too high.
 */
export class NameCensus {
  private readonly buckets: Bucket[] = Array.from({ length: 1 << BUCKET_BITS }, () => ({
    items: new Int32Array(ROOM),
    length: 0,
  }));
  /** Fingerprints met lately, which need not be dealt again. */
  private readonly recent = new Int32Array(2 * RECENT);
  private slots = new Int32Array(0);

  add(high: number, low: number, start: number): void {
    const recent = (low & (RECENT - 1)) << 1;
    if (this.recent[recent] === high && this.recent[recent + 1] === low) return;
    this.recent[recent] = high;
    this.recent[recent + 1] = low;
    const bucket = this.buckets[high >>> (32 - BUCKET_BITS)];
    if (bucket.length === bucket.items.length) this.makeRoom(bucket);
    const { items, length } = bucket;
    items[length + HIGH] = high;
    items[length + LOW] = low;
    items[length + START] = start;
    bucket.length += ENTRY;
  }

  /** Where the first name after `count` different ones starts, if there is one. */
  startOfNameAfter(count: number): number | undefined {
    let [before, after] = [-1, MAX_TEXT_BYTES];
    if (this.countUpTo(after) <= count) return undefined;
    for (const bucket of this.buckets) this.dropRepeats(bucket);
    if (this.countUpTo(after) <= count) return undefined;
    while (before + 1 < after) {
      const middle = (before + after) >> 1;
      if (this.countUpTo(middle) > count) after = middle;
      else before = middle;
    }
    return after;
  }

  private countUpTo(offset: number): number {
    let count = 0;
    for (const { items, length } of this.buckets) {
      let [from, to] = [0, length / ENTRY];
      while (from < to) {
        const middle = (from + to) >> 1;
        if (items[middle * ENTRY + START] <= offset) from = middle + 1;
        else to = middle;
      }
      count += from;
    }
    return count;
  }

  private makeRoom(bucket: Bucket): void {
    this.dropRepeats(bucket);
    if (3 * bucket.length < 2 * bucket.items.length) return;
    const larger = new Int32Array(2 * bucket.items.length);
    larger.set(bucket.items);
    bucket.items = larger;
  }

  private dropRepeats(bucket: Bucket): void {
    const { items, length } = bucket;
    const size = 2 ** Math.ceil(Math.log2(length + 1));
    if (this.slots.length < size) this.slots = new Int32Array(size);
    const slots = this.slots.fill(-1, 0, size);
    let kept = 0;
    for (let entry = 0; entry < length; entry += ENTRY) {
      const high = items[entry + HIGH];
      const low = items[entry + LOW];
      let slot = (high ^ (low >>> 15)) & (size - 1);
      while (slots[slot] >= 0 && (items[slots[slot] + HIGH] !== high || items[slots[slot] + LOW] !== low)) {
        slot = (slot + 1) & (size - 1);
      }
      if (slots[slot] >= 0) continue;
      slots[slot] = kept;
      items[kept + HIGH] = high;
      items[kept + LOW] = low;
      items[kept + START] = items[entry + START];
      kept += ENTRY;
    }
    bucket.length = kept;
  }
}
