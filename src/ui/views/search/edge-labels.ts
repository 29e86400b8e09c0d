import { pairs, range } from 'd3';
import type { Point } from '../../parts/layered.ts';
import type { PlacedEdge, PlacedNode } from './graph-layout.ts';

interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

const LABEL_HEIGHT = 14;
const ARROWHEAD = 10;
const SAMPLE_EVERY = 6;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const covers = (box: Box, { x, y }: Point, width = 0, height = 0): boolean =>
  2 * Math.abs(x - box.x) < box.width + width && 2 * Math.abs(y - box.y) < box.height + height;

/** Points along the B-spline that `curveThrough` draws. */
export function pointsAlong(points: readonly Point[]): Point[] {
  const knot = (at: number): Point => points[Math.max(Math.min(at, points.length - 1), 0)];
  return pairs(range(-1, points.length + 1)).flatMap(([from, to]) => {
    const [a, b, c, d] = [from - 1, from, to, to + 1].map(knot);
    const longest = Math.max(distance(a, b), distance(b, c), distance(c, d));
    return range(0, 1, SAMPLE_EVERY / Math.max(longest, SAMPLE_EVERY)).map((t) => {
      const [first, last] = [(1 - t) ** 3 / 6, t ** 3 / 6];
      const second = 2 / 3 - t * t + 3 * last;
      const third = 1 - first - second - last;
      const along = (axis: 'x' | 'y'): number => first * a[axis] + second * b[axis] + third * c[axis] + last * d[axis];
      return { x: along('x'), y: along('y') };
    });
  });
}

/**
 * Where another clause's edge runs through a label, it could be read as that edge's. Such a label moves to the nearest
 * clear place on an edge of its own clause, if there is one.
 */
export function withClearLabels(
  edges: readonly PlacedEdge[],
  nodes: readonly PlacedNode[],
  widthOf: (label: string) => number,
): PlacedEdge[] {
  const curves = edges.map(({ points }) => pointsAlong(points));
  const boxAt = (middle: Point, at: number): Box => ({
    ...middle,
    width: widthOf(edges[at].edge.label) + 4,
    height: LABEL_HEIGHT,
  });
  const boxes = edges.map(({ label }, at) => label && boxAt(label, at));
  edges.forEach(({ edge, label, points }, labelled) => {
    const own = boxes[labelled];
    if (!label || !own) return;
    const isCrossed = (box: Box): boolean =>
      curves.some((curve, at) => edges[at].edge.to !== edge.to && curve.some((point) => covers(box, point)));
    if (!isCrossed(own)) return;
    const isClear = (box: Box): boolean =>
      !nodes.some((node) =>
        covers(
          box,
          node,
          node.width + 2 * ARROWHEAD,
          node.height + 2 * (ARROWHEAD + LABEL_HEIGHT * node.captions.length),
        ),
      ) &&
      !boxes.some((other) => other && other !== own && covers(box, other, other.width, other.height)) &&
      !isCrossed(box);
    const head = points[points.length - 1];
    const mayCarry = (at: number): boolean => at === labelled || (edges[at].edge.to === edge.to && !boxes[at]);
    const best = curves
      .flatMap((curve, at) => (mayCarry(at) ? curve.map((point) => ({ at, box: { ...own, ...point } })) : []))
      .sort((a, b) => distance(a.box, head) - distance(b.box, head))
      .find(({ box }) => isClear(box));
    if (!best) return;
    boxes[labelled] = undefined;
    boxes[best.at] = best.box;
  });
  return edges.map((edge, at) => ({ ...edge, label: boxes[at] && { x: boxes[at].x, y: boxes[at].y } }));
}
