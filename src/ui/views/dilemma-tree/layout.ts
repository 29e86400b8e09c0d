import type {
  Branch,
  DilemmaItem,
  FactRow,
  FactsItem,
  Fold,
  LineItem,
  Merge,
  TreeItem,
} from '../../../explain/saturation/dilemma-tree-model.ts';
import { counted, formatCount, type MathText } from '../../../explain/text.ts';
import type { Rect } from '../../parts/camera.ts';
import type { Measure } from '../../parts/measure.ts';

export const TYPE = { math: 17, merge: 19, label: 12 };
export const ROW = 26;
export const HEAD = 30;
export const TOGGLE = 22;
export const MERGE_LINE = 24;
export const PAD = 6;
const DIAMOND = 38;
const FORK = 12;
const JOIN = 24;
const LEAST_BRANCH = 204;

const TONES = ['false', 'true'] as const;

type Tone = (typeof TONES)[number];
type WireTone = Tone | 'plain' | 'kept' | 'dead';
type Point = readonly [number, number];

export type Shape = { readonly key: string; readonly rect: Rect } & (
  | { readonly kind: 'card' }
  // A wire runs from its rectangle's first corner to the opposite one, so its width may be negative.
  | { readonly kind: 'wire'; readonly tone: WireTone }
  | {
      readonly kind: 'branch';
      readonly tone: Tone;
      readonly text: MathText;
      readonly step?: number;
      readonly idle: boolean;
    }
  | { readonly kind: 'row'; readonly row: FactRow }
  | { readonly kind: 'line'; readonly line: LineItem }
  | { readonly kind: 'split'; readonly text: MathText; readonly step: number; readonly fold?: Fold }
  | { readonly kind: 'merge'; readonly merge: Merge; readonly lines: readonly MathText[]; readonly note: string }
  | { readonly kind: 'pill'; readonly text: string; readonly tone: string; readonly step: number }
);

export interface Layout {
  readonly shapes: readonly Shape[];
  readonly content: Rect;
  readonly focus: Rect;
  /** What this very step added. */
  readonly now?: Rect;
}

/** Something measured, which can then be put with its top centre at a point. */
interface Block {
  readonly width: number;
  readonly height: number;
  /** `room` is the width that it may fill. */
  place(x: number, y: number, room: number): void;
}

const centred = (x: number, y: number, width: number, height: number): Rect => ({ x: x - width / 2, y, width, height });
const widest = (blocks: readonly { width: number }[]): number => Math.max(0, ...blocks.map(({ width }) => width));

function stack(blocks: readonly Block[], gap: number): Block {
  return {
    width: widest(blocks),
    height: blocks.reduce((sum, { height }) => sum + height, gap * Math.max(blocks.length - 1, 0)),
    place(x, top, room) {
      let y = top;
      for (const block of blocks) {
        block.place(x, y, room);
        y += block.height + gap;
      }
    },
  };
}

/** Sets the items in series down the line x = 0, and each dilemma's branches in parallel. */
export function layOut(items: readonly TreeItem[], step: number, measure: Measure): Layout {
  return new TreeLayout(step, measure).root(items);
}

export function stepOf(shape: Shape): number | undefined {
  if (shape.kind === 'row') return shape.row.step;
  if (shape.kind === 'merge') return shape.merge.step;
  return shape.kind === 'branch' || shape.kind === 'pill' ? shape.step : undefined;
}

class TreeLayout {
  private readonly shapes: Shape[] = [];
  private readonly step: number;
  private readonly measure: Measure;
  /** The innermost dilemma that is open or has just merged. */
  private focus?: Rect;

  constructor(step: number, measure: Measure) {
    this.step = step;
    this.measure = measure;
  }

