import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { layered, type Point } from '../../parts/layered.ts';
import { conflictRegion } from '../../views/search/cut-region.ts';
import { isAssumed, layOutGraph } from '../../views/search/graph-layout.ts';
import type { Box } from '../../views/why/boxes.ts';
import { texMeasure } from '../tex.ts';
import { type Diagram, type DiagramEdge, type DiagramNode, type LookName, looksOf, sizeOf } from './diagram.ts';

export function implicationDiagram(graph: ImplicationGraph, showsLevels = true): Diagram {
  const layout = layOutGraph(graph, texMeasure);
  const within = { x: -14, y: -12, width: layout.content.width + 28, height: layout.content.height + 24 };
  const rings = graph.hasCut ? conflictRegion(layout, within) : [];
  const thinned = rings.map((ring) => ring.filter((_, i) => i % 2 === 0).map(([x, y]) => ({ x, y })));
  return {
    title: 'Implication graph',
    direction: 'LR',
    nodes: layout.nodes.map(({ node, x, y, captions }) => {
      const remarks = captions.map(({ text }) => text).filter((text) => !text.startsWith('level'));
      return {
        id: `n${node.id}`,
        x,
        y,
        looks: looksOf(
          isAssumed(node) ? 'decision' : 'round',
          node.moment === 'conflict' && 'conflict',
          node.uip ? 'uip' : node.now && 'stressed',
        ),
        lines: [
          {
            text: node.hasHiddenCauses ? ['⋯', ...node.text] : node.text,
            note: showsLevels && node.moment !== 'conflict' ? `@${node.level}` : '',
          },
        ],
        below: remarks.length > 0 ? [remarks.join(', ')] : [],
        isInRegion: node.onConflictSide,
      };
    }),
    edges: layout.edges.map(({ edge, points, label, endsInConflict }) => ({
      from: `n${edge.from}`,
      to: `n${edge.to}`,
      looks: looksOf(endsInConflict === 1 && 'stressed'),
      bends: points.slice(1, -1),
      label: label && { text: edge.label, at: label },
      arrow: 'forward',
    })),
    region: thinned.length > 0 ? { label: 'conflict side', rings: thinned, within } : undefined,
    note: graph.note,
  };
}

const CLEARANCE = 3;

function crosses(a: Point, b: Point, node: DiagramNode): boolean {
  const { width, height } = sizeOf(node);
  // The stretch of the way, from 0 to 1, that lies between the node's sides along one axis.
  const within = (axis: 'x' | 'y', size: number): number[] =>
    [-1, 1]
      .map((side) => (node[axis] + side * (size / 2 + CLEARANCE) - a[axis]) / (b[axis] - a[axis] || 1e-9))
      .sort((p, q) => p - q);
  const [across, down] = [within('x', width), within('y', height)];
  return Math.max(across[0], down[0], 0) < Math.min(across[1], down[1], 1);
}

/** The bends that a way keeps when it takes every short cut that passes no node. */
function pulledTight(way: readonly Point[], obstacles: readonly DiagramNode[]): Point[] {
  const next = Math.max(
    way.findLastIndex((point) => !obstacles.some((node) => crosses(way[0], point, node))),
    1,
  );
  return next === way.length - 1 ? [] : [way[next], ...pulledTight(way.slice(next), obstacles)];
}

const BOX_LOOKS: Readonly<Record<string, LookName>> = {
  input: 'facts',
  given: 'facts',
  assumption: 'decision',
  contradiction: 'conflict',
  'cut-off': 'faint',
  now: 'stressed',
};

export function proofDiagram(title: string, boxes: readonly Box[]): Diagram {
  const ids = new Map(boxes.map(({ id }, i) => [id, `n${i + 1}`]));
  const contents = boxes.map(({ text, caption, className }, i) => ({
    id: `n${i + 1}`,
    looks: looksOf('box', ...className.split(' ').map((name) => BOX_LOOKS[name])),
    lines: [{ text }],
    caption,
  }));
  const links = boxes.flatMap(({ parents }, i) =>
    parents.map((from) => ({ from: ids.get(from) as string, to: `n${i + 1}` })),
  );
  const height = Math.max(...contents.map((content) => sizeOf(content).height));
  const placed = layered({
    direction: 'TB',
    leftOf: ['n1', `n${Math.max(boxes.length - 1, 1)}`],
    gaps: { layers: boxes.length > 16 ? 48 : 30, nodes: 18 },
    nodes: contents.map((content) => ({ id: content.id, width: sizeOf(content).width, height })),
    edges: links,
  });
  const nodes = contents.map((content) => ({ ...content, ...(placed.nodes.get(content.id) as Point) }));
  const edges = links.map((link, i): DiagramEdge => {
    const [from, to] = [link.from, link.to].map((id) => placed.nodes.get(id) as Point);
    // Every second bend lies in a layer. The way leads straight down through each, and across between them.
    const lanes = [from, ...placed.edges[i].bends.filter((_, j) => j % 2 === 1), to];
    const way = lanes.flatMap(({ x, y }) => [-1, 1].map((side) => ({ x, y: y + side * (height / 2 + 8) })));
    const others = nodes.filter(({ id }) => id !== link.from && id !== link.to);
    return { ...link, looks: [], arrow: 'forward', bends: pulledTight([from, ...way.slice(1, -1), to], others) };
  });
  return { title, direction: 'TB', nodes, edges };
}
