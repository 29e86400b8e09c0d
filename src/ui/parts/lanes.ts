import type { Point } from './layered.ts';

export interface Obstacle extends Point {
  readonly width: number;
  readonly height: number;
}

const CLEARANCE = 3;
const PAST_ROW = 8;

export function crosses(a: Point, b: Point, obstacle: Obstacle, clearance = CLEARANCE): boolean {
  // The stretch of the way, from 0 to 1, that lies between the obstacle's sides along one axis.
  const within = (axis: 'x' | 'y', size: number): number[] =>
    [-1, 1]
      .map((side) => (obstacle[axis] + side * (size / 2 + clearance) - a[axis]) / (b[axis] - a[axis] || 1e-9))
      .sort((p, q) => p - q);
  const [across, down] = [within('x', obstacle.width), within('y', obstacle.height)];
  return Math.max(across[0], down[0], 0) < Math.min(across[1], down[1], 1);
}

/** The bends that a way keeps when it takes every short cut that passes no obstacle. */
function pulledTight(way: readonly Point[], obstacles: readonly Obstacle[]): Point[] {
  const next = Math.max(
    way.findLastIndex((point) => !obstacles.some((obstacle) => crosses(way[0], point, obstacle))),
    1,
  );
  return next === way.length - 1 ? [] : [way[next], ...pulledTight(way.slice(next), obstacles)];
}

/**
 * The bends of an edge between rows of equal height, laid out from top to bottom, that passes behind no other box. The
 * layout's own bends would let it cut through its neighbours.
 */
export function bendsAround(
  [from, to]: readonly Point[],
  layoutBends: readonly Point[],
  rowHeight: number,
  others: readonly Obstacle[],
): Point[] {
  // Every second bend lies in a row. The way leads straight down through each, and across between them.
  const lanes = [from, ...layoutBends.filter((_, at) => at % 2 === 1), to];
  const way = lanes.flatMap(({ x, y }) => [-1, 1].map((side) => ({ x, y: y + side * (rowHeight / 2 + PAST_ROW) })));
  return pulledTight([from, ...way.slice(1, -1), to], others);
}
