import type { Item, Region } from '../../../explain/structure/folding.ts';
import type { Outline } from '../../../explain/structure/structure.ts';
import { formatCount } from '../../../explain/text.ts';
import type { Rect } from '../../parts/camera.ts';
import type { Measure } from '../../parts/measure.ts';

export const [TYPE, NODE, MARK, FOLD_PAD, FOLD_TITLE] = [16, 28, 8, 6, 17];
const [GAP, PAD, BAND_PAD, BAND_TITLE, SPACING] = [12, 7, 6, 14, 16];
const MOST_IN_A_LINE = 3;
const MOST_SHAPES = 10;
const MOST_LOOSENING = 2.4;

export type Size = Pick<Rect, 'width' | 'height'>;

/** Things placed relative to a corner. */
export interface Block extends Size {
  /** By the item's first place. */
  readonly nodes: readonly (Rect & { readonly place: number })[];
  readonly bands: readonly (Rect & { readonly nesting: number })[];
  readonly frames: readonly Rect[];
}

export const foldTitle = (size: number, kind?: Item['kind']): string =>
  `${kind === 'part' ? '+ ' : ''}${formatCount(size)} variables`;

export const marksAcross = (width: number): number => Math.floor((width - 2 * FOLD_PAD) / MARK);

/**
 * Nested dissection as a picture: a cut is a band, with what it separates on either side. Each region may lie across
 * or down, and the shapes that no other beats in both directions are kept, so that the whole can fit the pane.
 */
export function layOutStructure({ root, items, perMark }: Outline, pane: Size, measure: Measure): Block {
  const sizes = new Map(
    items.map(({ from, to, term, kind }): [number, Size] => {
      if (term) return [from, { width: Math.max(measure.math([term], TYPE) + 12, NODE), height: NODE }];
      const marks = Math.ceil((to - from) / perMark);
      const inner = Math.max(measure.label(foldTitle(to - from, kind), 12), Math.ceil(Math.sqrt(marks)) * MARK);
      const width = inner + 2 * FOLD_PAD;
      return [from, { width, height: FOLD_TITLE + Math.ceil(marks / marksAcross(width)) * MARK + FOLD_PAD + 2 }];
    }),
  );

  const shapesOf = (region: Region): Block[] => {
    const nodes = region.items.map(({ from }): Block => {
      const size = sizes.get(from) as Size;
      return { ...size, nodes: [{ x: 0, y: 0, ...size, place: from }], bands: [], frames: [] };
    });
    const cluster = (across: boolean): Block =>
      nodes.length > (region.sides.length > 0 ? MOST_IN_A_LINE : 2) ? circle(nodes) : line(nodes, across, SPACING);
    if (region.sides.length === 0) return best([cluster(true), cluster(false)]);
    const isCut = nodes.length > 0;
    const [firsts, seconds = [undefined]] = region.sides.map((side) =>
      shapesOf(side).map((shape) => (isCut && side.sides.length > 0 ? framed(shape) : shape)),
    );
    const join = (first: Block, second: Block | undefined, across: boolean): Block => {
      const sides = second ? [first, second] : [first];
      if (!isCut) return line(sides, across, GAP + 4);
      const span = Math.max(...sides.map((side) => (across ? side.height : side.width)));
      const middle = band(cluster(!across), region.nesting, across, span);
      return line(second ? [first, middle, second] : [middle, first], across, GAP);
    };
    return best(firsts.flatMap((a) => seconds.flatMap((b) => [join(a, b, true), join(a, b, false)])));
  };
  const strain = ({ width, height }: Size): number => Math.max(width / pane.width, height / pane.height);
  return loosened(
    shapesOf(root).reduce((a, b) => (strain(b) < strain(a) ? b : a)),
    pane,
  );
}

