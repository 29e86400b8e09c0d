/** A square relation, one bit for each pair. */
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

  addRow(row: number, from: number): void {
    const { words, width } = this;
    for (let i = 0; i < width; i++) words[row * width + i] |= words[from * width + i];
  }

  /** Whether a row has a column in common with a row of another matrix of the same size. */
  meets(row: number, other: BitMatrix, otherRow: number): boolean {
    const { words, width } = this;
    for (let i = 0; i < width; i++) if (words[row * width + i] & other.words[otherRow * width + i]) return true;
    return false;
  }
}
