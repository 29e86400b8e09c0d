import type { FormulaNode } from '../../explain/formula-tree.ts';
import type { Piece } from '../../explain/notation.ts';
import type { TreeItem } from '../../explain/saturation/dilemma-tree-model.ts';
import type { ImplicationGraph } from '../../explain/search/implication-graph.ts';
import type { MathText, Prose } from '../../explain/text.ts';
import type { TripletKind } from '../../logic/encoding.ts';
import type { Method } from '../../run/setup.ts';
import type { Event } from '../../trace/read.ts';

export interface Row {
  readonly label: string;
  readonly text: MathText;
  readonly note?: string;
  readonly constraint?: number;
}

/** A titled list. The givens alone are enough to solve an exercise, so a worksheet can do without its figures. */
export interface Given {
  readonly title: string;
  readonly rows: readonly Row[];
  /** A figure shows the same, so where that is drawn the list is only its text alternative. */
  readonly isDrawn?: boolean;
}

export interface ClassesRow {
  readonly role: 'known' | 'first' | 'second' | 'both';
  readonly label: MathText;
  /** None at all after a contradiction. */
  readonly classes?: readonly (readonly Piece[])[];
}

export type Figure =
  | { readonly kind: 'formula'; readonly root: FormulaNode }
  | { readonly kind: 'dilemmas'; readonly items: readonly TreeItem[] }
  | { readonly kind: 'graph'; readonly graph: ImplicationGraph; readonly showsLevels: boolean }
  | { readonly kind: 'classes'; readonly rows: readonly ClassesRow[] }
  | { readonly kind: 'rules'; readonly of: readonly TripletKind[] }
  /** The first row and the first column are headings. */
  | { readonly kind: 'resolvents'; readonly cells: readonly (readonly MathText[])[] };

/** A button that types something, for touch screens and for symbols that keyboards lack. */
export interface Key {
  readonly face: Piece;
  readonly types: string;
  /** It is the whole answer to its field. */
  readonly replaces?: boolean;
}

export interface Field {
  readonly label: string;
  /** How to write it. */
  readonly help: string;
  readonly lines: number;
  readonly keys: readonly Key[];
}

/** All that the student sees before answering. It holds nothing of the answer. */
export interface Question {
  readonly prompt: Prose;
  readonly givens: readonly Given[];
  readonly figures: readonly Figure[];
  readonly fields: readonly Field[];
  /** Each key is a move, whose effect is shown at once. */
  readonly isPlayed?: boolean;
}

/** What was typed, by field. */
export type Answer = readonly string[];

export interface Grade {
  /** Only `wrong` counts against the student. */
  readonly result: 'right' | 'wrong' | 'unread' | 'unfinished';
  readonly reason: Prose;
  readonly field?: number;
  /** The pictures, as the student's own answer leaves them. */
  readonly figures?: readonly Figure[];
}

export interface Solution {
  /** One right answer among many. */
  readonly answer: Answer;
  /** The worked solution, a line each. */
  readonly lines: readonly Prose[];
  readonly figures: readonly Figure[];
}

/** The run that shows the exercise in the workbench. */
export interface Replay {
  readonly input: string;
  readonly method: Partial<Method>;
  /** It opens at the first step of which this holds, or else at the start. */
  readonly opensAt?: (event: Event) => boolean;
}

export interface Exercise {
  readonly question: Question;
  /** Each tells more than the one before. */
  readonly hints: readonly Prose[];
  readonly solution: Solution;
  readonly replay: Replay;
  grade(answer: Answer): Grade;
}

export const right = (reason: Prose): Grade => ({ result: 'right', reason });
export const wrong = (reason: Prose, field = 0): Grade => ({ result: 'wrong', reason, field });
