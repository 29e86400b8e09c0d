import type { BddCell, BddRows, Row } from '../../../explain/saturation/relations/rows.ts';
import { counted, type MathText } from '../../../explain/text.ts';
import { layOutBdd, type Point } from '../../views/saturation/bdd-layout.ts';
import { type Content, type Diagram, type DiagramEdge, type DiagramNode, looksOf, sizeOf } from './diagram.ts';

const LEVEL = 48;
const GAP = 24;
/** What a slide has room for. */
const MOST_IN_A_ROW = 8;

const CONTRADICTION: BddCell = { terms: [], nodes: 0, isZero: true, isNew: false };

/** From the top down, as textbooks draw them, under its name at the origin. */
function oneBdd({ name, diagram, terms, nodes: size, isZero, isNew, verdict }: BddCell, row: MathText, prefix: string) {
  const heading = [...row, ...(row.length > 0 && name ? [': '] : []), ...(name ? [name] : [])];
  const title: Content = {
    looks: ['remark'],
    lines: [{ text: heading.length > 0 ? heading : ['BDD'], note: verdict && (isNew ? 'kept' : 'dropped') }],
  };
  const layout = diagram && layOutBdd(diagram, LEVEL);
  const stretch = Math.max(1.7, ...terms.map((term) => sizeOf({ looks: [], lines: [{ text: [term] }] }).width / 22));
  const inner = layout?.nodes.map(({ x, y, level }) => ({
    looks: terms[level] ? looksOf('round', isNew && level === 0 && 'stressed') : looksOf('box', 'is true'),
    lines: [{ text: [terms[level] ?? '1'] }],
    x: y * stretch,
    y: x + LEVEL,
  })) ?? [
    {
      looks: looksOf('box'),
      lines: [{ text: [size > 0 ? counted(size, 'node') : String(Number(!isZero))] }],
      x: 0,
      y: LEVEL,
    },
  ];
  const nodes = [{ ...title, x: 0, y: 0 }, ...inner].map((node, i): DiagramNode => ({ ...node, id: `${prefix}n${i}` }));
  const places: readonly Point[] = layout?.nodes ?? [];
  const idAt = (place: Point): string => nodes[places.indexOf(place) + 1].id;
  const branches = (layout?.edges ?? []).map(
    ({ from, to, high, bend }): DiagramEdge => ({
      from: idAt(from),
      to: idAt(to),
      looks: looksOf(!high && 'broken'),
      bends: bend === 0 ? [] : [from.x + 1.7 * LEVEL, to.x + 0.3 * LEVEL].map((y) => ({ x: bend * stretch, y })),
    }),
  );
  const root = nodes[inner.findIndex(({ y }) => y === LEVEL) + 1];
  const edges: DiagramEdge[] = [{ from: nodes[0].id, to: root.id, looks: [], arrow: 'forward' }, ...branches];
  return { nodes, edges, width: Math.max((layout?.height ?? 0) * stretch, ...nodes.map((node) => sizeOf(node).width)) };
}

const nameOf = ({ role, assumption }: Row<BddCell>): MathText => assumption ?? (role === 'both' ? ['in both'] : []);

export function bddDiagram({ rows }: BddRows): Diagram | undefined {
  const nodes: DiagramNode[] = [];
  const edges: DiagramEdge[] = [];
  let count = 0;
  for (const row of rows) {
    const top = Math.max(0, ...nodes.map(({ y }) => y + LEVEL));
    let left = 0;
    for (const cell of row.collapsed ? [CONTRADICTION] : row.cells.slice(0, MOST_IN_A_ROW)) {
      const bdd = oneBdd(cell, nameOf(row), `b${++count}`);
      const moved = ({ x, y }: Point) => ({ x: x + left + bdd.width / 2, y: y + top });
      nodes.push(...bdd.nodes.map((node) => ({ ...node, ...moved(node) })));
      edges.push(...bdd.edges.map((edge) => ({ ...edge, bends: edge.bends?.map(moved) })));
      left += bdd.width + GAP;
    }
  }
  const isCut = rows.some(({ cells, total }) => Math.max(total, cells.length) > Math.min(cells.length, MOST_IN_A_ROW));
  const note = `Solid edges are 1 and dashed ones 0; those to the constant 0 are left out.${isCut ? ' Not every BDD is shown.' : ''}`;
  return count > 0 ? { title: 'BDDs', direction: 'TB', nodes, edges, note } : undefined;
}
