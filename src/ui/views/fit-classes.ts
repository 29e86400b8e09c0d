import { highest } from '../../explain/highest.ts';
import type { ClassCell, ClassesView, ClassRow } from '../../explain/saturation/classes.ts';
import type { Measure } from '../parts/measure.ts';

/** Sizes as in classes.css, at 16 pixels to the rem. */
const [TYPE, MARGINS, GAP, MEMBER_PADDING, LEAST_MEMBER, CLASS_PADDING, COUNT] = [17, 36, 11.2, 11.2, 27.2, 10, 40];

const LEAST_SCALE = 0.65;

/** Columns, members of a class, and variables that stand alone: from the roomiest choice to the tightest. */
const ROOMS = [
  [24, 40, 16],
  [12, 20, 10],
  [8, 12, 8],
  [6, 9, 5],
  [5, 7, 4],
  [4, 6, 2],
  [4, 5, 0],
  [3, 5, 0],
  [3, 4, 0],
  [2, 4, 0],
  [2, 3, 0],
];

/** Rows that are aligned cannot wrap, so the least urgent members and classes fold into counts, and then the type shrinks. */
export function fitClasses(view: ClassesView, width: number, measure: Measure): ClassesView & { scale: number } {
  let fitted = view;
  for (const room of ROOMS) {
    fitted = trimmed(view, room);
    if (widthOf(fitted, measure) <= width) break;
  }
  return { ...fitted, scale: Math.min(Math.max(width / widthOf(fitted, measure), LEAST_SCALE), 1) };
}

function trimmed(view: ClassesView, [mostColumns, mostMembers, mostAlone]: number[]): ClassesView {
  const cells = view.rows.flatMap((row) => row.cells);
  const urgency = (column: number): number =>
    Math.max(...cells.flatMap((cell) => (cell.column === column ? cell.members.map(({ rank }) => rank) : [])));
  const columns = highest(view.columns, mostColumns, urgency);
  const trimCell = (cell: ClassCell): ClassCell => {
    const [first, ...others] = cell.members;
    const members = [first, ...highest(others, mostMembers - 1, ({ rank }) => rank)];
    return { ...cell, members, hidden: cell.hidden + cell.members.length - members.length };
  };
  const rows = view.rows.map((row) => ({
    ...row,
    cells: row.cells.filter(({ column }) => columns.includes(column)).map(trimCell),
    alone: row.alone.slice(0, mostAlone),
    hiddenAlone: row.hiddenAlone + Math.max(row.alone.length - mostAlone, 0),
  }));
  return { rows, columns, hiddenColumns: view.hiddenColumns + view.columns.length - columns.length };
}

function widthOf({ rows, columns }: ClassesView, measure: Measure): number {
  const widest = (width: (row: ClassRow) => number): number => Math.max(...rows.map(width));
  const cellWidth = ({ members, hidden }: ClassCell): number =>
    members.reduce(
      (sum, { piece }) => sum + Math.max(measure.math([piece], TYPE) + MEMBER_PADDING, LEAST_MEMBER),
      CLASS_PADDING + (hidden > 0 ? COUNT : 0),
    );
  const names = widest(({ assumption = ['in both'] }) => Math.max(measure.math(assumption, TYPE), 58));
  const alone = widest((row) =>
    row.alone.reduce((sum, term) => sum + measure.math([term], TYPE) + GAP, row.hiddenAlone > 0 ? COUNT + 24 : 0),
  );
  const classes = columns.map((column) =>
    widest(({ cells }) => cells.reduce((sum, cell) => (cell.column === column ? cellWidth(cell) : sum), 0)),
  );
  return classes.reduce((sum, width) => sum + width + GAP, MARGINS + names + GAP + alone);
}
