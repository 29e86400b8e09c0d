import type { Variable } from './literal.ts';

/** Some of the variables in a circle, of which one is the head. The one before it is the tail. */
export class Ring {
  /** 0 while the ring is empty. Setting it to another member turns the ring. */
  head: Variable = 0;
  size = 0;
  /** By variable; 0 for one that is not a member. */
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(variableCount: number) {
    this.next = new Int32Array(variableCount + 1);
    this.previous = new Int32Array(variableCount + 1);
  }

  get tail(): Variable {
    return this.previous[this.head];
  }

  has(variable: Variable): boolean {
    return this.next[variable] !== 0;
  }

  /** It becomes the head. */
  insert(variable: Variable): void {
    if (this.size++ === 0) this.link(variable, variable);
    else {
      this.link(this.tail, variable);
      this.link(variable, this.head);
    }
    this.head = variable;
  }

  /** The one after it becomes the head. */
  remove(variable: Variable): void {
    this.head = --this.size === 0 ? 0 : this.next[variable];
    this.link(this.previous[variable], this.next[variable]);
    this.next[variable] = 0;
  }

  private link(first: Variable, second: Variable): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
