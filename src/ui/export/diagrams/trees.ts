import { extent, group, hierarchy, tree } from 'd3';
import type { FormulaNode } from '../../../explain/formula-tree.ts';
import type { ForestNode } from '../../../explain/knuth-l/forest.ts';
import { formatAmount } from '../../../explain/lookahead/wording.ts';
import type { SearchNode, SearchTree } from '../../../explain/search/search-tree.ts';
import type { Point } from '../../parts/layered.ts';
import { captionOf } from '../../views/formula-tree/layout.ts';
import { impliedOf } from '../../views/search/words.ts';
import { texMeasure } from '../tex.ts';
import {
  type Content,
  type Diagram,
  type DiagramEdge,
  type DiagramNode,
  type LookName,
  looksOf,
  sizeOf,
  TYPE,
} from './diagram.ts';

interface Twig {
  readonly content: Content;
  /** The edge from its parent. */
  readonly edge?: Omit<DiagramEdge, 'from' | 'to'>;
  readonly key?: string;
  readonly children: Twig[];
}

/** Tidy trees side by side. `idOf` finds a node by its twig's key. */
export function planted(roots: Twig[], level: number) {
  const room = ({ content }: Twig): number =>
    Math.max(
      sizeOf(content).width + 2 * texMeasure.label(content.aside ?? '', TYPE.small),
      texMeasure.math(content.below ?? [], TYPE.small + 1),
    );
  const [ground, ...points] = tree<Twig>()
    .nodeSize([1, level])
    .separation((a, b) => (room(a.data) + room(b.data)) / 2 + 14)(
      hierarchy<Twig>({ content: { looks: [], lines: [] }, children: roots }),
    )
    .descendants();
  const ids = new Map(points.map(({ data }, i) => [data, `n${i + 1}`]));
  const id = (twig: Twig): string => ids.get(twig) as string;
  return {
    nodes: points.map(({ data, x, y }) => ({ ...data.content, id: id(data), x, y: y - level })),
    edges: points.flatMap(({ data, parent }): DiagramEdge[] =>
      parent && parent !== ground ? [{ looks: [], ...data.edge, from: id(parent.data), to: id(data) }] : [],
    ),
    idOf: (key?: string): string | undefined => Array.from(ids).find(([twig]) => key && twig.key === key)?.[1],
  };
}

const truth = (value?: boolean): LookName | undefined => (value === undefined ? undefined : `is ${value}`);

export function formulaDiagram(root: FormulaNode, note?: string): Diagram {
  const twig = (node: FormulaNode): Twig => ({
    content: {
      looks: looksOf(node.isLeaf ? 'box' : 'round', truth(node.value), node.now && 'stressed'),
      lines: [{ text: [node.label] }],
      below: node.folded ? [...captionOf(node), ' …'] : captionOf(node),
    },
    edge: { looks: [], route: 'hanging' },
    children: node.children.map(twig),
  });
  const { nodes, edges } = planted([twig(root)], 66);
  return { title: 'Formula tree', direction: 'TB', isOrdered: true, nodes, edges, note };
}

const SEARCH_LOOKS: Readonly<Record<SearchNode['edge'], LookName[]>> = {
  root: ['remark'],
  folded: ['remark'],
  decision: ['decision'],
  flip: ['box'],
  forced: ['round'],
  probe: ['box', 'broken'],
  skipped: ['box', 'faint'],
};
const ENDS: Readonly<Record<NonNullable<SearchNode['end']>['kind'], Content>> = {
  conflict: { looks: ['round', 'conflict'], lines: [{ text: ['✕'] }] },
  restart: { looks: ['verdict'], lines: [{ text: ['↻'] }] },
  sat: { looks: ['round', 'is true'], lines: [{ text: ['✓'] }] },
};

export function searchDiagram({ root, current, note }: SearchTree): Diagram {
  const jumps: SearchNode[] = [];
  const twig = (node: SearchNode): Twig => {
    const { id, edge, end } = node;
    if (node.jumpsTo) jumps.push(node);
    const text = edge === 'root' ? ['start'] : edge === 'folded' ? ['… ', ...node.text] : node.text;
    const leaf = end ? [{ key: `end ${id}`, content: ENDS[end.kind], children: [] }] : [];
    return {
      key: id,
      content: {
        looks: looksOf(...SEARCH_LOOKS[edge], id === current && edge !== 'root' && 'stressed'),
        lines: [{ text }],
        aside: [impliedOf(node), edge === 'probe' && edge].filter(Boolean).join(' '),
        below: edge === 'skipped' ? [edge] : [],
      },
      edge: { looks: looksOf(node.onPath && 'stressed', edge === 'skipped' && 'broken') },
      children: [...leaf, ...node.children.map(twig)],
    };
  };
  const { nodes, edges, idOf } = planted([twig(root)], 48);
  const back = jumps.flatMap(({ id, jumpsTo }): DiagramEdge[] => {
    const [from, to] = [idOf(`end ${id}`) ?? idOf(id), idOf(jumpsTo)];
    return from && to ? [{ from, to, looks: ['faint'], route: 'back', arrow: 'forward' }] : [];
  });
  return { title: 'Search tree', direction: 'TB', isOrdered: true, nodes, edges: [...edges, ...back], note };
}

const FOREST = { level: 70, width: 620 };

/** Breaks a row of trees, whose parents come before their children, into rows that fit a slide. */
function wrapped(nodes: readonly DiagramNode[], edges: readonly DiagramEdge[]): DiagramNode[] {
  const parents = new Map(edges.map(({ from, to }) => [to, from]));
  const rootOf = (id: string): string => (parents.has(id) ? rootOf(parents.get(id) as string) : id);
  const placed: DiagramNode[] = [];
  let corner: Point | undefined;
  for (const members of group(nodes, ({ id }) => rootOf(id)).values()) {
    const [left = 0, right = 0] = extent(members, ({ x }) => x);
    if (!corner || right - corner.x > FOREST.width)
      corner = { x: left, y: Math.max(0, ...placed.map(({ y }) => y + FOREST.level)) };
    for (const node of members) placed.push({ ...node, x: node.x - corner.x, y: node.y + corner.y });
  }
  return placed;
}

export function forestDiagram(roots: readonly ForestNode[], note?: string): Diagram {
  const twig = ({ text, offset, score, forced, role, children }: ForestNode): Twig => ({
    content: {
      looks: looksOf('round', truth(forced), role === 'now' && 'stressed'),
      lines: [{ text }],
      aside: String(offset),
      below: forced === undefined ? [score === undefined ? '' : formatAmount(score)].filter(Boolean) : [String(forced)],
    },
    edge: { looks: [], route: 'hanging', arrow: 'backward' },
    children: children.map(twig),
  });
  const { nodes: inOneRow, edges } = planted(roots.map(twig), FOREST.level);
  const nodes = wrapped(inOneRow, edges);
  return { title: 'Lookahead forest', direction: 'TB', isOrdered: true, nodes, edges, note };
}
