import type { Attributes } from '../markup.ts';

export interface Colour {
  readonly hex: string;
  readonly alpha: number;
}

export const scratch = document
  .createElement('canvas')
  .getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
const colours = new Map<string, Colour>();

/** Drawing programs know few of CSS's ways to write a colour, so each is painted and read back. */
export function colourOf(css: string): Colour {
  let colour = colours.get(css);
  if (!colour) {
    scratch.clearRect(0, 0, 1, 1);
    scratch.fillStyle = css;
    scratch.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = scratch.getImageData(0, 0, 1, 1).data;
    colour = { hex: `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`, alpha: alpha / 255 };
    colours.set(css, colour);
  }
  return colour;
}

export const isClear = (css: string): boolean => colourOf(css).alpha === 0;

export function paint(property: 'fill' | 'stroke', css: string): Attributes {
  const { hex, alpha } = colourOf(css);
  return { [property]: hex, [`${property}-opacity`]: alpha < 1 ? alpha : undefined };
}

export const pixels = (css: string): number => Number.parseFloat(css) || 0;

/** A computed length, which may hold a percentage of `whole` and be a sum. */
export function lengthOf(css: string, whole: number): number {
  const terms = Array.from(css.replaceAll(' ', '').matchAll(/([-+]?[\d.]+)(%?)/g));
  return terms.reduce((sum, [, amount, percent]) => sum + Number(amount) * (percent ? whole / 100 : 1), 0);
}

/** Splits a computed value at the separators that stand outside brackets. */
export function partsOf(css: string, separator: ',' | ' '): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of css) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** The bundled faces, each followed by what stands in for it in programs that ignore embedded fonts. */
export const familyOf = (css: string): string =>
  css
    .replaceAll('"', "'")
    .replace("'Dilemma Math'", "$&, 'STIX Two Math', 'Cambria Math'")
    .replace("'Inter Variable', system-ui", "'Inter Variable', Inter, Arial");

let lastId = 0;

/** Never the same twice, since many pictures may share one document. */
export const freshId = (): string => `d${++lastId}`;
