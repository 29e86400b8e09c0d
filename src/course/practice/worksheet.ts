import { type ExerciseId, hash, KINDS, type KindId, type Level } from './catalogue.ts';

export const MOST_OF_A_KIND = 5;
export const MOST_SHEET_SEED = 999_999;

/** Fixes a worksheet, in every release. */
export interface SheetPlan {
  readonly kinds: readonly KindId[];
  readonly level: Level;
  /** Exercises of each kind. */
  readonly each: number;
  readonly seed: number;
  /** The lecturer's own problem, in place of invented ones. */
  readonly input?: string;
}

const SPARES = 3;

/**
 * A sheet's candidates of one kind, with spares for those that repeat another. Their numbers are scattered, so that the
 * sheet's own number does not lead a student to the solutions in the app.
 */
export function candidatesFor(kind: KindId, { level, each, seed, input }: SheetPlan): ExerciseId[] {
  const isSingle = input !== undefined && KINDS.some(({ id, onePerFormula }) => id === kind && onePerFormula);
  return Array.from({ length: isSingle ? 1 : each * SPARES }, (_, i) => ({
    kind,
    level,
    seed: hash(`sheet ${seed} ${kind} ${i}`) % 1_000_000,
    ...(input !== undefined && { input }),
  }));
}
