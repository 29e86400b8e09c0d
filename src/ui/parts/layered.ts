import { Graph, layout } from '@dagrejs/dagre';
import { curveBasis, line, pairs } from 'd3';
import type { Rect } from './camera.ts';
import { inColumns } from './columns.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface LayeredInput {
  readonly direction: 'LR' | 'TB';
  /** Two nodes that should stand in this order. The picture is mirrored if they do not. */
  readonly leftOf?: readonly [string, string];
  /** Past this height, unconnected parts go side by side. */
  readonly wrapsAt?: number;
  readonly gaps: { readonly layers: number; readonly nodes: number };
  readonly nodes: readonly { readonly id: string; readonly width: number; readonly height: number }[];
  readonly edges: readonly { readonly from: string; readonly to: string; readonly labelWidth?: number }[];
}

export interface Layered {
  /** The middle of each node. */
  readonly nodes: ReadonlyMap<string, Point>;
  /** For each edge, in order: the points between its ends, and the middle of its label. */
  readonly edges: readonly { readonly bends: readonly Point[]; readonly label: Point }[];
  readonly content: Rect;
}

const LABEL_HEIGHT = 14;
const MOST_NODES_RETRIED = 12;

let latest: { key: string; result: Layered } | undefined;

/** Lays a graph out in layers. Steps that change only its colours reuse the last layout. */
export function layered(input: LayeredInput): Layered {
  const key = JSON.stringify(input);
  if (latest?.key !== key) latest = { key, result: wrapped(input) };
  return latest.result;
}

function wrapped(input: LayeredInput): Layered {
  const whole = untangled(input);
  const { wrapsAt = Number.POSITIVE_INFINITY } = input;
  const { width, height } = whole.content;
  return height > Math.max(wrapsAt, width) ? inColumns(input, wrapsAt, untangled) : whole;
}

/** The layout depends on the order of its input, and often leaves a crossing that another order avoids. */
function untangled(input: LayeredInput): Layered {
  const { nodes, edges } = input;
  if (nodes.length === 0) return { nodes: new Map(), edges: [], content: { x: 0, y: 0, width: 1, height: 1 } };
  const tries = nodes.length > MOST_NODES_RETRIED ? 1 : 4;
  let best: { result: Layered; count: number } | undefined;
  for (let attempt = 0; attempt < tries && best?.count !== 0; attempt++) {
    const placed = compute({
      ...input,
      edges: attempt & 1 ? edges.toReversed() : edges,
      nodes: attempt & 2 ? nodes.toReversed() : nodes,
    });
    const result = attempt & 1 ? { ...placed, edges: placed.edges.toReversed() } : placed;
    const count = tries > 1 ? crossings(input, result) : 0;
    if (!best || count < best.count) best = { result, count };
  }
  return best?.result as Layered;
}

function crossings({ edges }: LayeredInput, placed: Layered): number {
  const segments = edges.flatMap(({ from, to }, i) =>
    pairs([placed.nodes.get(from), ...placed.edges[i].bends, placed.nodes.get(to)] as Point[]),
  );
  const side = ([a, b]: Point[], { x, y }: Point): number =>
    Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  const parts = (one: Point[], other: Point[]): boolean => side(one, other[0]) * side(one, other[1]) < 0;
  return segments.reduce(
    (sum, one) => sum + segments.filter((other) => parts(one, other) && parts(other, one)).length,
    0,
  );
}

function compute({ direction, leftOf, gaps, nodes, edges }: LayeredInput): Layered {
  const graph = new Graph();
  graph.setGraph({ rankdir: direction, ranksep: gaps.layers, nodesep: gaps.nodes, edgesep: 8 });
  for (const { id, width, height } of nodes) graph.setNode(id, { width, height });
  for (const { from, to, labelWidth } of edges) {
    graph.setEdge(from, to, labelWidth ? { width: labelWidth, height: LABEL_HEIGHT, labelpos: 'c' } : {});
  }
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const isMirrored = leftOf && graph.node(leftOf[0]).x > graph.node(leftOf[1]).x;
  const point = ({ x, y }: Point): Point => ({ x: isMirrored ? width - x : x, y });
  return {
    nodes: new Map(nodes.map(({ id }) => [id, point(graph.node(id))])),
    edges: edges.map(({ from, to }) => ({
      bends: graph.edge(from, to).points.slice(1, -1).map(point),
      label: point(graph.edge(from, to)),
    })),
    content: { x: 0, y: 0, width: Math.max(width, 1), height: Math.max(height, 1) },
  };
}

const smooth = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveBasis);

export const curveThrough = (points: readonly Point[]): string => smooth(points) as string;

/** Where a line from the middle of a rounded shape towards a point leaves it. */
export function borderPoint(middle: Point, width: number, height: number, towards: Point, roundness: number): Point {
  const [dx, dy] = [towards.x - middle.x, towards.y - middle.y];
  const norm = (Math.abs((2 * dx) / width) ** roundness + Math.abs((2 * dy) / height) ** roundness) ** (1 / roundness);
  return { x: middle.x + dx / norm, y: middle.y + dy / norm };
}
