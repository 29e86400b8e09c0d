import type { Verdict } from '../../trace/events.ts';
import type { MathText } from '../text.ts';

/** How many times the user has unfolded each thing. Long lists unfold a page at a time. */
export type Folds = Readonly<Record<string, number>>;

export interface Fold {
  readonly key: string;
  readonly opened: number;
}

export interface FactRow {
  readonly step: number;
  readonly fact: MathText;
  readonly why: string;
  readonly constraint?: number;
  readonly fails: boolean;
  /** The merge now on show rests on it. */
  readonly supportsMerge: boolean;
}

export interface FactsItem {
  readonly kind: 'facts';
  readonly rows: readonly FactRow[];
  /** Earlier rows that are folded away. */
  readonly hidden: number;
  readonly fold: Fold;
}

/** Something folded to one line: facts, a finished dilemma, or several. */
export interface LineItem {
  readonly kind: 'line';
  readonly step?: number;
  readonly split?: MathText;
  readonly text?: MathText;
  readonly note?: string;
  readonly fails?: boolean;
  readonly fold: Fold;
  /** Whether unfolding once more would show more. Unset means that it would. */
  readonly hasMore?: boolean;
}

export interface Branch {
  readonly step: number;
  readonly assumption: MathText;
  readonly items: readonly TreeItem[];
  /** It ended with nothing to add to its assumption. */
  readonly idle: boolean;
  readonly fails: boolean;
}

export interface Merge {
  readonly step: number;
  readonly failed: number;
  readonly facts: readonly MathText[];
  readonly hidden: number;
  readonly fails: boolean;
}

export interface DilemmaItem {
  readonly kind: 'dilemma';
  readonly step: number;
  readonly split: MathText;
  readonly branches: readonly Branch[];
  /** The second branch's assumption, while it is still to come. */
  readonly pending?: MathText;
  readonly merge?: Merge;
  /** Present where the user unfolded it. */
  readonly fold?: Fold;
}

export type TreeItem = { readonly key: string } & (
  | { readonly kind: 'stage'; readonly text: string; readonly step: number }
  | { readonly kind: 'verdict'; readonly step: number; readonly verdict: Verdict; readonly text: string }
  | FactsItem
  | LineItem
  | DilemmaItem
);

export interface DilemmaTree {
  readonly k: number;
  /** The open assumptions, outermost first. */
  readonly assumptions: readonly { readonly step: number; readonly text: MathText }[];
  readonly items: readonly TreeItem[];
}
