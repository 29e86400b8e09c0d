import { DEFAULT_METHOD, type Method, type Setup } from '../../run/setup.ts';
import type { Anchor } from './anchors.ts';
import type { Claim } from './claims.ts';
import type { SourceId } from './sources.ts';

/** Words that the glossary explains. */
export interface Mention {
  readonly term: string;
}

/** A paragraph. Its strings are only ever shown as they are. */
export type Text = readonly (string | Mention | Claim)[];

export interface Answer {
  readonly claim: Claim;
  /** Why it is wrong. The right answer has none. */
  readonly objection?: Text;
}

/** Until it is answered, the run cannot be followed past the page's own step. */
export interface Prediction {
  readonly question: Text;
  /** None where the question is only to be thought about. */
  readonly answers: readonly Answer[];
  readonly reveal: Anchor;
  readonly views?: Views;
  readonly text: readonly Text[];
}

/** Tabs, or panes for their first tab: the picture, what stands beside it, and what stands below it. */
export type Views = readonly string[];

export interface Page {
  readonly title: string;
  readonly setup: Setup;
  readonly at: Anchor;
  readonly views: Views;
  readonly text: readonly Text[];
  readonly predict?: Prediction;
}

export interface Lesson {
  /** In links and in stored progress. */
  readonly id: string;
  readonly title: string;
  readonly summary?: string;
  /** The publications that it teaches, each with the part that it follows. */
  readonly sources: readonly (readonly [SourceId, string])[];
  /** A kind of exercise to go on with. */
  readonly practice?: string;
  readonly pages: readonly Page[];
}

/** A template tag for a paragraph. Words in [brackets] are the glossary's. */
export function t(strings: TemplateStringsArray, ...claims: Claim[]): Text {
  return strings.flatMap((text, i) => [
    ...text.split(/\[(.+?)\]/).map((piece, j) => (j % 2 === 0 ? piece : { term: piece })),
    ...claims.slice(i, i + 1),
  ]);
}

export const setupOf = (input: string, method: Partial<Method> = {}): Setup => ({
  ...DEFAULT_METHOD,
  ...method,
  input,
});

/** The same problem under further settings. */
export const varied = (setup: Setup, settings: Method['settings']): Setup => ({
  ...setup,
  settings: { ...setup.settings, ...settings },
});

/** They are offered in the order of their own text, so that the place of the right one says nothing. */
export function answers(right: Claim, ...wrong: (readonly [Claim, Text])[]): Answer[] {
  const all = [{ claim: right }, ...wrong.map(([claim, objection]) => ({ claim, objection }))];
  return all.sort((a, b) => a.claim.shown.localeCompare(b.claim.shown, 'en', { numeric: true }));
}

const WORDS_A_MINUTE = 130;
const MINUTES_A_PICTURE = 0.15;
const MINUTES_A_PREDICTION = 0.5;

/** An estimate: slow reading, a look at each picture, and time to think. */
export function minutesOf({ pages }: Lesson): number {
  const predictions = pages.flatMap(({ predict }) => predict ?? []);
  const texts = [
    ...pages.flatMap(({ text }) => text),
    ...predictions.flatMap(({ question, text }) => [question, ...text]),
  ];
  const words = texts.map(plainText).join(' ').split(' ').length;
  return Math.round(
    words / WORDS_A_MINUTE + pages.length * MINUTES_A_PICTURE + predictions.length * MINUTES_A_PREDICTION,
  );
}

export const plainText = (text: Text): string =>
  text.map((piece) => (typeof piece === 'string' ? piece : 'term' in piece ? piece.term : piece.shown)).join('');
