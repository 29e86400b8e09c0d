import { isConstant, type Literal, negate } from './literal.ts';
import type { Partition } from './partition.ts';
import type { Relation } from './relation.ts';

export interface Arrow {
  readonly to: Literal;
  /** The place in the list of the implication that it stands for. */
  readonly index: number;
}

/** Implications and their contrapositives, as arrows between the representatives of open classes. */
export class Arrows {
  readonly from = new Map<Literal, Arrow[]>();

  constructor(implications: readonly Relation[], partition: Partition) {
    implications.forEach((implication, index) => {
      const [a, b] = [partition.find(implication[0]), partition.find(implication[1])];
      if (isConstant(a) || isConstant(b) || a === b) return;
      this.add(a, { to: b, index });
      this.add(negate(b), { to: negate(a), index });
    });
  }

  /** The implications on a shortest way from one representative to another, if there is a way. */
  path(start: Literal, end: Literal): number[] | undefined {
    const ways = new Map<Literal, number[]>([[start, []]]);
    for (const [literal, way] of ways) {
      if (literal === end) return way;
      for (const { to, index } of this.from.get(literal) ?? []) if (!ways.has(to)) ways.set(to, [...way, index]);
    }
    return undefined;
  }

  private add(literal: Literal, arrow: Arrow): void {
    const arrows = this.from.get(literal);
    if (arrows) arrows.push(arrow);
    else this.from.set(literal, [arrow]);
  }
}
