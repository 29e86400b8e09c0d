const EVEN_BITS = 0x55555555;

/** A relation between literals, one bit for each pair. Matrices that meet in a method have the same size. */
export class BitMatrix {
  private readonly width: number;
  private readonly words: Int32Array;

  constructor(size: number) {
    this.width = (size + 31) >> 5;
    this.words = new Int32Array(size * this.width);
  }

  has(row: number, column: number): boolean {
    return (this.words[row * this.width + (column >> 5)] & (1 << column)) !== 0;
  }

  add(row: number, column: number): void {
    this.words[row * this.width + (column >> 5)] |= 1 << column;
  }

  remove(row: number, column: number): void {
    this.words[row * this.width + (column >> 5)] &= ~(1 << column);
  }

  addRow(row: number, from: number, other: BitMatrix = this): void {
    const { words, width } = this;
    for (let i = 0; i < width; i++) words[row * width + i] |= other.words[from * width + i];
  }

  keepOnly(row: number, other: BitMatrix, otherRow: number): void {
    const { words, width } = this;
    for (let i = 0; i < width; i++) words[row * width + i] &= other.words[otherRow * width + i];
  }

  /** Rising: the columns of a row that the same row of another matrix lacks. */
  columnsNotIn(row: number, other: BitMatrix): number[] {
    const { words, width } = this;
    const columns: number[] = [];
    for (let i = 0; i < width; i++) {
      for (let bits = words[row * width + i] & ~other.words[row * width + i]; bits !== 0; bits &= bits - 1)
        columns.push(32 * i + 31 - Math.clz32(bits & -bits));
    }
    return columns;
  }

  /** Whether a row holds a literal whose negation another row holds. */
  meetsNegated(row: number, otherRow: number): boolean {
    const { words, width } = this;
    for (let i = 0; i < width; i++) {
      const bits = words[otherRow * width + i];
      if (words[row * width + i] & (((bits & EVEN_BITS) << 1) | ((bits >>> 1) & EVEN_BITS))) return true;
    }
    return false;
  }
}
