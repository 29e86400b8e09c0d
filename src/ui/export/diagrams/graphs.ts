import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { layered, type Point } from '../../parts/layered.ts';
import { conflictRegion } from '../../views/search/cut-region.ts';
import { isAssumed, layOutGraph } from '../../views/search/graph-layout.ts';
import type { Box } from '../../views/why/boxes.ts';
import { texMeasure } from '../tex.ts';
import { type Content, type Diagram, type DiagramEdge, type LookName, looksOf, sizeOf } from './diagram.ts';

export function implicationDiagram(graph: ImplicationGraph, showsLevels = true): Diagram {
  const layout = layOutGraph(graph, texMeasure);
  const within = { x: -14, y: -12, width: layout.content.width + 28, height: layout.content.height + 24 };
  const rings = graph.hasCut ? conflictRegion(layout, within) : [];
  const thinned = rings.map((ring) => ring.filter((_, i) => i % 2 === 0).map(([x, y]) => ({ x, y })));
  return {
    title: 'Implication graph',
    direction: 'LR',
    nodes: layout.nodes.map(({ node, x, y, suffix, captions }) => {
      const remarks = captions.map(({ text }) => text).filter((text) => showsLevels || !text.startsWith('level'));
      return {
        id: `n${node.id}`,
        x,
        y,
        looks: looksOf(
          isAssumed(node) ? 'decision' : 'round',
          node.moment === 'conflict' && 'conflict',
          node.uip ? 'uip' : node.now && 'stressed',
        ),
        lines: [{ text: node.hasHiddenCauses ? ['⋯', ...node.text] : node.text, note: showsLevels ? suffix : '' }],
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

/** Any graph without cycles, from the top down. Its edges name nodes by their keys. */
export function layeredDiagram(
  title: string,
  contents: ReadonlyMap<string, Content>,
  links: readonly DiagramEdge[],
  leftOf?: readonly [string, string],
): Diagram {
  const ids = new Map(Array.from(contents.keys(), (key, i) => [key, `n${i + 1}`]));
  const id = (key: string): string => ids.get(key) as string;
  const placed = layered({
    direction: 'TB',
    leftOf,
    gaps: { layers: 30, nodes: 18 },
    nodes: Array.from(contents, ([key, content]) => ({ id: key, ...sizeOf(content) })),
    edges: links,
  });
  return {
    title,
    direction: 'TB',
    nodes: Array.from(contents, ([key, content]) => ({ ...content, id: id(key), ...(placed.nodes.get(key) as Point) })),
    edges: links.map((link, i) => ({ ...link, from: id(link.from), to: id(link.to), bends: placed.edges[i].bends })),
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
  const contents = boxes.map(({ id, text, caption, className }): [string, Content] => [
    id,
    { looks: looksOf('box', ...className.split(' ').map((name) => BOX_LOOKS[name])), lines: [{ text }], caption },
  ]);
  const links = boxes.flatMap(({ id, parents }) =>
    parents.map((from): DiagramEdge => ({ from, to: id, looks: [], arrow: 'forward' })),
  );
  return layeredDiagram(title, new Map(contents), links, [boxes[0].id, boxes[Math.max(boxes.length - 2, 0)].id]);
}
