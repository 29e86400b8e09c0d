/**
 * BIMP[l] lists the literals that l implies, each followed by its reason. The clause u ∨ v puts v in BIMP[¬u] and u in
 * BIMP[¬v], always both. Lists only grow along a path, so their old sizes are all that backtracking needs.
 */
import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate } from '../../logic/literal.ts';
import { LiteralLists } from '../search/literal-lists.ts';

/** Past this, 128 MB, only the clauses that are left of ternary ones are added. The search needs no others. */
const MOST_WORDS = 2 ** 25;

export class Bimp extends LiteralLists {
  /** Pairs of a literal and the size that its list had. */
  readonly istack = new IntList();
  /** Rises whenever real propagation starts. A list's size is saved once under each, and not at all under 0. */
  istamp = 0;
  private readonly savedUnder: Float64Array;

  constructor(variableCount: number) {
    super(variableCount);
    this.savedUnder = new Float64Array(2 * variableCount + 2);
  }

  get hasRoom(): boolean {
    return this.pool.length < MOST_WORDS;
  }

  add(u: Literal, v: Literal, reason: number): void {
    this.append(negate(u), v, reason);
    this.append(negate(v), u, reason);
  }

  restore(height: number): void {
    const { istack } = this;
    while (istack.length > height) {
      const size = istack.pop();
      const literal = istack.pop();
      this.ends[literal] = this.starts[literal] + size;
    }
  }

  private append(literal: Literal, implied: Literal, reason: number): void {
    if (this.savedUnder[literal] !== this.istamp) {
      this.savedUnder[literal] = this.istamp;
      this.istack.push(literal);
      this.istack.push(this.ends[literal] - this.starts[literal]);
    }
    this.pushPair(literal, implied, reason);
  }
}
