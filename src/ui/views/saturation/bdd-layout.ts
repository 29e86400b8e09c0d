import { type Diagram, nodeCount, supportOf } from '../../../logic/bdd.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface BddLayout {
  /** The inner nodes, and last the constant 1. `level` is an index into the support. */
  readonly nodes: readonly (Point & { readonly level: number })[];
  /** `bend` is 0 for a straight edge, and otherwise the y by which it passes the levels that it skips. */
  readonly edges: readonly {
    readonly from: Point;
    readonly to: Point;
    readonly high: boolean;
    readonly bend: number;
  }[];
  readonly width: number;
  readonly height: number;
}

const LANE = 28;

/** Left to right, a level for each variable, about the line y = 0. Edges to the constant 0 are left out. */
export function layOutBdd(diagram: Diagram, pitch: number): BddLayout {
  const support = supportOf(diagram);
  const levels = Array.from({ length: nodeCount(diagram) }, (_, i) => support.indexOf(diagram[3 * i]));
  const nodes = [...levels, support.length].map((level, i, all) => {
    const place = all.slice(0, i).filter((other) => other === level).length;
    return { level, x: level * pitch, y: LANE * (place - (all.filter((other) => other === level).length - 1) / 2) };
  });
  const edges = levels.flatMap((_, i) =>
    [false, true].flatMap((high) => {
      const child = diagram[3 * i + 1 + Number(high)];
      if (child === 0) return [];
      const [from, to] = [nodes[i], nodes[child === 1 ? levels.length : child - 2]];
      const skipped = nodes.filter(({ level }) => from.level < level && level < to.level);
      const reach = Math.max(...skipped.map(({ y }) => Math.abs(y))) + 17 + 2 * skipped.length;
      const side = Math.sign(from.y + to.y) || (high ? 1 : -1);
      return [{ from, to, high, bend: skipped.length > 0 ? side * reach : 0 }];
    }),
  );
  const half = Math.max(...nodes.map(({ y }) => Math.abs(y) + 12), ...edges.map(({ bend }) => Math.abs(bend) + 2));
  return { nodes, edges, width: support.length * pitch, height: 2 * half };
}
