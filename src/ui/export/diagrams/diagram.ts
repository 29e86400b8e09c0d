import type { MathText } from '../../../explain/text.ts';
import type { Rect } from '../../parts/camera.ts';
import type { Point } from '../../parts/layered.ts';
import { texMeasure } from '../tex.ts';

/** Pixels to the em, and the size of small print. */
export const TYPE = { text: 17, small: 12 };

export const COLOURS = {
  ink: '1D2230',
  muted: '636978',
  card: 'FAF9F6',
  accent: '5B3FD1',
  accenttint: 'EEE9FE',
  true: '145FB8',
  truetint: 'E5F0FD',
  false: 'A84A00',
  falsetint: 'FFF0E1',
  conflict: 'B31F3C',
  conflicttint: 'FDEDEF',
  paper: 'FFFFFF',
};

export interface Look {
  readonly shape?: 'round' | 'box' | 'diamond' | 'bare';
  readonly line?: keyof typeof COLOURS;
  readonly fill?: keyof typeof COLOURS;
  readonly text?: keyof typeof COLOURS;
  readonly stroke?: 'dashed' | 'thick' | 'double';
}

/** Each becomes a TikZ style of the same name, which is where a lecturer restyles a figure. */
export const LOOKS = {
  round: { shape: 'round' },
  box: { shape: 'box' },
  remark: { shape: 'bare', text: 'muted' },
  facts: { shape: 'box', line: 'muted', fill: 'card' },
  decision: { shape: 'box', fill: 'ink', text: 'paper' },
  split: { shape: 'diamond', fill: 'ink', text: 'paper' },
  merge: { shape: 'box', line: 'accent', fill: 'accenttint', text: 'accent' },
  verdict: { shape: 'round', line: 'accent', fill: 'accent', text: 'paper' },
  conflict: { line: 'conflict', fill: 'conflict', text: 'paper' },
  'is true': { line: 'true', fill: 'truetint' },
  'is false': { line: 'false', fill: 'falsetint' },
  faint: { line: 'muted', text: 'muted', stroke: 'dashed' },
  broken: { stroke: 'dashed' },
  uip: { line: 'accent', stroke: 'double' },
  stressed: { line: 'accent', stroke: 'thick' },
} satisfies Record<string, Look>;

export type LookName = keyof typeof LOOKS;

export interface Line {
  readonly text: MathText;
  /** Small, after the text. */
  readonly note?: string;
}

export interface DiagramNode extends Point {
  /** Letters and digits. */
  readonly id: string;
  readonly looks: readonly LookName[];
  /** Set over the lines, and ruled off from them. */
  readonly head?: MathText;
  readonly lines: readonly Line[];
  /** Small, inside and under the lines. */
  readonly caption?: string;
  /** Small, under the node. */
  readonly below?: MathText;
  /** Small, to the right of the node. */
  readonly aside?: string;
  readonly isInRegion?: boolean;
}

export interface DiagramEdge {
  readonly from: string;
  readonly to: string;
  readonly looks: readonly LookName[];
  /** `hanging` leaves from under the node's label; `fork` and `join` turn a right angle; `back` bows out to the left. */
  readonly route?: 'hanging' | 'fork' | 'join' | 'back';
  readonly bends?: readonly Point[];
  readonly label?: { readonly text: string; readonly at: Point };
  readonly arrow?: 'forward' | 'backward';
}

/** A tree or a graph by its meaning. TikZ keeps its places, and Graphviz finds its own. */
export interface Diagram {
  readonly title: string;
  readonly direction: 'TB' | 'LR';
  /** Children stand in the order of their edges. */
  readonly isOrdered?: boolean;
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
  readonly region?: { readonly label: string; readonly rings: readonly (readonly Point[])[]; readonly within: Rect };
  /** What is left out, if anything is. */
  readonly note?: string;
}

export type Content = Omit<DiagramNode, 'x' | 'y' | 'id'>;

export const looksOf = (...names: (LookName | false | undefined)[]): LookName[] =>
  names.filter((name) => typeof name === 'string');

export function sizeOf({ head, lines, caption, looks }: Content): { width: number; height: number } {
  const { math, label } = texMeasure;
  const texts = Math.max(0, ...lines.map(({ text }) => math(text, TYPE.text)));
  const notes = Math.max(0, ...lines.map(({ note }) => (note ? label(note, TYPE.small) + 14 : 0)));
  const width = Math.max(texts + notes, math(head ?? [], TYPE.text), label(caption ?? '', TYPE.small));
  const height = 21 * (lines.length + Number(head !== undefined)) + (caption ? 15 : 0) + 10;
  return looks.includes('split')
    ? { width: 1.6 * width + 30, height: 46 }
    : { width: Math.max(width + 16, 30), height };
}
