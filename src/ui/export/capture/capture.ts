import { tag } from '../markup.ts';
import { clipped, outlineOf, paintBox } from './boxes.ts';
import { linesOf, paintLine, union } from './lines.ts';
import { colourOf } from './paint.ts';
import { unfoldedCopy } from './unfold.ts';
import { inkOf, paintVectors } from './vectors.ts';

const MARGIN = 10;

/** An element redrawn in plain SVG. */
export interface Capture {
  readonly markup: string;
  readonly box: DOMRect;
  readonly background: string;
  readonly isBlank: boolean;
}

export interface CaptureOptions {
  /** Pictures go on paper and slides, so they are light whatever the page is, unless this says otherwise. */
  readonly theme?: 'light' | 'dark';
}

/** Positioned elements lie over their siblings. */
function layerOf(node: Node): number {
  if (!(node instanceof HTMLElement)) return 0;
  const { position, zIndex } = getComputedStyle(node);
  return position === 'static' ? 0 : Number(zIndex) || 0.5;
}

class Painter {
  ink?: DOMRect;

  /** `limit` is the box that an ancestor clips to. */
  element(element: Element, inherited = '', limit?: DOMRect): string {
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.opacity === '0') return '';
    if (element instanceof SVGSVGElement) {
      const frame = style.overflow === 'visible' ? undefined : element.getBoundingClientRect();
      this.mark(inkOf(element), frame ?? limit);
      return frame ? clipped(outlineOf(style, frame), paintVectors(element)) : paintVectors(element);
    }
    const isSeen = style.visibility === 'visible';
    const decoration = style.textDecorationLine === 'none' ? inherited : style.textDecorationLine;
    const boxes = Array.from(isSeen ? element.getClientRects() : [], (box) => {
      const painted = box.width > 0 && box.height > 0 ? paintBox(style, box) : '';
      // A rule is as long as its pane, and is cut to the picture's width.
      if (painted && element.localName !== 'hr') this.mark(box, limit);
      return painted;
    });
    const overflows = element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 1;
    const clip = style.overflow !== 'visible' && overflows ? element.getBoundingClientRect() : undefined;
    const children = Array.from(element.childNodes)
      .toSorted((a, b) => layerOf(a) - layerOf(b))
      .map((child) => {
        if (child instanceof Element) return this.element(child, decoration, clip ?? limit);
        const lines = child instanceof Text && isSeen ? linesOf(child) : [];
        for (const { box } of lines) this.mark(box, clip ?? limit);
        return lines.map((line) => paintLine(line, style, decoration)).join('');
      })
      .join('');
    const whole = boxes.join('') + (clip ? clipped(outlineOf(style, clip), children) : children);
    return style.opacity === '1' ? whole : tag('g', { opacity: style.opacity }, whole);
  }

  private mark(box?: DOMRect, limit = box): void {
    if (!box || !limit) return;
    const [x, y] = [Math.max(box.x, limit.x), Math.max(box.y, limit.y)];
    const seen = new DOMRect(x, y, Math.min(box.right, limit.right) - x, Math.min(box.bottom, limit.bottom) - y);
    if (seen.width >= 0 && seen.height >= 0) this.ink = this.ink ? union(this.ink, seen) : seen;
  }
}

/** Redraws an element that is on the page, from the browser's own layout of it. It knows nothing of any one view. */
export function capture(element: Element, { theme = 'light' }: CaptureOptions = {}): Capture {
  const root = document.documentElement;
  const pageTheme = root.dataset.theme;
  root.dataset.theme = theme;
  let copy: Element | undefined;
  try {
    copy = unfoldedCopy(element);
    const painter = new Painter();
    const caption = copy.querySelector<HTMLElement>('.unfolded-caption');
    caption?.remove();
    let markup = painter.element(copy);
    if (caption && painter.ink) {
      Object.assign(copy.appendChild(caption).style, {
        left: `${painter.ink.x}px`,
        top: `${painter.ink.bottom + 6}px`,
      });
      markup += painter.element(caption);
    }
    const { x, y, width, height } = painter.ink ?? new DOMRect();
    const [left, top] = [Math.floor(x - MARGIN), Math.floor(y - MARGIN)];
    return {
      markup,
      box: new DOMRect(left, top, Math.ceil(width + 2 * MARGIN), Math.ceil(height + 2 * MARGIN)),
      background: colourOf(getComputedStyle(root).getPropertyValue('--pane')).hex,
      isBlank: painter.ink === undefined,
    };
  } finally {
    copy?.remove();
    root.dataset.theme = pageTheme;
  }
}
