import { tag } from '../markup.ts';
import { colourOf, freshId, lengthOf, partsOf, pixels } from './paint.ts';

/** The unit vector along which a gradient runs. One that names a corner has its middle on the other diagonal. */
function directionOf(css: string, width: number, height: number): [number, number] {
  if (css.endsWith('deg')) return [Math.sin((pixels(css) * Math.PI) / 180), -Math.cos((pixels(css) * Math.PI) / 180)];
  const x = (Number(css.includes('right')) - Number(css.includes('left'))) * height;
  const y = (Number(css.includes('bottom')) - Number(css.includes('top'))) * width;
  return [x / Math.hypot(x, y), y / Math.hypot(x, y)];
}

function gradient(id: string, css: string, width: number, height: number): string {
  const parts = partsOf(css.slice(css.indexOf('(') + 1, -1), ',');
  const [dx, dy] = directionOf(/^to |deg$/.test(parts[0]) ? (parts.shift() as string) : 'to bottom', width, height);
  const whole = Math.abs(dx * width) + Math.abs(dy * height);
  const stops = parts.flatMap((part, i) => {
    const [colour, ...places] = partsOf(part, ' ');
    const lengths = places.length > 0 ? places.map((at) => lengthOf(at, whole)) : [(whole * i) / (parts.length - 1)];
    return lengths.map((at) => ({ ...colourOf(colour), at }));
  });
  const repeats = css.startsWith('repeating');
  const length = repeats ? stops[stops.length - 1].at : whole;
  const [x1, y1] = [(width - dx * whole) / 2, (height - dy * whole) / 2];
  // SVG would fade through black on the way to transparent.
  const visible = stops.find(({ alpha }) => alpha > 0)?.hex;
  const written = stops.map(({ hex, alpha, at }) =>
    tag('stop', { offset: (at / length).toFixed(4), 'stop-color': alpha > 0 ? hex : visible, 'stop-opacity': alpha }),
  );
  const line = { x1, y1, x2: x1 + dx * length, y2: y1 + dy * length };
  const spreadMethod = repeats ? 'repeat' : undefined;
  return tag('linearGradient', { id, gradientUnits: 'userSpaceOnUse', spreadMethod, ...line }, written.join(''));
}

/** An element's linear gradients, the lowest first, each as a pattern that fills `outline`. */
export function gradientLayers(style: CSSStyleDeclaration, box: DOMRect, outline: string): string {
  const layers = partsOf(style.backgroundImage, ',').map((image, i) => {
    if (!image.includes('linear-gradient(')) return '';
    const ofLayer = (css: string): string[] => partsOf(partsOf(css, ',')[i] ?? partsOf(css, ',')[0], ' ');
    const [width, height] = [box.width, box.height].map((whole, axis) => {
      const size = ofLayer(style.backgroundSize)[axis] ?? 'auto';
      return /\d/.test(size) ? lengthOf(size, whole) : whole;
    });
    if (width <= 0 || height <= 0) return '';
    const [left, top] = ofLayer(style.backgroundPosition);
    const [x, y] = [box.x + lengthOf(left, box.width - width), box.y + lengthOf(top, box.height - height)];
    const tile = ofLayer(style.backgroundRepeat)[0] === 'no-repeat' ? box : { width, height };
    const [shade, id] = [freshId(), freshId()];
    const pattern = tag(
      'pattern',
      { id, patternUnits: 'userSpaceOnUse', x, y, width: tile.width, height: tile.height },
      tag('rect', { width, height, fill: `url(#${shade})` }),
    );
    return gradient(shade, image, width, height) + pattern + tag('path', { d: outline, fill: `url(#${id})` });
  });
  return layers.toReversed().join('');
}
