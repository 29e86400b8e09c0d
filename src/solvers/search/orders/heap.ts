/** A binary heap of variables: none comes before its parent. Higher scores come first, then lower numbers. */
import type { Variable } from '../../../logic/literal.ts';

export class VariableHeap {
  /** By variable. Call `raise` after increasing one. */
  readonly scores: Float64Array;
  /** The root is at 1, and the children of i at 2i and 2i + 1. */
  readonly items: Int32Array;
  size = 0;
  /** By variable: its index in `items`, or 0. */
  private readonly places: Int32Array;

  constructor(variableCount: number) {
    this.scores = new Float64Array(variableCount + 1);
    this.items = new Int32Array(variableCount + 1);
    this.places = new Int32Array(variableCount + 1);
  }

  get top(): Variable {
    return this.items[1];
  }

  /** Does nothing if it is there already. */
  insert(variable: Variable): void {
    if (this.places[variable] === 0) this.siftUp(variable, ++this.size);
  }

  raise(variable: Variable): void {
    if (this.places[variable] !== 0) this.siftUp(variable, this.places[variable]);
  }

  clear(): void {
    for (; this.size > 0; this.size--) this.places[this.items[this.size]] = 0;
  }

  pop(): Variable {
    const { items, places, top } = this;
    const last = items[this.size--];
    const { size } = this;
    let place = 1;
    for (let child = 2; child <= size; child = 2 * place) {
      if (child < size && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[place] = items[child];
      places[items[child]] = place;
      place = child;
    }
    items[place] = last;
    places[last] = place;
    places[top] = 0;
    return top;
  }

  private siftUp(variable: Variable, from: number): void {
    const { items, places } = this;
    let place = from;
    for (; place > 1 && this.precedes(variable, items[place >> 1]); place >>= 1) {
      items[place] = items[place >> 1];
      places[items[place]] = place;
    }
    items[place] = variable;
    places[variable] = place;
  }

  private precedes(a: Variable, b: Variable): boolean {
    const { scores } = this;
    return scores[a] > scores[b] || (scores[a] === scores[b] && a < b);
  }
}
