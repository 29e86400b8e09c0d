/**
 * A growing list of integers for each literal, all in one pool. A full list moves to the end of the pool with twice
 * the room, so the gaps left behind never add up to more than the lists' own room.
 */
import type { Literal } from '../../logic/literal.ts';

/** A list's room is at most twice its length, and it has left as much again behind. */
const ROOM_PER_WORD = 4;

export class LiteralLists {
  /** Replaced when it grows. A literal's list is `pool[starts[literal]]` up to `pool[ends[literal]]`. */
  pool: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  private readonly limits: Int32Array;
  private top = 0;

  /** Room that is never written costs nothing, and copying a large pool would hold up a slice. */
  constructor(variableCount: number, expectedWords = 0) {
    this.pool = new Int32Array(Math.max(ROOM_PER_WORD * expectedWords, 1024));
    this.starts = new Int32Array(2 * variableCount + 2);
    this.ends = new Int32Array(this.starts.length);
    this.limits = new Int32Array(this.starts.length);
  }

  push(literal: Literal, value: number): void {
    if (this.ends[literal] === this.limits[literal]) this.enlarge(literal);
    this.pool[this.ends[literal]++] = value;
  }

  /** For lists that hold only pairs. */
  pushPair(literal: Literal, first: number, second: number): void {
    if (this.ends[literal] === this.limits[literal]) this.enlarge(literal);
    const end = this.ends[literal];
    this.pool[end] = first;
    this.pool[end + 1] = second;
    this.ends[literal] = end + 2;
  }

  /** Empties every list. Each keeps its room. */
  clear(): void {
    this.ends.set(this.starts);
  }

  private enlarge(literal: Literal): void {
    const start = this.starts[literal];
    const length = this.ends[literal] - start;
    const room = Math.max(2 * length, 4);
    if (this.top + room > this.pool.length) {
      const larger = new Int32Array(Math.ceil((this.top + room) * 1.5));
      larger.set(this.pool.subarray(0, this.top));
      this.pool = larger;
    }
    const { pool, top } = this;
    for (let i = 0; i < length; i++) pool[top + i] = pool[start + i];
    this.starts[literal] = top;
    this.ends[literal] = top + length;
    this.limits[literal] = top + room;
    this.top += room;
  }
}
