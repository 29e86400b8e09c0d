import { group, max, sum } from 'd3';
import type { Layered, LayeredInput, Point } from './layered.ts';

const COLUMN_GAP = 44;

/** By node: the first node of the connected part that it belongs to. */
function partsOf({ nodes, edges }: LayeredInput): Map<string, string> {
  const parts = new Map<string, string>();
  for (const { id: first } of nodes) {
    if (parts.has(first)) continue;
    const reached = new Set([first]);
    for (const id of reached) {
      parts.set(id, first);
      for (const { from, to } of edges) if (from === id || to === id) reached.add(from).add(to);
    }
  }
  return parts;
}

/** Lays out each connected part by itself, and sets them in order, in columns of about `height`. */
export function inColumns(input: LayeredInput, height: number, layOut: (part: LayeredInput) => Layered): Layered {
  const partOf = partsOf(input);
  const parts = Array.from(
    group(input.nodes, ({ id }) => partOf.get(id)),
    ([first, nodes]) => {
      const edges = input.edges.filter(({ from }) => partOf.get(from) === first);
      return { edges, placed: layOut({ ...input, nodes, edges }) };
    },
  );
  const heights = parts.map(({ placed }) => placed.content.height + input.gaps.nodes);
  const columns = Math.ceil(sum(heights) / Math.max(height, ...heights));
  const evenShare = Math.max(sum(heights) / columns, ...heights);

  const nodes = new Map<string, Point>();
  const edges = new Map<LayeredInput['edges'][number], Layered['edges'][number]>();
  const corners: Point[] = [];
  let [left, top] = [0, 0];
  parts.forEach(({ edges: own, placed }, i) => {
    if (top + heights[i] / 2 > evenShare) [left, top] = [(max(corners, ({ x }) => x) ?? 0) + COLUMN_GAP, 0];
    const moved = ({ x, y }: Point): Point => ({ x: x + left, y: y + top });
    for (const [id, middle] of placed.nodes) nodes.set(id, moved(middle));
    placed.edges.forEach(({ bends, label }, at) => {
      edges.set(own[at], { bends: bends.map(moved), label: moved(label) });
    });
    corners.push(moved({ x: placed.content.width, y: placed.content.height }));
    top += heights[i];
  });
  return {
    nodes,
    edges: input.edges.flatMap((edge) => edges.get(edge) ?? []),
    content: { x: 0, y: 0, width: max(corners, ({ x }) => x) ?? 1, height: max(corners, ({ y }) => y) ?? 1 },
  };
}
