const files = new Map<string, Promise<string>>();

async function dataAddress(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`a font could not be loaded (${response.status})`);
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([await response.arrayBuffer()], { type: 'font/woff2' }));
  return new Promise((resolve) => reader.addEventListener('load', () => resolve(reader.result as string)));
}

function embedded(address: string): Promise<string> {
  const file = files.get(address) ?? dataAddress(address);
  files.set(address, file);
  file.catch(() => files.delete(address));
  return file;
}

function covers(unicodeRange: string, codes: readonly number[]): boolean {
  return (unicodeRange || 'U+0-10FFFF').split(',').some((range) => {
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
  readonly descriptors: string;
  readonly address: string;
}

/** Those of the page's own faces that a document needs. */
function facesFor(markup: string): Face[] {
  const codes = Array.from(new Set(markup), (character) => character.codePointAt(0) as number);
  return fontRules().flatMap(({ style, parentStyleSheet }) => {
    const [family, weight, range, source] = ['font-family', 'font-weight', 'unicode-range', 'src'].map((name) =>
      style.getPropertyValue(name),
    );
    const file = /url\("?([^")]+)/.exec(source)?.[1];
    if (!file || !markup.includes(family.replace(/["']/g, '')) || !covers(range, codes)) return [];
    return {
      descriptors: `font-family:${family};font-weight:${weight || 400};${range && `unicode-range:${range};`}`,
      address: new URL(file, parentStyleSheet?.href ?? location.href).href,
    };
  });
}

const ruleOf = ({ descriptors, address }: Face): string => `@font-face{${descriptors}src:url(${address})}`;

/** Their `@font-face` rules, for a document that stays on this site. */
export const linkedFonts = (markup: string): string =>
  facesFor(markup)
    .map((face) => ruleOf({ ...face, address: JSON.stringify(face.address) }))
    .join('');

/** Their `@font-face` rules, with the files inside them. */
export async function embeddedFonts(markup: string): Promise<string> {
  const rules = facesFor(markup).map(async (face) => ruleOf({ ...face, address: await embedded(face.address) }));
  return (await Promise.all(rules)).join('');
}
