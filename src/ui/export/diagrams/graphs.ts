import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { bendsAround } from '../../parts/lanes.ts';
import { layered, type Point } from '../../parts/layered.ts';
import { conflictRegion } from '../../views/search/cut-region.ts';
import { isAssumed, layOutGraph } from '../../views/search/graph-layout.ts';
import type { Box } from '../../views/why/boxes.ts';
import { texMeasure } from '../tex.ts';
import { type Diagram, type DiagramEdge, type LookName, looksOf, sizeOf } from './diagram.ts';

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
          node.moment === 'decide' ? 'decision' : isAssumed(node) ? 'box' : 'round',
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
    const others = nodes
      .filter(({ id }) => id !== link.from && id !== link.to)
      .map((node) => ({ ...node, ...sizeOf(node) }));
    return {
      ...link,
      looks: [],
      arrow: 'forward',
      bends: bendsAround([from, to], placed.edges[i].bends, height, others),
    };
  });
  return { title, direction: 'TB', nodes, edges };
}