  root(items: readonly TreeItem[]): Layout {
    // Neighbouring lines share a card, so that a long history reads as one list.
    const runs: TreeItem[][] = [];
    const isListed = (item?: TreeItem): boolean => item?.kind === 'line' || item?.kind === 'facts';
    for (const item of items) {
      if (isListed(item) && isListed(runs.at(-1)?.[0])) runs.at(-1)?.push(item);
      else runs.push([item]);
    }
    const blocks = runs.map((run) => (isListed(run[0]) ? this.card(run) : this.item(run[0], 0)));
    const gap = 10;
    let y = 0;
    blocks.forEach((block, i) => {
      if (i > 0) this.wire(`spine ${runs[i][0].key}`, [0, y - gap], [0, y], 'plain');
      block.place(0, y, block.width);
      y += block.height + gap;
    });
    const content = centred(0, 0, widest(blocks), y - gap);
    const last = blocks[blocks.length - 1];
    const end = centred(0, content.height - last.height, last.width, last.height);
    return {
      shapes: this.shapes,
      content,
      focus: this.focus ?? end,
      now: this.shapes.findLast((shape) => stepOf(shape) === this.step)?.rect,
    };
  }

  private wire(key: string, [x, y]: Point, to: Point, tone: WireTone): void {
    this.shapes.push({ kind: 'wire', key, rect: { x, y, width: to[0] - x, height: to[1] - y }, tone });
  }

  private item(item: TreeItem, depth: number): Block {
    if (item.kind === 'facts') return this.facts(item.key, item);
    if (item.kind === 'line') return this.line(item.key, item);
    if (item.kind === 'dilemma') return this.dilemma(item.key, item, depth);
    const isStage = item.kind === 'stage';
    const { text } = item;
    const [width, height] = isStage
      ? [this.measure.label(text, TYPE.label) + 22, 20]
      : [this.measure.label(text, 16) + 40, 32];
    const { key, step } = item;
    const tone = isStage ? 'stage' : item.verdict;
    return {
      width,
      height,
      place: (x, y) => this.shapes.push({ kind: 'pill', key, rect: centred(x, y, width, height), text, tone, step }),
    };
  }

  private card(items: readonly TreeItem[]): Block {
    const inner = stack(
      items.map((item) => this.item(item, 0)),
      0,
    );
    const [width, height] = [Math.max(inner.width + 2 * PAD, 236), inner.height + 8];
    const place = (x: number, y: number): void => {
      this.shapes.push({ kind: 'card', key: `card ${items[0].key}`, rect: centred(x, y, width, height) });
      inner.place(x, y + 4, width - 2 * PAD);
    };
    return { width, height, place };
  }

  private facts(key: string, { rows, hidden, fold }: FactsItem): Block {
    const blocks = rows.map((row): Block => {
      const width = this.measure.math(row.fact, TYPE.math) + this.measure.label(row.why, TYPE.label) + 32;
      const place: Block['place'] = (x, y, room) => {
        this.shapes.push({ kind: 'row', key: `row ${row.step}`, rect: centred(x, y, room, ROW), row });
      };
      return { width, height: ROW, place };
    });
    if (hidden === 0 && fold.opened === 0) return stack(blocks, 0);
    const note = hidden > 0 ? counted(hidden, 'earlier fact') : counted(rows.length, 'fact');
    return stack([this.line(key, { kind: 'line', note, fold, hasMore: hidden > 0 }), ...blocks], 0);
  }

  private line(key: string, line: LineItem): Block {
    const toggles = line.fold.opened > 0 && line.hasMore !== false ? 2 : 1;
    const width =
      toggles * TOGGLE +
      this.measure.math(lineText(line), TYPE.math) +
      this.measure.label(line.note ?? '', TYPE.label + 1) +
      16;
    return {
      width,
      height: ROW,
      place: (x, y, room) => this.shapes.push({ kind: 'line', key, rect: centred(x, y, room, ROW), line }),
    };
  }

