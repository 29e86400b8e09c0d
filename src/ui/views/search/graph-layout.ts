import type { GraphEdge, GraphNode, ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import type { Rect } from '../../parts/camera.ts';
import { borderPoint, layered, type Point } from '../../parts/layered.ts';
import type { Measure } from '../../parts/measure.ts';
import { curveAround } from './edge-curves.ts';
import { withClearLabels } from './edge-labels.ts';

export const TYPE = { node: 17, caption: 12, edge: 12.5 };
export const CAPTION_LINE = 14;
/** Up to this many nodes there is room for discs with their level spelled out underneath. */
const MOST_ROOMY_NODES = 11;
const MOST_ROOMY_LAYERS = 6;
const COLUMN_HEIGHT = 360;

export interface PlacedNode extends Point {
  readonly node: GraphNode;
  readonly width: number;
  readonly height: number;
  /** The level, where it is set inside the node. */
  readonly suffix: string;
  readonly captions: readonly { readonly text: string; readonly isUip: boolean }[];
}

export interface PlacedEdge {
  readonly edge: GraphEdge;
  readonly points: readonly Point[];
  /** In a crowded graph only one of a node's edges has its label, since all come from the same clause. */
  readonly label?: Point;
  /** It joins neighbouring layers. */
  readonly isShort: boolean;
  /** How many of its ends are on the conflict side. One means that it crosses the cut. */
  readonly endsInConflict: number;
}

export interface GraphLayout {
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly PlacedEdge[];
  readonly content: Rect;
}

export const ORIGINS: Readonly<Record<string, string>> = {
  flip: 'second try',
  probe: 'probe',
  pure: 'pure',
  'failed-probe': 'failed probe',
};

export const isAssumed = ({ moment }: GraphNode): boolean => ['decide', 'flip', 'probe'].includes(moment);

export function layOutGraph({ nodes, edges }: ImplicationGraph, measure: Measure): GraphLayout {
  const layerOf = new Map<number, number>();
  for (const { from, to } of edges) layerOf.set(to, Math.max(layerOf.get(to) ?? 0, (layerOf.get(from) ?? 0) + 1));
  const roomy =
    nodes.length <= MOST_ROOMY_NODES &&
    edges.length <= MOST_ROOMY_NODES + 1 &&
    Math.max(0, ...layerOf.values()) < MOST_ROOMY_LAYERS;
  const isNearest = ({ from, to }: GraphEdge): boolean => (layerOf.get(from) ?? 0) + 1 === layerOf.get(to);
  const isLabelled = (edge: GraphEdge): boolean =>
    roomy || edges.findLast((other) => other.to === edge.to && isNearest(other)) === edge;
  const sized = nodes.map((node) => {
    const isConflict = node.moment === 'conflict';
    const suffix = roomy || isConflict ? '' : `@${node.level}`;
    const plain = [roomy && !isConflict ? `level ${node.level}` : '', ORIGINS[node.moment] ?? ''].filter(Boolean);
    const captions = plain.map((text) => ({ text, isUip: false }));
    if (node.uip) captions.push({ text: node.uip === 1 ? 'first UIP' : 'UIP', isUip: true });
    const text = measure.math(node.text, TYPE.node) + measure.label(suffix, TYPE.caption);
    const height = roomy ? 48 : 28;
    return { node, suffix, captions, height, width: Math.max(text + (roomy ? 14 : 18), height) };
  });
  const placed = layered({
    direction: 'LR',
    wrapsAt: COLUMN_HEIGHT,
    gaps: roomy ? { layers: 72, nodes: 6 } : { layers: 20, nodes: 20 },
    // Captions hang below, and the same room is left above, so that the shape is the box's middle.
    nodes: sized.map(({ node, width, height, captions }) => ({
      id: String(node.id),
      width: Math.max(width, ...captions.map(({ text }) => measure.label(text, TYPE.caption))),
      height: height + 2 * (captions.length * CAPTION_LINE + (node.uip ? 4 : 0)),
    })),
    edges: edges.map((edge) => ({
      from: String(edge.from),
      to: String(edge.to),
      labelWidth: isLabelled(edge) ? measure.label(edge.label, TYPE.edge) : undefined,
    })),
  });
  const byId = new Map(
    sized.map((each) => [each.node.id, { ...each, ...(placed.nodes.get(String(each.node.id)) as Point) }]),
  );
  const leaving = (at: PlacedNode, towards: Point): Point => {
    const clearance = at.node.uip ? 12 : 5;
    // A steep edge leaves by the side, or it would pass behind the next node and seem to come from that.
    const rise = Math.max(Math.min(towards.y - at.y, at.height), -at.height);
    return borderPoint(
      at,
      at.width + clearance,
      at.height + clearance,
      roomy ? towards : { x: towards.x, y: at.y + rise },
      isAssumed(at.node) || at.width > 1.2 * at.height ? 4 : 2,
    );
  };
  const placedNodes = [...byId.values()];
  const routed = edges.map((edge, i): PlacedEdge => {
    const [from, to] = [edge.from, edge.to].map((id) => byId.get(id) as PlacedNode);
    const { bends, label } = placed.edges[i];
    const points = curveAround([from, to], bends, placedNodes, (way) => [
      leaving(from, way[0]),
      ...way,
      leaving(to, way[way.length - 1]),
    ]);
    return {
      edge,
      points,
      label: isLabelled(edge) ? label : undefined,
      isShort: bends.length === 1,
      endsInConflict: Number(from.node.onConflictSide) + Number(to.node.onConflictSide),
    };
  });
  return {
    nodes: placedNodes,
    edges: withClearLabels(routed, placedNodes, (label) => measure.label(label, TYPE.edge)),
    content: placed.content,
  };
}

/** Every node keeps its place. */
export const withoutUips = (layout: GraphLayout): GraphLayout => ({
  ...layout,
  nodes: layout.nodes.map((placed) => ({
    ...placed,
    node: { ...placed.node, uip: undefined },
    captions: placed.captions.filter(({ isUip }) => !isUip),
  })),
});
