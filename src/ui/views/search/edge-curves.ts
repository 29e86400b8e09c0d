import { max, pairs, range } from 'd3';
import type { Obstacle } from '../../parts/lanes.ts';
import type { Point } from '../../parts/layered.ts';

const SAMPLE_EVERY = 6;
const CLEARANCE = 2;
const PAST_LAYER = 10;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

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

const touches = ({ x, y, width, height }: Obstacle, point: Point): boolean =>
  Math.hypot(Math.max(Math.abs(point.x - x) - (width - height) / 2, 0), point.y - y) < height / 2 + CLEARANCE;

/**
 * The points of an edge's curve, left to right. One that passes behind another node would seem to start or end there,
 * so it is made to cross each layer level, and to climb only between them.
 */
export function curveAround(
  [from, to]: readonly Obstacle[],
  bends: readonly Point[],
  nodes: readonly Obstacle[],
  withEnds: (bends: readonly Point[]) => Point[],
): Point[] {
  const direct = withEnds(bends);
  const others = nodes.filter((node) => node !== from && node !== to);
  if (!pointsAlong(direct).some((point) => others.some((node) => touches(node, point)))) return direct;
  const across = ({ x, y }: Point): Point[] => {
    const width = max(nodes, (node) => (Math.abs(node.x - x) < 1 ? node.width : 0)) ?? 0;
    return width === 0 ? [{ x, y }] : [-1, 1].map((side) => ({ x: x + side * (width / 2 + PAST_LAYER), y }));
  };
  return withEnds([from, ...bends, to].flatMap(across).slice(1, -1));
}
