const files = new Map<string, Promise<ArrayBuffer>>();

function bytesAt(address: string): Promise<ArrayBuffer> {
  const file =
    files.get(address) ??
    fetch(address).then((response) => {
      if (!response.ok) throw new Error(`a font could not be loaded (${response.status})`);
      return response.arrayBuffer();
    });
  files.set(address, file);
  file.catch(() => files.delete(address));
  return file;
}

function dataAddress(bytes: ArrayBuffer): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([bytes], { type: 'font/woff2' }));
  return new Promise((resolve) => reader.addEventListener('load', () => resolve(reader.result as string)));
}

function covers(unicodeRange: string, codes: readonly number[]): boolean {
  return unicodeRange.split(',').some((range) => {
    const [low, high = low] = range.trim().slice(2).split('-');
    const [from, to] = [low.replaceAll('?', '0'), high.replaceAll('?', 'F')].map((hex) => Number.parseInt(hex, 16));
    return codes.some((code) => code >= from && code <= to);
  });
}

function fontRules(): CSSFontFaceRule[] {
  // A browser extension's style sheet may not be read.
  const own = Array.from(document.styleSheets).filter(({ href }) => !href || href.startsWith(location.origin));
  return own.flatMap(({ cssRules }) => Array.from(cssRules).filter((rule) => rule instanceof CSSFontFaceRule));
}

interface Face {
  readonly family: string;
  readonly weight: string;
  readonly unicodeRange: string;
  readonly bytes: ArrayBuffer;
}

/** Those of the page's own faces that a document needs. */
export function facesFor(markup: string): Promise<Face[]> {
  const codes = Array.from(new Set(markup), (character) => character.codePointAt(0) as number);
  const faces = fontRules().flatMap(({ style, parentStyleSheet }) => {
    const family = style.getPropertyValue('font-family').replace(/["']/g, '');
    const weight = style.getPropertyValue('font-weight') || '400';
    const unicodeRange = style.getPropertyValue('unicode-range') || 'U+0-10FFFF';
    const file = /url\("?([^")]+)/.exec(style.getPropertyValue('src'))?.[1];
    if (!file || !markup.includes(family) || !covers(unicodeRange, codes)) return [];
    const { href } = new URL(file, parentStyleSheet?.href ?? location.href);
    return bytesAt(href).then((bytes) => ({ family, weight, unicodeRange, bytes }));
  });
  return Promise.all(faces);
}

/** Their `@font-face` rules, with the files inside them. */
export async function embeddedFonts(markup: string): Promise<string> {
  const rules = (await facesFor(markup)).map(
    async ({ family, weight, unicodeRange, bytes }) =>
      `@font-face{font-family:"${family}";font-weight:${weight};unicode-range:${unicodeRange};src:url(${await dataAddress(bytes)})}`,
  );
  return (await Promise.all(rules)).join('');
}
