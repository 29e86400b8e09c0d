import { type Attributes, rounded, tag } from '../markup.ts';
import { gradientLayers } from './gradients.ts';
import { freshId, isClear, lengthOf, paint, partsOf, pixels } from './paint.ts';

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

interface Border {
  readonly width: number;
  readonly style: string;
  readonly colour: string;
}

const path = (strings: TemplateStringsArray, ...numbers: number[]): string =>
  String.raw(strings, ...numbers.map(rounded));

/** The edge of a box with its rounded corners, `grown` pixels further out. */
export function outlineOf(style: CSSStyleDeclaration, box: DOMRect, grown = 0): string {
  const { left, top, right, bottom, width, height } = new DOMRect(
    box.x - grown,
    box.y - grown,
    box.width + 2 * grown,
    box.height + 2 * grown,
  );
  const radii = CORNERS.map((corner) => {
    const radius = lengthOf(partsOf(style.getPropertyValue(`border-${corner}-radius`), ' ')[0] ?? '', box.width);
    return radius > 0 ? Math.max(radius + grown, 0) : 0;
  });
  if (radii.every((radius) => radius === 0)) return path`M${left} ${top}H${right}V${bottom}H${left}Z`;
  const fit = Math.min(1, ...radii.map((radius, i) => (i % 2 ? height : width) / (radius + radii[(i + 1) % 4] || 1)));
  const [a, b, c, d] = radii.map((radius) => radius * fit);
  return [
    path`M${left + a} ${top}H${right - b}A${b} ${b} 0 0 1 ${right} ${top + b}`,
    path`V${bottom - c}A${c} ${c} 0 0 1 ${right - c} ${bottom}`,
    path`H${left + d}A${d} ${d} 0 0 1 ${left} ${bottom - d}`,
    path`V${top + a}A${a} ${a} 0 0 1 ${left + a} ${top}Z`,
  ].join('');
}

export function clipped(outline: string, inner: string): string {
  const id = freshId();
  return tag('clipPath', { id }, tag('path', { d: outline })) + tag('g', { 'clip-path': `url(#${id})` }, inner);
}

function stroked(d: string, { width, style, colour }: Border): string {
  const dashes: Attributes = { dashed: `${3 * width} ${2 * width}`, dotted: `${width} ${width}` };
  const line = { 'stroke-width': width, 'stroke-dasharray': dashes[style] };
  return tag('path', { d, fill: 'none', ...paint('stroke', colour), ...line });
}

function borders(style: CSSStyleDeclaration, box: DOMRect): string {
  const sides = SIDES.map((side): Border => {
    const part = (name: string): string => style.getPropertyValue(`border-${side}-${name}`);
    return { width: pixels(part('width')), style: part('style'), colour: part('color') };
  });
  const isSeen = ({ width, colour }: Border): boolean => width > 0 && !isClear(colour);
  if (!sides.some(isSeen)) return '';
  const around = (side: Border): string => stroked(outlineOf(style, box, -side.width / 2), side);
  if (new Set(sides.map((side) => JSON.stringify(side))).size === 1) return around(sides[0]);

  // Each side is the part of a ring that lies in its own wedge. A wedge reaches as far in as a rounded corner does.
  const [top, right, bottom, left] = sides.map(({ width }) => width);
  const radii = CORNERS.map((corner) => pixels(style.getPropertyValue(`border-${corner}-radius`)));
  const radius = Math.max(...radii);
  const reach = Math.max(
    Math.min(radius / Math.max(top, right, bottom, left), box.width / (left + right), box.height / (top + bottom)),
    1,
  );
  const corners = (depth: number): string[] => {
    const [x0, x1] = [box.left + left * depth, box.right - right * depth];
    const [y0, y1] = [box.top + top * depth, box.bottom - bottom * depth];
    return [path`${x0} ${y0}`, path`${x1} ${y0}`, path`${x1} ${y1}`, path`${x0} ${y1}`];
  };
  const [outer, middle, inner] = [corners(0), corners(0.5), corners(reach)];
  const drawn = sides.map((side, i) => {
    if (!isSeen(side)) return '';
    const next = (i + 1) % 4;
    const wedge = `M${outer[i]}L${outer[next]}L${inner[next]}L${inner[i]}Z`;
    if (radii[i] + radii[next] > 0) return clipped(wedge, around(side));
    if (side.style !== 'solid' || radius > 0) return stroked(`M${middle[i]}L${middle[next]}`, side);
    return tag('path', { d: wedge, ...paint('fill', side.colour) });
  });
  return drawn.join('');
}

/** Only sharp shadows, which the views use as rings and bars. */
function shadows(style: CSSStyleDeclaration, box: DOMRect): string {
  const drawn = partsOf(style.boxShadow, ',').map((shadow) => {
    const [colour, ...rest] = partsOf(shadow, ' ');
    const [x, y, blur, spread] = rest.map(pixels);
    if (shadow === 'none' || blur > 0) return '';
    const isInset = rest.includes('inset');
    const moved = outlineOf(
      style,
      new DOMRect(box.x + x, box.y + y, box.width, box.height),
      isInset ? -spread : spread,
    );
    const ring = tag('path', { d: outlineOf(style, box) + moved, 'fill-rule': 'evenodd', ...paint('fill', colour) });
    return clipped(isInset ? outlineOf(style, box) : moved, ring);
  });
  return drawn.join('');
}

/** What CSS paints for one box: background, shadows, borders and outline. */
export function paintBox(style: CSSStyleDeclaration, box: DOMRect): string {
  const d = outlineOf(style, box);
  const outline = { width: pixels(style.outlineWidth), style: style.outlineStyle, colour: style.outlineColor };
  return [
    isClear(style.backgroundColor) ? '' : tag('path', { d, ...paint('fill', style.backgroundColor) }),
    gradientLayers(style, box, d),
    shadows(style, box),
    borders(style, box),
    outline.style === 'none'
      ? ''
      : stroked(outlineOf(style, box, pixels(style.outlineOffset) + outline.width / 2), outline),
  ].join('');
}
