import { type Attributes, escaped, rounded, tag } from '../markup.ts';
import { union } from './lines.ts';
import { colourOf, familyOf, freshId } from './paint.ts';

/** Each property that a style sheet may set, with the value that it has when nothing does. */
const INHERITED: Attributes = {
  fill: '#000000',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'paint-order': 'normal',
  'marker-start': 'none',
  'marker-end': 'none',
  'font-family': '',
  'font-size': '',
  'font-weight': '400',
  'font-style': 'normal',
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
  visibility: 'visible',
};
const NOT_INHERITED: Attributes = {
  opacity: '1',
  'clip-path': 'none',
  'stop-color': '#000000',
  'stop-opacity': '1',
  'text-decoration-line': 'none',
};
const KEPT =
  /^(d|[cdr]?[xy][12]?|r|width|height|points|viewBox|offset|orient|ref[XY]|textLength|(marker|pattern|gradient|clipPath)[A-Z]\w+)$/;
const SKIPPED = ['style', 'script', 'title', 'desc', 'foreignObject', 'image'];
const UNPAINTED = 'defs, clipPath, marker, pattern, mask';

/** Properties as presentation attributes, which every program reads. */
function resolved(style: CSSStyleDeclaration, idFor: (id: string) => string): Record<string, string> {
  const values: Record<string, string> = {};
  for (const name of Object.keys({ ...INHERITED, ...NOT_INHERITED })) {
    const value = style.getPropertyValue(name);
    const target = /^url\(.*#([^")]+)/.exec(value)?.[1];
    values[name] = target ? `url(#${idFor(target)})` : value.replace(/(\d)px/g, '$1');
  }
  for (const name of ['fill', 'stroke', 'stop-color']) {
    if (/^(none|url|context)/.test(values[name])) continue;
    const { hex, alpha } = colourOf(values[name].replace(/^currentcolor$/i, style.color));
    const opacity = `${name.replace('-color', '')}-opacity`;
    values[name] = alpha === 0 && name !== 'stop-color' ? 'none' : hex;
    if (values[name] !== 'none') values[opacity] = String(rounded(Number(values[opacity]) * alpha));
  }
  return { ...values, 'font-family': familyOf(style.fontFamily) };
}

function written({ a, b, c, d, e, f }: DOMMatrix): string | undefined {
  const linear = [a, b, c, d].map((entry) => Number(entry.toFixed(4))).join(' ');
  const shift = `${rounded(e)} ${rounded(f)}`;
  if (linear !== '1 0 0 1') return `matrix(${linear} ${shift})`;
  return shift === '0 0' ? undefined : `translate(${shift})`;
}

const toWindow = (element: Element | null): DOMMatrix =>
  DOMMatrix.fromMatrix((element instanceof SVGGraphicsElement && element.getScreenCTM()) || undefined);

/** Whether by attribute or by style sheet. */
function transformOf(element: Element): string | undefined {
  if (!(element instanceof SVGGraphicsElement) || element instanceof SVGTSpanElement) return undefined;
  if (element.closest(UNPAINTED)) return element.getAttribute('transform') ?? undefined;
  return written(toWindow(element.parentElement).inverse().multiply(toWindow(element)));
}

/** An inline SVG as a group in the window's coordinates, with nothing left to style sheets. */
export function paintVectors(svg: SVGSVGElement): string {
  const ids = new Map<string, string>();
  const idFor = (id: string): string => ids.get(id) ?? (ids.set(id, freshId()).get(id) as string);
  const write = (node: Node, inherited: Attributes): string => {
    if (node instanceof Text) return escaped(node.data);
    if (!(node instanceof SVGElement) || SKIPPED.includes(node.localName)) return '';
    const style = getComputedStyle(node);
    if (style.display === 'none' || (node instanceof SVGTextElement && node.textContent === '')) return '';
    const values = resolved(style, idFor);
    const usual = { ...inherited, ...NOT_INHERITED };
    const changed = Object.entries(values).filter(([name, value]) => value !== usual[name]);
    const isRoot = node instanceof SVGSVGElement;
    const kept = isRoot ? [] : Array.from(node.attributes).filter(({ name }) => KEPT.test(name));
    const attributes = Object.fromEntries([
      ...kept.map(({ name, value }) => [name, value.replace(/\d+\.\d{3,}/g, (long) => String(rounded(Number(long))))]),
      ...changed.map(([name, value]) => [name.replace('decoration-line', 'decoration'), value]),
    ]);
    const inner = Array.from(node.childNodes, (child) => write(child, values)).join('');
    const name = isRoot || node.localName === 'a' ? 'g' : node.localName;
    const id = node.id ? idFor(node.id) : undefined;
    return tag(name, { id, transform: transformOf(node), ...attributes }, inner || undefined);
  };
  return write(svg, INHERITED);
}

/** The part of the window that an SVG element paints on. Unlike its bounding box, this heeds clipping. */
export function inkOf(element: Element): DOMRect | undefined {
  const style = getComputedStyle(element);
  if (!(element instanceof SVGGraphicsElement) || element.matches(UNPAINTED) || style.display === 'none')
    return undefined;
  const clipId = /#([^")]+)/.exec(style.clipPath)?.[1];
  const clip = clipId && element.ownerSVGElement?.querySelector(`#${CSS.escape(clipId)} > rect`);
  if (clip instanceof SVGRectElement) {
    const [x, y, width, height] = [clip.x, clip.y, clip.width, clip.height].map(({ baseVal }) => baseVal.value);
    const [from, to] = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)].map((at) =>
      at.matrixTransform(toWindow(element)),
    );
    return new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y);
  }
  if (element instanceof SVGGElement || element instanceof SVGSVGElement) {
    const inks = Array.from(element.children).flatMap((child) => inkOf(child) ?? []);
    return inks.length > 0 ? inks.reduce(union) : undefined;
  }
  const box = element.getBoundingClientRect();
  return box.width + box.height > 0 ? box : undefined;
}
