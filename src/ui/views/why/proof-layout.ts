import type { Rect } from '../../parts/camera.ts';
import { bendsAround, type Obstacle } from '../../parts/lanes.ts';
import { borderPoint, layered, type Point } from '../../parts/layered.ts';
import type { Measure } from '../../parts/measure.ts';
import type { Box } from './boxes.ts';

export const TYPE = { text: 16, caption: 12 };
const ROW_GAP = 36;

export interface ProofLayout {
  /** In the order of the boxes. */
  readonly places: readonly Obstacle[];
  readonly edges: readonly { readonly from: string; readonly to: string; readonly points: readonly Point[] }[];
  readonly content: Rect;
}

/** Premises above their conclusions. */
export function layOutProof(boxes: readonly Box[], measure: Measure): ProofLayout {
  const sizes = boxes.map(({ id, text, caption = '' }) => ({
    id,
    width: Math.max(measure.math(text, TYPE.text), measure.label(caption, TYPE.caption)) + 16,
    height: caption ? 39 : 25,
  }));
  const rowHeight = Math.max(...sizes.map(({ height }) => height));
  const links = boxes.flatMap(({ id, parents }) => parents.map((from) => ({ from, to: id })));
  const placed = layered({
    direction: 'TB',
    leftOf: [boxes[0].id, boxes[Math.max(boxes.length - 2, 0)].id],
    gaps: { layers: ROW_GAP, nodes: 18 },
    nodes: sizes.map((size) => ({ ...size, height: rowHeight })),
    edges: links,
  });
  const places = sizes.map((size) => ({ ...size, ...(placed.nodes.get(size.id) as Point) }));
  const border = (box: Obstacle, towards: Point): Point => borderPoint(box, box.width + 3, box.height + 3, towards, 8);
  const edges = links.map((link, i) => {
    const [from, to] = [link.from, link.to].map((id) => places.find((place) => place.id === id) as Obstacle);
    const others = places.filter((place) => place !== from && place !== to);
    const bends = bendsAround([from, to], placed.edges[i].bends, rowHeight, others);
    return { ...link, points: [border(from, bends[0] ?? to), ...bends, border(to, bends.at(-1) ?? from)] };
  });
  return { places, edges, content: placed.content };
}
