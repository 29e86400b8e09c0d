import { contours, curveBasisClosed, line } from 'd3';
import type { Rect } from '../../parts/camera.ts';
import type { Point } from '../../parts/layered.ts';
import { CAPTION_LINE, type GraphLayout } from './graph-layout.ts';

const CELL = 14;
const MARGIN = 4 * CELL;

const outline = line().curve(curveBasisClosed);

/**
 * The conflict side as closed curves, reaching past `area` wherever it meets the edge.
 *
 * A layered layout need not put that side to the right of the other, so no simple curve will do. Instead each point of
 * the plane goes to the side whose nodes and edges weigh most there, and the cut is the border between the two.
 */
export function conflictRegion({ nodes, edges }: GraphLayout, area: Rect): [number, number][][] {
  const sites: (Point & { pull: number })[] = [];
  for (const { x, y, width, height, node, captions } of nodes) {
    const pull = node.onConflictSide ? 1 : -1;
    const reach = Math.max(width - height, 0) / 2;
    for (const dx of reach > 0 ? [-reach, 0, reach] : [0])
      sites.push({ x: x + dx, y, pull: reach > 0 ? pull : 2 * pull });
    if (captions.length > 0) sites.push({ x, y: y + height / 2 + captions.length * CAPTION_LINE, pull: pull / 2 });
  }
  for (const { points, endsInConflict, label, isShort } of edges) {
    // The cut passes after an edge's label, not through it.
    if (endsInConflict === 1 && isShort && label) sites.push({ ...label, pull: -0.3 });
    if (endsInConflict !== 1)
      for (const point of points.slice(1, -1)) sites.push({ ...point, pull: 0.5 * (endsInConflict - 1) });
  }

  const [left, top] = [area.x - MARGIN, area.y - MARGIN];
  const [columns, rows] = [area.width, area.height].map((length) => Math.ceil((length + 2 * MARGIN) / CELL));
  const field = Array.from({ length: columns * rows }, (_, cell) => {
    const [x, y] = [left + ((cell % columns) + 0.5) * CELL, top + (Math.floor(cell / columns) + 0.5) * CELL];
    let [pulls, weights] = [0, 0];
    for (const site of sites) {
      // Distance counts for less upwards than sideways, so that the cut tends to run from top to bottom.
      const weight = 1 / ((x - site.x) ** 2 + 0.5 * (y - site.y) ** 2 + 1) ** 3;
      pulls += site.pull * weight;
      weights += Math.abs(site.pull) * weight;
    }
    return pulls / weights;
  });
  const rings = contours().size([columns, rows]).contour(field, 0).coordinates.flat();
  return rings.map((ring) => ring.slice(1).map(([x, y]) => [left + x * CELL, top + y * CELL]));
}

export const pathOf = (rings: [number, number][][]): string => rings.map((ring) => outline(ring)).join('');
