/** A growing list of 32-bit integers. `items` is replaced when it grows, and holds junk from `length` on. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(Math.max(capacity, 1));
  }

  static from(values: ArrayLike<number>): IntList {
    const list = new IntList(values.length);
    list.items.set(values);
    list.length = values.length;
    return list;
  }

  push(value: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** The current items, sharing the list's memory. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  /** The current items, as a copy. */
  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }

  /** The items of a list that will change no more: a copy only where that frees room. */
  trimmed(): Int32Array {
    return this.length === this.items.length ? this.items : this.toArray();
  }

  private grow(): void {
    const larger = new Int32Array(this.items.length * 2);
    larger.set(this.items);
    this.items = larger;
  }
}
