import { type MathText, type Prose, plainMath } from '../../explain/text.ts';
import { LONGEST_UNBROKEN } from '../parts/MathText.tsx';
import { embeddedFonts, facesFor } from './fonts.ts';
import { escaped, tag } from './markup.ts';
import { PICTURE_STYLE } from './picture.ts';

/** It holds users' text, so it may run nothing and fetch nothing, even if some escaping were wrong. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";

const STYLE = `
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; color: #1d2230; font-family: "Inter Variable", sans-serif; }
h1, h2, h3, p, ul { margin: 0; padding: 0; overflow-wrap: anywhere; }
small { color: #636978; font-weight: 400; }
.math { font-family: "Dilemma Math", "Inter Variable", serif; font-size: 1.1em; line-height: 1; white-space: pre-wrap; }
.unbroken { white-space: pre; }
.stressed { color: #5b3fd1; }
sub { font-size: 0.7em; line-height: 0; }
${PICTURE_STYLE}`;

export const element = (name: string, className: string, inner: string): string =>
  tag(name, { class: className || undefined }, inner);

export function htmlMath(text: MathText, className = ''): string {
  const pieces = text.map((piece) => {
    if (typeof piece === 'string') return escaped(piece);
    return escaped(`${piece.negated ? '¬' : ''}${piece.base}`) + (piece.index && tag('sub', {}, escaped(piece.index)));
  });
  const isShort = plainMath(text).length <= LONGEST_UNBROKEN;
  return element('span', ['math', className, isShort && 'unbroken'].filter(Boolean).join(' '), pieces.join(''));
}

export const htmlProse = (prose: Prose): string =>
  prose
    .map((phrase) => {
      if (typeof phrase === 'string') return escaped(phrase);
      return 'math' in phrase ? htmlMath(phrase.math, phrase.stressed ? 'stressed' : '') : escaped(phrase.label);
    })
    .join('');

/** What goes into a file or to the printer. The body has no styles of its own, which the page's policy would refuse. */
export interface Paper {
  readonly title: string;
  readonly style: string;
  readonly body: string;
}

/** One file, with its fonts in it. */
export async function htmlFile({ title, style, body }: Paper): Promise<Blob> {
  const head = [
    '<meta charset="utf-8">',
    tag('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    tag('title', {}, escaped(title)),
    tag('style', {}, (await embeddedFonts(STYLE + body)) + STYLE + style),
  ];
  const page = tag('html', { lang: 'en' }, tag('head', {}, head.join('\n')) + tag('body', {}, tag('main', {}, body)));
  return new Blob([`<!doctype html>\n${page}\n`], { type: 'text/html' });
}

let printed: HTMLIFrameElement | undefined;

/**
 * Opens the browser's print dialog. The frame is under the page's policy, so it is filled from here rather than loaded
 * from a file. It stays until the next, since not every browser waits.
 */
export async function print({ title, style, body }: Paper): Promise<void> {
  printed?.remove();
  const frame = Object.assign(document.createElement('iframe'), { className: 'printed', title: 'Print', inert: true });
  printed = frame;
  frame.srcdoc = '<!doctype html><html lang="en">';
  await new Promise((loaded) => {
    frame.addEventListener('load', loaded);
    document.body.append(frame);
  });
  const inside = frame.contentWindow as Window & typeof globalThis;
  const sheet = new inside.CSSStyleSheet();
  sheet.replaceSync(STYLE + style);
  Object.assign(inside.document, { title, adoptedStyleSheets: [sheet] });
  inside.document.body.innerHTML = tag('main', {}, body);
  // In such a frame Firefox takes no address for the site's own, so the fonts go in as bytes.
  for (const { family, bytes, ...descriptors } of await facesFor(STYLE + body))
    inside.document.fonts.add(await new inside.FontFace(family, bytes, descriptors).load());
  inside.print();
}
