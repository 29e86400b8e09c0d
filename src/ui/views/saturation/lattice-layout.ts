import type { Element } from '../../../explain/saturation/abstraction.ts';
import type { Rect } from '../../parts/camera.ts';

export const NODE_HEIGHT = 30;
const GAP = 26;
/** Ways up and down keep to different sides: this far from the middle of a node, and of a gap. */
const ASIDE = { node: 8, gap: 3 };
const CELLS = [0, 1, 2, 3];
/** Left to right within a rank, for few crossings. */
const ORDER = [15, 7, 13, 11, 14, 5, 3, 9, 6, 12, 10, 1, 4, 2, 8, 0];

interface Point {
  readonly x: number;
  readonly y: number;
}

export interface LatticeLayout {
  /** From the top. */
  readonly ranks: readonly (readonly Element[])[];
  readonly content: Rect;
  place(element: Element): Point;
  /** An arrow that crosses each rank on its way through a gap, so that it touches no third element. */
  arrow(from: Element, to: Element): string;
}

export const cellsOf = (element: Element): number[] => CELLS.filter((cell) => (element >> cell) & 1);

/** `width` is that of a node, and `depth` the way from the top's middle to the bottom's. */
export function layOutLattice(elements: readonly Element[], width: number, depth: number): LatticeLayout {
  const ranks = [4, 3, 2, 1, 0]
    .map((size) => ORDER.filter((each) => elements.includes(each) && cellsOf(each).length === size))
    .filter((rank) => rank.length > 0);
  const [pitch, drop] = [width + GAP, depth / (ranks.length - 1)];
  const widest = Math.max(...ranks.map((rank) => rank.length));
  const rowOf = (element: Element): number => ranks.findIndex((rank) => rank.includes(element));

  function place(element: Element): Point {
    const row = rowOf(element);
    if (row < 0) return { x: 0, y: 0 };
    const rank = ranks[row];
    const x = ((rank.indexOf(element) - (rank.length - 1) / 2) * pitch * (widest + 1)) / (rank.length + 1);
    return { x, y: row * drop };
  }

  function gapNear(row: number, x: number): number {
    const middles = ranks[row].map((each) => place(each).x);
    const between = middles.slice(1).map((middle, i) => (middles[i] + middle) / 2);
    const gaps = [middles[0] - pitch / 2, ...between, middles[middles.length - 1] + pitch / 2];
    return gaps.reduce((best, gap) => (Math.abs(gap - x) < Math.abs(best - x) ? gap : best));
  }

  function arrow(from: Element, to: Element): string {
    const [a, b] = [place(from), place(to)];
    const [way, rows] = [Math.sign(b.y - a.y), Math.abs(rowOf(to) - rowOf(from))];
    const half = (way * NODE_HEIGHT) / 2;
    let at = { x: a.x + way * ASIDE.node, y: a.y + half };
    let path = `M${at.x} ${at.y}`;
    for (let i = 1; i < rows; i++) {
      const row = rowOf(from) + way * i;
      const x = gapNear(row, a.x + ((b.x - a.x) * i) / rows + way) + way * ASIDE.gap;
      const y = row * drop - half;
      const bend = (at.y + y) / 2;
      path += `C${at.x} ${bend} ${x} ${bend} ${x} ${y}L${x} ${y + 2 * half}`;
      at = { x, y: y + 2 * half };
    }
    const end = { x: b.x + way * ASIDE.node, y: b.y - half - 2 * way };
    return `${path}Q${rows > 1 ? at.x : (at.x + end.x) / 2 + 12 * way} ${(at.y + end.y) / 2} ${end.x} ${end.y}`;
  }

  const content = { x: (-widest * pitch) / 2, y: -NODE_HEIGHT / 2, width: widest * pitch, height: depth + NODE_HEIGHT };
  return { ranks, content, place, arrow };
}
