import type { RingView, Watcher, WatchList, WatchListsView } from '../../../explain/knuth/watch-lists.ts';
import { formatCount } from '../../../explain/text.ts';
import type { Rect } from '../../parts/camera.ts';
import type { Measure } from '../../parts/measure.ts';

export const [TYPE, NODE] = [17, 28];
/** The room above the literals for the arrows of a move. */
export const ARCH = 16;
const [CELL, LINK, PAIR_GAP, VARIABLE_GAP, RING_LINK, RING_BAND, CAPTION] = [23, 13, 3, 10, 30, 96, 20];
/** Long names would make a row wider than this, which the pane could not show legibly. */
const WIDEST = 850;
/** How far the ring's way back stands out at either end. */
const RING_TURN = 28;

/** Positions are those of the middle. */
interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Column extends Box {
  readonly list: WatchList;
  readonly cells: readonly (Box & { readonly watcher: Watcher })[];
  /** Where the count of the hidden ones stands. */
  readonly end: number;
}

export interface RingNode extends Box {
  /** A number stands for so many hidden members. */
  readonly member: RingView['members'][number] | number;
}

export interface ListsLayout {
  readonly ring: readonly RingNode[];
  readonly columns: readonly Column[];
  /** The top of the watch lists, where their caption is. */
  readonly listsTop: number;
  readonly content: Rect;
}

export const hiddenText = (hidden: number): string => `+${formatCount(hidden)}`;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The ring in a row, and under it a column for each literal, from which its clauses hang. Both are centred on x = 0. */
export function layOutLists({ lists, ring }: WatchListsView, measure: Measure): ListsLayout {
  const labels = lists.flatMap(({ watchers, hidden }) => [hiddenText(hidden), ...watchers.map(({ label }) => label)]);
  const cellWidth = Math.max(32, ...labels.map((label) => measure.label(label, 12) + 8));
  const widthOf = ({ term }: WatchList): number => Math.max(measure.math([term], TYPE) + 8, cellWidth);
  const rows: WatchList[][] = [[]];
  for (let i = 0; i < lists.length; i += 2) {
    const [row, pair] = [rows[rows.length - 1], lists.slice(i, i + 2)];
    const width = sum([...row, ...pair].map((list) => widthOf(list) + (PAIR_GAP + VARIABLE_GAP) / 2));
    if (width > WIDEST && row.length > 0) rows.push(pair);
    else row.push(...pair);
  }

  const listsTop = ring ? RING_BAND : 0;
  let bottom = listsTop + CAPTION;
  const columns = rows.flatMap((row) => {
    const y = bottom + ARCH + NODE / 2;
    const cellAt = (index: number): number => y + NODE / 2 + LINK + CELL / 2 + index * (CELL + LINK);
    // Some room is always kept, so that the picture seldom shifts as lists grow and shrink.
    const deepest = Math.max(
      rows.length > 1 ? 2 : 4,
      ...row.map((list) => list.watchers.length + Math.sign(list.hidden)),
    );
    bottom = cellAt(deepest - 1) + CELL / 2;
    const xs = centred(row.map(widthOf), (i) => (i % 2 === 0 ? PAIR_GAP : VARIABLE_GAP));
    return row.map((list, i): Column => {
      const cells = list.watchers.map((watcher, k) => ({
        watcher,
        x: xs[i],
        y: cellAt(k),
        width: cellWidth,
        height: CELL,
      }));
      return { list, x: xs[i], y, width: widthOf(list), height: NODE, cells, end: cellAt(cells.length) - CELL / 2 + 4 };
    });
  });

  const nodes = ring ? ringNodes(ring, measure) : [];
  const half = Math.max(
    120,
    ...columns.map(({ x, width }) => x + width / 2 + 2),
    ...nodes.map(({ x, width }) => x + width / 2 + RING_TURN),
  );
  return { ring: nodes, columns, listsTop, content: { x: -half, y: 0, width: 2 * half, height: bottom } };
}

function ringNodes({ members, hidden }: RingView, measure: Measure): RingNode[] {
  const row = hidden > 0 ? [...members.slice(0, -1), hidden, ...members.slice(-1)] : members;
  const widths = row.map((member) => {
    const text = typeof member === 'number' ? measure.label(hiddenText(member), 12) : measure.math([member.term], TYPE);
    return Math.max(text + 16, NODE + 8);
  });
  if (sum(widths) + RING_LINK * row.length + RING_TURN > WIDEST && members.length > 2)
    return ringNodes({ members: members.toSpliced(-2, 1), hidden: hidden + 1 }, measure);
  const xs = centred(widths, () => RING_LINK);
  return row.map((member, i) => ({ member, x: xs[i], y: CAPTION + 14 + NODE / 2, width: widths[i], height: NODE }));
}

/** The middles of boxes in a row. */
function centred(widths: readonly number[], gapAfter: (index: number) => number): number[] {
  let left = 0;
  const middles = widths.map((width, i) => {
    const middle = left + width / 2;
    left += width + (i < widths.length - 1 ? gapAfter(i) : 0);
    return middle;
  });
  return middles.map((middle) => middle - left / 2);
}
