import { hierarchy, tree } from 'd3';
import type { ForestNode } from '../../../explain/knuth-l/forest.ts';
import type { Rect } from '../../parts/camera.ts';
import type { Measure } from '../../parts/measure.ts';

export const [TYPE, HEIGHT] = [17, 27];
/** From the middle of a node: down to its caption, and to the end of that. */
export const [CAPTION, FOOT] = [26, 31];
const [LEVEL, ROW_GAP, GAP, LEAST_ROOM] = [68, 30, 10, 54];

export const OFFSET_TYPE = 12;

export interface PlacedNode {
  readonly node: ForestNode;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly parent?: { readonly node: ForestNode; readonly x: number; readonly y: number };
}

/** Sets the trees side by side like words, in rows of about `rowWidth`. */
export function layOutForest(
  roots: readonly ForestNode[],
  rowWidth: number,
  measure: Measure,
): { nodes: PlacedNode[]; content: Rect } {
  const widthOf = (node: ForestNode): number => Math.max(measure.math(node.text, TYPE) + 14, 38);
  const leftOf = (node: ForestNode): number => widthOf(node) / 2 + measure.label(String(node.offset), OFFSET_TYPE) + 3;
  const rightOf = (node: ForestNode): number => Math.max(widthOf(node), LEAST_ROOM) / 2;
  const roomOf = (node: ForestNode): number => Math.max(leftOf(node), rightOf(node));
  const layout = tree<ForestNode>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => roomOf(a.data) + roomOf(b.data) + GAP);
  const nodes: PlacedNode[] = [];
  let [left, top, bottom, width] = [0, 0, 0, 0];
  for (const root of roots) {
    const points = layout(hierarchy(root)).descendants();
    const from = Math.min(...points.map(({ x, data }) => x - roomOf(data)));
    const to = Math.max(...points.map(({ x, data }) => x + rightOf(data)));
    if (left > 0 && left + to - from > rowWidth) [left, top] = [0, bottom + ROW_GAP];
    const place = ({ x, y }: { x: number; y: number }): { x: number; y: number } => ({
      x: left + x - from,
      y: top + y,
    });
    for (const point of points) {
      const parent = point.parent ? { node: point.parent.data, ...place(point.parent) } : undefined;
      nodes.push({ node: point.data, ...place(point), width: widthOf(point.data), parent });
      bottom = Math.max(bottom, top + point.y + FOOT);
    }
    width = Math.max(width, left + to - from);
    left += to - from + GAP;
  }
  return { nodes, content: { x: 0, y: -HEIGHT, width, height: bottom + HEIGHT } };
}