  private dilemma(key: string, { branches, pending, merge, split, step, fold }: DilemmaItem, depth: number): Block {
    const sides = branches.map((branch) => this.branch(branch, depth));
    const headWidth = (text: MathText): number => this.measure.math(['assume ', ...text], TYPE.math) + 24;
    const widths = branches.map(({ assumption }, i) =>
      Math.max(sides[i].width + 2 * PAD, headWidth(assumption), LEAST_BRANCH),
    );
    const nests = widths[0] > 1.8 * LEAST_BRANCH;
    if (pending) widths.push(Math.max(headWidth(pending), nests ? 0 : LEAST_BRANCH));
    const gap = depth === 0 && widths[0] + widths[1] < 520 ? 56 : 16;
    const boxHeight = HEAD + Math.max(ROW, ...sides.map(({ height }) => height)) + 10;
    const joint = merge && this.merge(`${key} merge`, merge, depth);
    const width = Math.max(widths[0] + gap + widths[1], joint?.width ?? 0);
    const height = DIAMOND + FORK + boxHeight + (joint ? JOIN + joint.height : 0);

    const place = (x: number, y: number): void => {
      if (!fold) this.focus = centred(x, y, width, height);
      const top = y + DIAMOND + FORK;
      const middles = [x - (gap + widths[1]) / 2, x + (gap + widths[0]) / 2];
      // The diamond covers the start of its wires, and the keyboard meets it before its branches.
      TONES.forEach((tone, i) => {
        this.wire(`${key} fork ${i}`, [x, y + DIAMOND / 2], [middles[i], top], branches[i] ? tone : 'dead');
      });
      const diamond = Math.max(DIAMOND + 4, this.measure.math(split, TYPE.math) + 30);
      this.shapes.push({
        kind: 'split',
        key: `${key} split`,
        rect: centred(x, y, diamond, DIAMOND),
        text: split,
        step,
        fold,
      });
      TONES.forEach((tone, i) => {
        const branch: Branch | undefined = branches[i];
        if (merge)
          this.wire(
            `${key} join ${i}`,
            [middles[i], top + boxHeight],
            [x, top + boxHeight + JOIN],
            branch.fails ? 'dead' : 'kept',
          );
        const rect = centred(middles[i], top, widths[i], branch ? boxHeight : HEAD);
        this.shapes.push({
          kind: 'branch',
          key: `${key} ${i}`,
          rect,
          tone,
          text: branch?.assumption ?? pending,
          step: branch?.step,
          idle: branch?.idle === true,
        });
        sides[i]?.place(middles[i], top + HEAD + 5, widths[i] - 2 * PAD);
      });
      joint?.place(x, top + boxHeight + JOIN, width);
    };
    return { width, height, place };
  }

  private branch({ items }: Branch, depth: number): Block {
    return stack(
      items.map((item) => this.item(item, depth + 1)),
      0,
    );
  }

  private merge(key: string, merge: Merge, depth: number): Block {
    const { facts, hidden, fails, failed } = merge;
    let lines: MathText[] = [[fails ? '⊥' : 'nothing new']];
    if (facts.length > 0) {
      const all = hidden > 0 ? [...facts, [`+${formatCount(hidden)} more`]] : facts;
      const perLine = 3;
      lines = [all.slice(0, perLine), all.slice(perLine)]
        .filter((line) => line.length > 0)
        .map((line) => line.flatMap((fact, i) => (i > 0 ? [',   ', ...fact] : fact)));
    }
    let note = failed === 0 ? 'holds in both branches' : 'from the open branch';
    if (facts.length === 0) note = fails ? 'both branches fail' : '';
    if (merge.step !== this.step || (depth > 0 && facts.length > 1)) note = '';
    const box = Math.max(...lines.map((line) => this.measure.math(line, TYPE.merge)), 80) + 44;
    const height = lines.length * MERGE_LINE + 14;
    const width = box + (note ? 2 * (this.measure.label(note, TYPE.label) + 12) : 0);
    return {
      width,
      height,
      place: (x, y) => this.shapes.push({ kind: 'merge', key, rect: centred(x, y, box, height), merge, lines, note }),
    };
  }
}

/** A folded dilemma reads "◆ x gave …". An arrow there would be mistaken for an implication. */
export function lineText({ split, text = [] }: LineItem): MathText {
  return split ? ['◆ ', ...split, text.length > 0 ? '  gave  ' : '  ', ...text] : text;
}
