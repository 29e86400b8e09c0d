import { IntList } from '../logic/int-list.ts';

/** A growing list of steps for each of very many keys. They share one pool, since an array each would take 200 bytes more. */
export class StepLists {
  readonly pool = new IntList();
  readonly starts = new IntList();
  readonly lengths = new IntList();

  /** A list has room up to the next power of two, and then moves to the end of the pool. */
  push(key: number, step: number): void {
    const { pool, starts, lengths } = this;
    while (lengths.length <= key) {
      starts.push(0);
      lengths.push(0);
    }
    const length = lengths.items[key]++;
    if ((length & (length - 1)) === 0) {
      const from = starts.items[key];
      starts.items[key] = pool.length;
      for (let i = 0; i < Math.max(2 * length, 1); i++) pool.push(i < length ? pool.items[from + i] : 0);
    }
    pool.items[starts.items[key] + length] = step;
  }

  of(key: number): Int32Array {
    const [start, length] = key < this.lengths.length ? [this.starts.items[key], this.lengths.items[key]] : [0, 0];
    return this.pool.items.subarray(start, start + length);
  }
}
