/** A copy with room for at least `size` entries, or the array itself if it has that. New entries are 0. */
export function withRoom(array: Int32Array, size: number): Int32Array {
  if (size <= array.length) return array;
  const roomier = new Int32Array(Math.max(size, 2 * array.length));
  roomier.set(array);
  return roomier;
}

/** The checker's own growing list, since it shares no code with what it checks. Growing replaces `data`. */
export class Words {
  data: Int32Array = new Int32Array(64);
  size = 0;

  add(word: number): void {
    if (this.size === this.data.length) this.data = withRoom(this.data, this.size + 1);
    this.data[this.size++] = word;
  }

  addAll(words: Int32Array): void {
    this.data = withRoom(this.data, this.size + words.length);
    this.data.set(words, this.size);
    this.size += words.length;
  }

  get filled(): Int32Array {
    return this.data.subarray(0, this.size);
  }
}
