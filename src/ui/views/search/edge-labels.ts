import type { Obstacle as Box } from '../../parts/lanes.ts';
import type { Point } from '../../parts/layered.ts';
import { distance, pointsAlong } from './edge-curves.ts';
import type { PlacedEdge, PlacedNode } from './graph-layout.ts';

const LABEL_HEIGHT = 14;
const ARROWHEAD = 10;
/** Further above or below its arrowhead, a label stands before another node. */
const MOST_RISE = 40;

const covers = (box: Box, { x, y }: Point, width = 0, height = 0): boolean =>
  2 * Math.abs(x - box.x) < box.width + width && 2 * Math.abs(y - box.y) < box.height + height;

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
    const head = points[points.length - 1];
    if (!isCrossed(own) && Math.abs(label.y - head.y) < MOST_RISE) return;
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
