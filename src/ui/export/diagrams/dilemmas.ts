import type { DilemmaItem, Merge, TreeItem } from '../../../explain/saturation/dilemma-tree-model.ts';
import { counted, formatCount, joined, type MathText } from '../../../explain/text.ts';
import { lineText } from '../../views/dilemma-tree/layout.ts';
import {
  type Content,
  type Diagram,
  type DiagramEdge,
  type DiagramNode,
  type Line,
  looksOf,
  sizeOf,
} from './diagram.ts';

const GAP = { series: 16, parallel: 30, fork: 4, join: 14 };
const FACTS_A_LINE = 3;

/** Something measured, which can be put with its top centre at a point, and then has one way in and one way out. */
interface Block {
  readonly width: number;
  readonly height: number;
  place(x: number, y: number): { first: string; last: string };
}

function linesOf(item: TreeItem): Line[] | undefined {
  if (item.kind === 'line') return [{ text: lineText(item), note: item.note }];
  if (item.kind !== 'facts') return undefined;
  const earlier = item.hidden > 0 ? [{ text: ['⋯'], note: counted(item.hidden, 'earlier fact') }] : [];
  return [...earlier, ...item.rows.map(({ fact, why }) => ({ text: fact, note: why }))];
}

function mergeContent({ facts, hidden, fails }: Merge): Content {
  const all = hidden > 0 ? [...facts, [`+${formatCount(hidden)} more`]] : facts;
  const rows = Array.from({ length: Math.ceil(all.length / FACTS_A_LINE) }, (_, i) =>
    joined(all.slice(i * FACTS_A_LINE, (i + 1) * FACTS_A_LINE), ',  '),
  );
  const lines = (rows.length > 0 ? rows : [[fails ? '⊥' : 'nothing new']]).map((text) => ({ text }));
  return { looks: looksOf('merge', fails && 'conflict', !fails && rows.length === 0 && 'faint'), lines };
}

/** The tree is series-parallel: items follow one another, and a dilemma's branches part and join again. */
class Builder {
  readonly nodes: DiagramNode[] = [];
  readonly edges: DiagramEdge[] = [];

  /** Facts that follow one another share a box, the first of them with `opening` where that is given. */
  series(items: readonly TreeItem[], opening?: Content): Block {
    const blocks: Block[] = [];
    let open = opening;
    for (const item of items) {
      const lines = linesOf(item);
      if (lines) open = { looks: ['facts'], ...open, lines: [...(open?.lines ?? []), ...lines] };
      else {
        blocks.push(...(open ? [this.node(open)] : []), this.item(item));
        open = undefined;
      }
    }
    if (open) blocks.push(this.node(open));
    return {
      width: Math.max(...blocks.map(({ width }) => width)),
      height: blocks.reduce((sum, { height }) => sum + height + GAP.series, -GAP.series),
      place: (x, top) => {
        let y = top;
        const ends = blocks.map((block) => {
          y += block.height + GAP.series;
          return block.place(x, y - block.height - GAP.series);
        });
        for (let i = 1; i < ends.length; i++) this.edges.push({ from: ends[i - 1].last, to: ends[i].first, looks: [] });
        return { first: ends[0].first, last: ends[ends.length - 1].last };
      },
    };
  }

  private node(content: Content): Block {
    const { width, height } = sizeOf(content);
    const place: Block['place'] = (x, y) => {
      const id = `n${this.nodes.length + 1}`;
      this.nodes.push({ ...content, id, x, y: y + height / 2 });
      return { first: id, last: id };
    };
    return { width, height, place };
  }

  private item(item: TreeItem): Block {
    if (item.kind === 'dilemma') return this.dilemma(item);
    if (item.kind === 'stage') return this.node({ looks: ['remark'], lines: [{ text: [item.text] }] });
    return this.node({ looks: ['verdict'], lines: [{ text: [item.kind === 'verdict' ? item.text : ''] }] });
  }

  private dilemma({ split, branches, pending, merge }: DilemmaItem): Block {
    const head = (word: string, assumption: MathText): MathText => [`${word} `, ...assumption];
    const sides = branches.map(({ assumption, items, idle }, i) =>
      this.series(items, {
        looks: ['box', i === 0 ? 'is false' : 'is true'],
        head: head('assume', assumption),
        lines: [],
        caption: idle ? 'no simple rule applies' : undefined,
      }),
    );
    if (pending) sides.push(this.node({ looks: ['box', 'faint'], lines: [{ text: head('then', pending) }] }));
    const fork = this.node({ looks: ['split'], lines: [{ text: split }] });
    const joint = merge && this.node(mergeContent(merge));
    const depth = fork.height + GAP.fork + Math.max(...sides.map(({ height }) => height));
    // The branches stand equally far from the split, and clear of its corners.
    const reach = Math.max((sides[0].width + (sides[1]?.width ?? 0)) / 4 + GAP.parallel / 2, fork.width / 2 + 16);
    return {
      width: Math.max(2 * reach + Math.max(...sides.map(({ width }) => width)), joint?.width ?? 0),
      height: depth + (joint ? GAP.join + joint.height : 0),
      place: (x, y) => {
        const { first } = fork.place(x, y);
        const ends = sides.map((side, i) => side.place(x + (i === 0 ? -reach : reach), y + fork.height + GAP.fork));
        const last = joint?.place(x, y + depth + GAP.join).last;
        ends.forEach((end, i) => {
          this.edges.push({ from: first, to: end.first, looks: looksOf(!branches[i] && 'broken'), route: 'fork' });
          if (last)
            this.edges.push({ from: end.last, to: last, looks: looksOf(branches[i].fails && 'broken'), route: 'join' });
        });
        return { first, last: last ?? ends[0].last };
      },
    };
  }
}

export function dilemmaDiagram(items: readonly TreeItem[]): Diagram {
  const builder = new Builder();
  builder.series(items).place(0, 0);
  return { title: 'Dilemma tree', direction: 'TB', isOrdered: true, nodes: builder.nodes, edges: builder.edges };
}
