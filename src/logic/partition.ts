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
  /**
   * By variable, each as its difference from that of a class of one: the representative and the next member by xor, and
   * the size less one. So a new partition is all zeros, and costs nothing however many variables there are.
   */
  private readonly shifts: Int32Array;
  private readonly links: Int32Array;
  private readonly others: Int32Array;

  constructor(variableCount: number) {
    this.shifts = new Int32Array(variableCount + 1);
    this.links = new Int32Array(variableCount + 1);
    this.others = new Int32Array(variableCount + 1);
  }

  find(literal: Literal): Literal {
    return this.shifts[literal >> 1] ^ literal;
  }

  isOpen(variable: Variable): boolean {
    return !isConstant(this.find(positive(variable)));
  }

  sizeOf(literal: Literal): number {
    return this.others[variableOf(this.find(literal))] + 1;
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
      member ^= this.links[member];
    } while (member !== root);
    this.splice(kept >> 1, root);
    this.others[kept >> 1] += this.others[root] + 1;
    this.absorbed.push(root);
  }

  rewind(mark: number): void {
    while (this.absorbed.length > mark) {
      const root = this.absorbed.pop();
      const kept = this.find(positive(root));
      this.splice(kept >> 1, root);
      this.others[kept >> 1] -= this.others[root] + 1;
      this.relabel(root, kept ^ positive(root));
      this.moved.length -= this.others[root] + 1;
    }
  }

  /** The variables that the latest so many unions moved. */
  lastMoved(unions = 1): Int32Array {
    const roots = this.absorbed.view().subarray(this.absorbed.length - unions);
    return this.moved.view().subarray(this.moved.length - roots.reduce((sum, root) => sum + this.others[root] + 1, 0));
  }

  copy(): Partition {
    const copy = new Partition(this.links.length - 1);
    copy.shifts.set(this.shifts);
    copy.links.set(this.links);
    copy.others.set(this.others);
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
      members.push(this.find(positive(member)) === representative ? positive(member) : negate(positive(member)));
      member ^= this.links[member];
    } while (member !== variableOf(literal));
    return members.sort((x, y) => x - y);
  }

  /** One of each mirrored pair of classes, the one whose first member is positive. No singletons. */
  classes(): Literal[][] {
    const roots = new Set(Array.from(this.absorbed.view(), (variable) => variableOf(this.find(positive(variable)))));
    return Array.from(roots, (root) => this.classOf(positive(root)))
      .map((members) => members.map((member) => member ^ (members[0] & 1)))
      .sort((x, y) => x[0] - y[0]);
  }

  private outranks(x: Variable, y: Variable): boolean {
    if (x === 0 || y === 0) return x === 0;
    return this.others[x] === this.others[y] ? x < y : this.others[x] > this.others[y];
  }

  /** `difference` is the xor of the old and the new representative, so it carries each member's sign across. */
  private relabel(root: Variable, difference: number): void {
    let member = root;
    do {
      this.shifts[member] ^= difference;
      member ^= this.links[member];
    } while (member !== root);
  }

  /** Exchanging two successors joins two cycles, and doing it again parts them. */
  private splice(x: Variable, y: Variable): void {
    const difference = this.links[x] ^ x ^ this.links[y] ^ y;
    this.links[x] ^= difference;
    this.links[y] ^= difference;
  }
}
