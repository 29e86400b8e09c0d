import { sum } from 'd3';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Where a view stands on every slide, from the corner of the room for pictures. */
export interface Place extends Size {
  readonly x: number;
  readonly y: number;
  /** A picture that is too large for the place at this scale shrinks. */
  readonly scale: number;
}

/** In pixels. */
export const ROOM = { width: 1180, height: 500 };
const GAP = 20;
/** One scale keeps the type steady from page to page. Below `least`, one large picture would spoil all the pages. */
const SCALES = { least: 0.85, usual: 1.2, most: 1.7 };

/** Every way to part some views into groups. */
function groupings(count: number): number[][][] {
  if (count === 0) return [[]];
  const view = count - 1;
  return groupings(view).flatMap((groups) => [
    [...groups, [view]],
    ...groups.map((group, i) => groups.with(i, [...group, view])),
  ]);
}

/** The groups as columns that fill the room, and the largest scale at which they do. */
function inColumns(needs: readonly Size[], columns: readonly number[][], room: Size) {
  const widths = columns.map((views) => Math.max(...views.map((view) => needs[view].width)));
  const share = (length: number, parts: readonly number[]): number => (length - GAP * (parts.length - 1)) / sum(parts);
  const across = share(room.width, widths);
  const boxes: Omit<Place, 'scale'>[] = [];
  let [x, fit] = [0, across];
  columns.forEach((views, column) => {
    const down = share(
      room.height,
      views.map((view) => needs[view].height),
    );
    let y = 0;
    for (const view of views) {
      boxes[view] = { x, y, width: widths[column] * across, height: needs[view].height * down };
      y += boxes[view].height + GAP;
    }
    x += widths[column] * across + GAP;
    fit = Math.min(fit, down);
  });
  return { fit, boxes };
}

const turned = ({ width, height }: Size): Size => ({ width: height, height: width });

function inRows(needs: readonly Size[], rows: readonly number[][], room: Size) {
  const { fit, boxes } = inColumns(needs.map(turned), rows, turned(room));
  return { fit, boxes: boxes.map((box) => ({ ...turned(box), x: box.y, y: box.x })) };
}

/** Places views, given the most room that each ever needs, in the columns or rows that show them largest. */
export function placesFor(needs: readonly Size[]): Place[] {
  // A picture that outgrows the page takes no room from the others for that.
  const claims = needs.map(({ width, height }) => ({
    width: Math.min(width, ROOM.width),
    height: Math.min(height, ROOM.height),
  }));
  const { fit, boxes } = groupings(needs.length)
    .flatMap((groups) => [inColumns(claims, groups, ROOM), inRows(claims, groups, ROOM)])
    .reduce((best, next) => (next.fit > best.fit ? next : best));
  return boxes.map((box, view) => {
    const fits = [box.width / needs[view].width, box.height / needs[view].height];
    const steady = Math.min(...fits, fit, SCALES.most);
    const shrinking = Math.min(Math.max(...fits, SCALES.least), SCALES.usual);
    return { ...box, scale: steady >= Math.min(SCALES.least, fit) ? steady : shrinking };
  });
}
