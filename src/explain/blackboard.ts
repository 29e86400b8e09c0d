import { formatCount, type MathText, type Prose } from './text.ts';

/** A clause, a literal or a short formula, as one item on a blackboard. */
export interface Chip {
  readonly text: MathText;
  /** Small print: a clause's name, or what became of it. */
  readonly label?: string;
  readonly constraint?: number;
  /** The step that a click goes to. */
  readonly step?: number;
  readonly now?: boolean;
  readonly struck?: boolean;
}

export interface ChipTable {
  /** What the table shows, in words. */
  readonly label: string;
  readonly columns?: readonly Chip[];
  /** A cell is null where there is nothing, or nothing yet. */
  readonly rows: readonly { readonly head: Chip; readonly cells: readonly (Chip | null)[] }[];
  /** Says what is left out. */
  readonly note?: string;
}

export interface Shelf {
  readonly title: Prose;
  readonly chips: readonly Chip[];
  /** How many there are, of which `chips` may be only some. */
  readonly total: number;
}

/** Clauses being worked on: perhaps a table, and under it some titled groups. */
export interface Blackboard {
  readonly heading?: Prose;
  readonly table?: ChipTable;
  readonly shelves: readonly Shelf[];
}

/** Up to `most` of a list's items, as a shelf. An empty list gives none. */
export function shelf(title: Prose, total: number, most: number, chipAt: (index: number) => Chip): Shelf[] {
  const chips = Array.from({ length: Math.min(total, most) }, (_, index) => chipAt(index));
  return total > 0 ? [{ title, chips, total }] : [];
}

/** The page of a list that holds an index. Whole pages keep things in their place from step to step. */
export function pageOf(index: number, total: number, length: number): number[] {
  const first = Math.max(Math.min(index - (index % length), total - length), 0);
  return Array.from({ length: Math.min(length, total) }, (_, i) => first + i);
}

/** Says which rows and columns of a grid are on show, unless all are. */
export function gridNote(rows: number[], rowCount: number, columns: number[], columnCount: number): string | undefined {
  const part = (name: string, shown: number[], total: number): string[] =>
    shown.length < total
      ? [`${name} ${formatCount(shown[0] + 1)}–${formatCount(shown[0] + shown.length)} of ${formatCount(total)}`]
      : [];
  const parts = [...part('rows', rows, rowCount), ...part('columns', columns, columnCount)];
  return parts.length > 0 ? `Showing ${parts.join(' and ')}` : undefined;
}

/** How many columns fit, going by the characters in the widest cell. Where not even two do, cells wrap. */
export const columnsFor = (characters: number, isMaximised: boolean): number =>
  Math.max(2, Math.min(Math.floor((isMaximised ? 190 : 92) / (characters + 4)) - 1, 8));
