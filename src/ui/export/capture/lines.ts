import { escaped, tag } from '../markup.ts';
import { familyOf, paint, pixels, scratch } from './paint.ts';

export interface Line {
  text: string;
  box: DOMRect;
}

export const union = (a: DOMRect, b: DOMRect): DOMRect => {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return new DOMRect(x, y, Math.max(a.right, b.right) - x, Math.max(a.bottom, b.bottom) - y);
};

/** A text node as the browser has broken it into lines, without the space at their ends. */
export function linesOf(node: Text): Line[] {
  const lines: Line[] = [];
  const range = document.createRange();
  const keepsSpaces = /^(pre|pre-wrap|break-spaces)$/.test(getComputedStyle(node.parentElement as Element).whiteSpace);
  const add = (text: string, space: string, at: number): void => {
    range.setStart(node, at);
    range.setEnd(node, at + text.length);
    const boxes = Array.from(range.getClientRects()).filter(({ width }) => width > 0);
    const letters = Array.from(text.matchAll(/\P{M}\p{M}*/gu));
    if (boxes.length > 1 && letters.length > 1) {
      for (const { 0: letter, index } of letters) add(letter, index === 0 ? space : '', at + index);
      return;
    }
    const [box, last] = [boxes.at(-1), lines.at(-1)];
    if (!box) return;
    if (!last || Math.abs(last.box.y - box.y) > 2) lines.push({ text, box });
    else Object.assign(last, { text: last.text + space + text, box: union(last.box, box) });
  };
  for (const { 1: space, 2: word, index } of node.data.matchAll(/([ \t\n]*)([^ \t\n]+)/g))
    add(word, keepsSpaces ? space : space && ' ', index + space.length);
  return lines;
}

/** The length is stated, so that a line keeps its place in a program that sets it in another face. */
export function paintLine({ text, box }: Line, style: CSSStyleDeclaration, decoration: string): string {
  scratch.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = scratch.measureText(text);
  const attributes = {
    x: box.x,
    y: box.y + (box.height * ascent) / (ascent + descent),
    textLength: text.length > 1 ? box.width : undefined,
    'font-family': familyOf(style.fontFamily),
    'font-size': pixels(style.fontSize),
    'font-weight': style.fontWeight === '400' ? undefined : style.fontWeight,
    'font-style': style.fontStyle === 'normal' ? undefined : style.fontStyle,
    'text-decoration': decoration || undefined,
    class: style.fontVariantLigatures === 'none' ? 'unjoined' : undefined,
    ...paint('fill', style.color),
  };
  return tag('text', attributes, escaped(style.textTransform === 'uppercase' ? text.toUpperCase() : text));
}
