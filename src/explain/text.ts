import type { Variable } from '../logic/literal.ts';

/** A literal, ready to be set in type. */
export interface Term {
  readonly variable: Variable;
  readonly negated: boolean;
  readonly base: string;
  readonly index: string;
  /** Its value now, where a view colours by value. */
  readonly value?: boolean;
  /** The clause that it stands in watches it. */
  readonly watched?: boolean;
}

/** Logic: literals between operators. Users' names only ever travel as terms, so they stay text. */
export type MathText = readonly (string | Term)[];

export interface ConstraintName {
  readonly constraint: number;
  readonly label: string;
}

export type Phrase = string | ConstraintName | { readonly math: MathText; readonly stressed?: boolean };
export type Prose = readonly Phrase[];

export interface Narration {
  readonly title: string;
  readonly prose: Prose;
}

/** A template tag for prose: `say\`So ${math(fact)} holds.\``. */
export function say(strings: TemplateStringsArray, ...parts: (Phrase | Prose | number)[]): Prose {
  const phrases = strings.flatMap((text, i): Phrase[] => {
    const part = parts[i] ?? [];
    return [text, ...(typeof part === 'number' ? [formatCount(part)] : ([part].flat() as Phrase[]))];
  });
  return phrases.filter((phrase) => phrase !== '');
}

export const math = (text: MathText): Phrase => ({ math: text });
export const stressed = (text: MathText): Phrase => ({ math: text, stressed: true });

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

export function joined<T>(items: readonly (readonly T[])[], separator: T): T[] {
  return items.flatMap((item, i) => (i === 0 ? item : [separator, ...item]));
}

/** "a", "a and b", "a, b and c", or with a total beyond the phrases given, "a, b and 7 more". */
export function listed(phrases: readonly Phrase[], total = phrases.length): Prose {
  const all = total > phrases.length ? [...phrases, `${formatCount(total - phrases.length)} more`] : phrases;
  return all.flatMap((phrase, i) => (i === 0 ? [phrase] : [i === all.length - 1 ? ' and ' : ', ', phrase]));
}

export const plainTerm = ({ negated, base, index }: Term): string =>
  `${negated ? '¬' : ''}${base}${/^\d*$/.test(index) ? index : `[${index}]`}`;

export const plainMath = (text: MathText): string =>
  text.map((piece) => (typeof piece === 'string' ? piece : plainTerm(piece))).join('');

export const plainProse = (prose: Prose): string =>
  prose
    .map((phrase) => {
      if (typeof phrase === 'string') return phrase;
      return 'math' in phrase ? plainMath(phrase.math) : phrase.label;
    })
    .join('');
