import type { MathText, Prose, Term } from '../../explain/text.ts';
import type { Measure } from '../parts/measure.ts';

// pdflatex reads little beyond ASCII, so all that is written here is ASCII, and needs no package but amssymb.

const table = (pairs: string): Map<string, string> =>
  new Map(Array.from(pairs.matchAll(/(\S)(\S+)/gu), ([, character, code]) => [character, code]));

/** These bring their own space. */
const OPERATORS = table(String.raw`∧\land ∨\lor ⊕\oplus →\to ←\gets ↔\leftrightarrow ⇒\Rightarrow ⇔\Leftrightarrow
  ≡\equiv ≢\not\equiv ≠\neq ≤\leq ≥\geq ∩\cap ∪\cup ⊓\sqcap ⊔\sqcup ⊑\sqsubseteq ⊆\subseteq ∈\in ⊢\vdash ⊨\models
  ×\times ·\cdot ±\pm −- == ++ << >>`);
const SYMBOLS = table(String.raw`¬\lnot ⊥\bot ⊤\top ∅\emptyset ∃\exists ∀\forall ∞\infty …\ldots ⋯\cdots ⋮\vdots
  ↑\uparrow ↓\downarrow ↻\circlearrowright ✓\checkmark ✕{\times} ◆\blacklozenge ■\blacksquare □\square ●\bullet
  ○\circ ★\bigstar ▲\blacktriangle ′{}' ″{}'' ⁰{}^0 ²{}^2 ³{}^3 {\{ }\} |\vert
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho
  σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi
  Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX`);
for (const [digit, character] of Array.from('₀₁₂₃₄₅₆₇₈₉').entries()) SYMBOLS.set(character, `{}_${digit}`);

const TEXT = table(String.raw`%\% &\& #\# -{-} [{[} ]{]} –-- —--- ’' ”'' ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{}
  ł\l{} Ł\L{} ı\i{}`)
  .set('‘', '{`}')
  .set('“', '``');
/** Only the upright typewriter face has these at their ASCII places. */
const TYPED = '\\_^~$"';
const ACCENTS = table(
  '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030Ar \u030BH \u030Cv \u0327c',
);
/** The places of the Cyrillic letters in the AMS's face, which every TeX has. Capitals are 32 lower. */
const CYRILLIC = table('аa бb вv гg дd еe зz иi кk лl мm нn оo пp рr сs тt уu фf хh цc чq шx щw ыy');
const CYRILLIC_ELSEWHERE = table('ё27 Ё19 ж25 Ж17 й26 Й18 ъ127 Ъ95 ь126 Ь94 э11 Э3 ю24 Ю16 я31 Я23 і12 І4 є13 Є5');

const inMath = (character: string): string | undefined => OPERATORS.get(character) ?? SYMBOLS.get(character);

function cyrillic(character: string): string | undefined {
  const lower = character.toLowerCase();
  const twin = CYRILLIC.get(lower)?.charCodeAt(0);
  const place = twin ? twin - (lower === character ? 0 : 32) : CYRILLIC_ELSEWHERE.get(character);
  return place ? `{\\font\\cyrillic=wncyr10 at 1em\\cyrillic\\char${place}}` : undefined;
}

function inText(character: string): string | undefined {
  if (/\s/.test(character)) return character === '\u00A0' ? '~' : ' ';
  if (TYPED.includes(character)) return `\\textup{\\ttfamily\\char${character.charCodeAt(0)}}`;
  if (character === '`') return '{`}';
  const known = TEXT.get(character) ?? cyrillic(character);
  if (known) return known;
  if (inMath(character) && !'=+'.includes(character)) return `$${inMath(character)}$`;
  if (/[!-~]/.test(character)) return character;
  const [base, mark, ...more] = character.normalize('NFD');
  return /[a-z]/i.test(base) && ACCENTS.has(mark) && more.length === 0 ? `\\${ACCENTS.get(mark)}{${base}}` : undefined;
}

/** A letter that TeX's own faces lack is given by its number, so that two names never look alike. */
const numbered = (character: string): string => `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase()}{]}`;

/** Any text, to be set as it stands. */
export const texText = (text: string): string =>
  Array.from(text.normalize('NFC'), (character) => inText(character) ?? numbered(character))
    .join('')
    .replace(/(?<=\w)\{-\}(?=\w)/g, '-');

function texName(name: string, size = ''): string {
  if (/^([a-z]'*|[\d,]+)$/i.test(name)) return name;
  if (/^\w+$/.test(name)) return `\\mathit{${name.replaceAll('_', '\\_')}}`;
  return SYMBOLS.get(name) ?? `\\mbox{${size}\\itshape ${texText(name)}}`;
}

function texTerm({ negated, base, index }: Term): string {
  const subscript = /^\w(,\w)*$/.test(index) ? index : texName(index, '\\scriptsize');
  return `${negated ? '\\lnot ' : ''}${texName(base)}${index && `_{${subscript}}`}`;
}

/** Words, and phrases of them with their numbers and stops. A lone letter is a schematic one. */
const WORDS = /((?:\d[\d,]*[- \u00A0])?\p{sc=Latin}{2,}(?:[-’ \u00A0,:]+[\p{sc=Latin}\d]{2,}|[ \u00A0]\d)*)/u;

/** Operators and schematic letters. */
function texSigns(text: string): string {
  const tokens = Array.from(text.replace(/\s+/g, ' '));
  const written = tokens.map((token, i) => {
    if (token === ' ') return OPERATORS.has(tokens[i - 1]) || OPERATORS.has(tokens[i + 1]) ? '' : '\\ ';
    if (/^[a-z\d(),.;/]$/i.test(token)) return token;
    return inMath(token) ? ` ${inMath(token)} ` : `\\mbox{${texText(token)}}`;
  });
  return written.join('').replace(/(?<=\d),(?=\d)/g, '{,}');
}

export function texMath(text: MathText): string {
  const written = text.flatMap((piece) => {
    if (typeof piece !== 'string') return `${texTerm(piece)} `;
    return piece.split(WORDS).map((part, i) => (i % 2 === 1 ? `\\mbox{${texText(part)}}` : texSigns(part)));
  });
  const formula = written
    .join('')
    .replace(/ +/g, ' ')
    .replace(/^ |(?<!\\) $/g, '');
  return /^\\mbox\{([^{}\\]*)\}$/.exec(formula)?.[1] ?? (formula && `$${formula}$`);
}

export const texProse = (prose: Prose): string =>
  prose
    .map((phrase) => {
      if (typeof phrase === 'string') return texText(phrase);
      return 'math' in phrase ? texMath(phrase.math) : texText(phrase.label);
    })
    .join('');

function emsOf(character: string): number {
  if (inText(character) === undefined) return 4.2;
  if (/[\sijl.,;:'|()[\]]/.test(character)) return 0.3;
  if (/[→←↔⇒⇔…⋯]/.test(character)) return 1;
  return /[a-ln-vx-z\d]/.test(character) ? 0.54 : 0.78;
}

const widthOf = (text: string, size: number): number =>
  Array.from(text).reduce((sum, character) => sum + emsOf(character) * size, 0);

/** An estimate of Computer Modern's widths, so that layouts leave the room that TeX will take. */
export const texMeasure: Measure = {
  label: (text, size) => 1.08 * widthOf(text, size),
  math: (text, size) =>
    text.reduce((sum: number, piece) => {
      if (typeof piece === 'string') return sum + widthOf(piece, size);
      return sum + widthOf((piece.negated ? '¬' : '') + piece.base, size) + widthOf(piece.index, 0.8 * size);
    }, 0),
};
