import { download } from '../parts/download.ts';
import { type Capture, type CaptureOptions, capture } from './capture/capture.ts';
import { embeddedFonts } from './fonts.ts';
import { escaped, tag } from './markup.ts';

const PNG_SCALE = 3;
/** What every browser's canvas can hold. */
const CANVAS = { side: 16_000, area: 16_000_000 };

export interface PictureOptions extends CaptureOptions {
  /** What the picture shows, for those who cannot see it. */
  readonly title?: string;
}

/** What no attribute can say. The document around a picture has these rules, and export.css has them for previews. */
export const PICTURE_STYLE = '.exported text{white-space:pre}.exported .unjoined{font-variant-ligatures:none}';

/** Without `style`, it is for a document that has the fonts and the rules above. */
export function svgElement(
  { markup, box, background }: Capture,
  title: string,
  { style = '', scale = 1 } = {},
): string {
  const { x, y, width, height } = box;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: width * scale,
    height: height * scale,
    viewBox: `${x} ${y} ${width} ${height}`,
  };
  const inner = [
    tag('title', {}, escaped(title)),
    style && tag('style', {}, style),
    tag('rect', { x, y, width, height, fill: background }),
    markup,
  ];
  return tag('svg', { ...attributes, class: 'exported', role: 'img', 'xml:space': 'preserve' }, inner.join(''));
}

export async function svgFile(picture: Capture, title: string): Promise<Blob> {
  const style = (await embeddedFonts(picture.markup)) + PICTURE_STYLE;
  const svg = svgElement(picture, title, { style });
  return new Blob([`<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`], { type: 'image/svg+xml' });
}

export async function pngFile(picture: Capture): Promise<Blob> {
  const { width, height } = picture.box;
  const scale = Math.min(PNG_SCALE, CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.area / (width * height)));
  const image = new Image();
  image.src = URL.createObjectURL(await svgFile(picture, ''));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Saves any element on the page, in HTML or SVG or both, as `name.svg` or `name.png`. */
export async function savePicture(
  element: Element,
  name: string,
  format: 'svg' | 'png',
  options: PictureOptions = {},
): Promise<void> {
  const picture = capture(element, options);
  download(`${name}.${format}`, await (format === 'svg' ? svgFile(picture, options.title ?? name) : pngFile(picture)));
}
