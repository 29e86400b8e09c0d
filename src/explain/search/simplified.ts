import type { Literal } from '../../logic/literal.ts';
import { ledgerOf } from '../rewriting/ledger.ts';
import type { Scene } from '../scene.ts';
import type { MathText } from '../text.ts';

export interface BoardClause {
  readonly index: number;
  readonly text: MathText;
  readonly state: 'open' | 'satisfied' | 'unit' | 'empty';
  readonly now: boolean;
}

export interface SimplifiedFormula {
  readonly clauses: readonly BoardClause[];
  readonly total: number;
  /** How many are not satisfied. */
  readonly left: number;
  /** False where only the shortest of the clauses left are given. */
  readonly isWhole: boolean;
}

const MOST_CLAUSES = 60;
const MOST_LITERALS = 12;

/** The input's clauses, or those that preprocessing has left, under the assignment, for striking through what is satisfied and what is false. */
export function simplifiedFormula(scene: Scene): SimplifiedFormula {
  const { event, trail } = scene;
  const ledger = ledgerOf(scene.recording);
  const total = ledger?.sizeAt(scene.step) ?? scene.history.inputConstraints;
  const isRemoved = (index: number): boolean => ledger?.removalOf(index, scene.step) !== undefined;
  const isOpen = (literal: Literal, at: number, all: Int32Array): boolean =>
    trail.valueOf(literal) === undefined && (all.length > MOST_LITERALS || all.indexOf(literal) === at);
  const byLength: number[][] = [];
  const lengths = new Int32Array(ledger?.numberedAt(scene.step) ?? total).map((_, index) => {
    if (isRemoved(index)) return -1;
    const literals = scene.literalsOf(index);
    if (literals.some((literal) => trail.valueOf(literal))) return -1;
    const length = literals.reduce((count, literal, at) => count + Number(isOpen(literal, at, literals)), 0);
    byLength[length] ??= [];
    byLength[length].push(index);
    return length;
  });
  const shortestFirst = byLength.flat();
  const isWhole = total <= MOST_CLAUSES;
  const indices = isWhole
    ? [...lengths.keys()].filter((index) => !isRemoved(index))
    : shortestFirst.slice(0, MOST_CLAUSES);
  const clauses = indices.map(
    (index): BoardClause => ({
      index,
      text: scene.constraintText(index, MOST_LITERALS, true),
      state: (['satisfied', 'empty', 'unit'] as const)[lengths[index] + 1] ?? 'open',
      now: 'reason' in event && event.reason === index,
    }),
  );
  return { clauses, total, left: shortestFirst.length, isWhole };
}
