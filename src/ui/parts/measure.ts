import type { MathText } from '../../explain/text.ts';
import { setState, useStore } from '../state/store.ts';

/** Widths in pixels. Layouts take this as an argument, so that they stay pure. */
export interface Measure {
  math(text: MathText, size: number): number;
  label(text: string, size: number): number;
}

/** The size of a subscript, as in the style sheets. */
export const INDEX_SCALE = 0.7;
const MATH_FACE = '"Dilemma Math", "Inter Variable", serif';
const LABEL_FACE = '"Inter Variable", sans-serif';
const MOST_REMEMBERED = 20_000;

const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
const widths = new Map<string, number>();

function widthOf(text: string, face: string, size: number): number {
  const key = face + text;
  let width = widths.get(key);
  if (width === undefined) {
    context.font = `100px ${face}`;
    width = context.measureText(text).width / 100;
    if (widths.size > MOST_REMEMBERED) widths.clear();
    widths.set(key, width);
  }
  return width * size;
}

export const measure: Measure = {
  label: (text, size) => widthOf(text, LABEL_FACE, size),
  math: (text, size) =>
    text.reduce((sum: number, piece) => {
      if (typeof piece === 'string') return sum + widthOf(piece, MATH_FACE, size);
      const base = widthOf(`${piece.negated ? '¬' : ''}${piece.base}`, MATH_FACE, size);
      return sum + base + widthOf(piece.index, MATH_FACE, size * INDEX_SCALE);
    }, 0),
};

/** For a component that lays out as it renders: it renders again when the real faces arrive. */
export function useMeasure(): Measure {
  useStore(({ fontsLoaded }) => fontsLoaded);
  return measure;
}

/** Pictures are drawn at once in whatever face there is, and laid out again when the real ones arrive. */
export async function loadFonts(): Promise<void> {
  await Promise.allSettled(
    [MATH_FACE, LABEL_FACE, '"JetBrains Mono Variable"'].map((face) => document.fonts.load(`16px ${face}`)),
  );
  widths.clear();
  setState({ fontsLoaded: true });
}