/** Room that the pane has left over goes between the nodes, where the edges need it. */
function loosened({ width, height, nodes, bands, frames }: Block, pane: Size): Block {
  const [kx, ky] = [pane.width / width, pane.height / height].map((k) =>
    Math.min(Math.max(k / 1.1, 1), MOST_LOOSENING),
  );
  const stretched = <Shape extends Rect>(shape: Shape): Shape => ({
    ...shape,
    x: shape.x * kx,
    y: shape.y * ky,
    width: shape.width * kx,
    height: shape.height * ky,
  });
  return {
    width: width * kx,
    height: height * ky,
    nodes: nodes.map((node) => ({
      ...node,
      x: node.x * kx + (node.width * (kx - 1)) / 2,
      y: node.y * ky + (node.height * (ky - 1)) / 2,
    })),
    bands: bands.map(stretched),
    frames: frames.map(stretched),
  };
}

function best(shapes: Block[]): Block[] {
  const kept: Block[] = [];
  for (const shape of shapes.sort((a, b) => a.width - b.width || a.height - b.height))
    if (shape.height < (kept.at(-1)?.height ?? Infinity)) kept.push(shape);
  const stride = Math.ceil(kept.length / MOST_SHAPES);
  return kept.filter((_, i) => i % stride === 0);
}

/** Blocks, each moved to a corner of its own. */
function gather(size: Size, placed: readonly (readonly [Block, number, number])[]): Block {
  const moved = <Shape extends Rect>(shapes: (block: Block) => readonly Shape[]): Shape[] =>
    placed.flatMap(([block, x, y]) => shapes(block).map((shape) => ({ ...shape, x: shape.x + x, y: shape.y + y })));
  return {
    ...size,
    nodes: moved(({ nodes }) => nodes),
    bands: moved(({ bands }) => bands),
    frames: moved(({ frames }) => frames),
  };
}

function line(blocks: readonly Block[], across: boolean, gap: number): Block {
  const [along, aside] = across ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const breadth = Math.max(...blocks.map((block) => block[aside]));
  let length = -gap;
  const placed = blocks.map((block) => {
    const [start, offset] = [length + gap, (breadth - block[aside]) / 2];
    length = start + block[along];
    return across ? ([block, start, offset] as const) : ([block, offset, start] as const);
  });
  return gather(across ? { width: length, height: breadth } : { width: breadth, height: length }, placed);
}

/** On an ellipse, no edge between two of them passes through a third. */
function circle(blocks: readonly Block[]): Block {
  const widest = Math.max(...blocks.map(({ width }) => width));
  const radius = (extent: number): number => (extent + SPACING) / (2 * Math.sin(Math.PI / blocks.length));
  const middles = blocks.map((_, i) => {
    const angle = (2 * Math.PI * (i - 0.5)) / blocks.length;
    return { x: radius(widest * 1.1) * Math.sin(angle), y: -radius(NODE) * Math.cos(angle) };
  });
  const [left, top] = [Math.min(...middles.map(({ x }) => x)), Math.min(...middles.map(({ y }) => y))];
  return gather(
    { width: widest - 2 * left, height: Math.max(...middles.map(({ y }) => y)) - top + NODE },
    blocks.map((block, i) => [block, middles[i].x - left + (widest - block.width) / 2, middles[i].y - top]),
  );
}

function band(inside: Block, nesting: number, across: boolean, span: number): Block {
  const width = Math.max(inside.width + 2 * BAND_PAD, across ? 0 : span);
  const height = Math.max(inside.height + 2 * BAND_PAD + BAND_TITLE, across ? span : 0);
  const top = (height + BAND_TITLE - inside.height) / 2;
  const block = gather({ width, height }, [[inside, (width - inside.width) / 2, top]]);
  return { ...block, bands: [{ x: 0, y: 0, width, height, nesting }] };
}

function framed(inside: Block): Block {
  const size = { width: inside.width + 2 * PAD, height: inside.height + 2 * PAD };
  const block = gather(size, [[inside, PAD, PAD]]);
  return { ...block, frames: [{ x: 0, y: 0, ...size }, ...block.frames] };
}
