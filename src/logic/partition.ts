import { IntList } from './int-list.ts';
import { isConstant, type Literal, negate, positive, type Variable, variableOf } from './literal.ts';

/**
 * An equivalence relation on literals and the constants, which can be rewound.
 *
 * It is a union-find whose trees have depth one: every variable points straight at its class's representative, and a
 * union relabels the smaller class along its cyclic member list. The constant always stays a representative, so a
 * literal is true exactly when `find` gives TRUE. Negation rides on the pointers: a class and its mirror are stored once.
 */
export class Partition {
  /** The variables whose representative changed, in order. */
  readonly moved = new IntList();
  /** For each union, the variable that stopped being a representative. Its length is a mark to rewind to. */
  readonly absorbed = new IntList();
  private readonly representatives: Int32Array;
  private readonly next: Int32Array;
  private readonly sizes: Int32Array;

  constructor(variableCount: number) {
    this.representatives = new Int32Array(variableCount + 1);
    this.next = new Int32Array(variableCount + 1);
    this.sizes = new Int32Array(variableCount + 1).fill(1);
    for (let variable = 0; variable <= variableCount; variable++) {
      this.representatives[variable] = positive(variable);
      this.next[variable] = variable;
    }
  }

  find(literal: Literal): Literal {
    return this.representatives[literal >> 1] ^ (literal & 1);
  }

  isOpen(variable: Variable): boolean {
    return !isConstant(this.representatives[variable]);
  }

  sizeOf(literal: Literal): number {
    return this.sizes[variableOf(this.find(literal))];
  }

  /** Adds a ≡ b. They must be in different classes, and not in each other's mirrors. */
  unite(a: Literal, b: Literal): void {
    let kept = this.find(a);
    let lost = this.find(b);
    if (this.outranks(lost >> 1, kept >> 1)) {
      kept = lost;
      lost = this.find(a);
    }
    const root = lost >> 1;
    this.relabel(root, kept ^ lost);
    let member = root;
    do {
      this.moved.push(member);
      member = this.next[member];
    } while (member !== root);
    this.splice(kept >> 1, root);
    this.sizes[kept >> 1] += this.sizes[root];
    this.absorbed.push(root);
  }

  rewind(mark: number): void {
    while (this.absorbed.length > mark) {
      const root = this.absorbed.pop();
      const kept = this.representatives[root];
      this.splice(kept >> 1, root);
      this.sizes[kept >> 1] -= this.sizes[root];
      this.relabel(root, kept ^ positive(root));
      this.moved.length -= this.sizes[root];
    }
  }

  /** The variables that the latest so many unions moved. */
  lastMoved(unions = 1): Int32Array {
    const roots = this.absorbed.view().subarray(this.absorbed.length - unions);
    return this.moved.view().subarray(this.moved.length - roots.reduce((sum, root) => sum + this.sizes[root], 0));
  }

  copy(): Partition {
    const copy = new Partition(this.next.length - 1);
    copy.representatives.set(this.representatives);
    copy.next.set(this.next);
    copy.sizes.set(this.sizes);
    for (const variable of this.moved.view()) copy.moved.push(variable);
    for (const variable of this.absorbed.view()) copy.absorbed.push(variable);
    return copy;
  }

  /** The literals equivalent to `literal`, by variable. */
  classOf(literal: Literal): Literal[] {
    const representative = this.find(literal);
    const members: Literal[] = [];
    let member = variableOf(literal);
    do {
      members.push(this.representatives[member] === representative ? positive(member) : negate(positive(member)));
      member = this.next[member];
    } while (member !== variableOf(literal));
    return members.sort((x, y) => x - y);
  }

  /** One of each mirrored pair of classes, the one whose first member is positive. No singletons. */
  classes(): Literal[][] {
    const roots = new Set(Array.from(this.absorbed.view(), (variable) => variableOf(this.representatives[variable])));
    return Array.from(roots, (root) => this.classOf(positive(root)))
      .map((members) => members.map((member) => member ^ (members[0] & 1)))
      .sort((x, y) => x[0] - y[0]);
  }

  private outranks(x: Variable, y: Variable): boolean {
    if (x === 0 || y === 0) return x === 0;
    return this.sizes[x] === this.sizes[y] ? x < y : this.sizes[x] > this.sizes[y];
  }

  /** `difference` is the xor of the old and the new representative, so it carries each member's sign across. */
  private relabel(root: Variable, difference: number): void {
    let member = root;
    do {
      this.representatives[member] ^= difference;
      member = this.next[member];
    } while (member !== root);
  }

  /** Exchanging two successors joins two cycles, and doing it again parts them. */
  private splice(x: Variable, y: Variable): void {
    const afterX = this.next[x];
    this.next[x] = this.next[y];
    this.next[y] = afterX;
  }
}
