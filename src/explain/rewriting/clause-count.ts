import type { Scene } from '../scene.ts';
import { plainMath } from '../text.ts';
import type { Ledger } from './ledger.ts';

export interface CountPoint {
  readonly step: number;
  readonly clauses: number;
}

/** The number of clauses from the start up to the cursor, or up to the search. */
export interface ClauseCount {
  readonly points: readonly CountPoint[];
  /** Where each variable went, while there are few. */
  readonly variables: readonly (CountPoint & { readonly name: string })[];
  readonly peak: number;
}

const MOST_POINTS = 240;
const MOST_NAMED = 16;

export function clauseCount(scene: Scene, ledger: Ledger): ClauseCount {
  const last = ledger.lastRewriting(scene.step);
  const gaps = Math.min(last, MOST_POINTS);
  const count = ledger.countAt(last);
  const eliminations = Array.from({ length: count <= MOST_POINTS ? count : 0 }, (_, i) => ledger.elimination(i)).filter(
    ({ removalStep }) => removalStep <= last && scene.eventAt(removalStep).kind === 'note',
  );
  // The count is highest just before a removal, which evenly spaced steps would miss.
  const steps = new Set([
    ...Array.from({ length: gaps + 1 }, (_, i) => Math.round((i * last) / Math.max(gaps, 1))),
    ...eliminations.flatMap(({ removalStep }) => [removalStep - 1, removalStep]),
  ]);
  const pointAt = (step: number): CountPoint => ({ step, clauses: ledger.sizeAt(step) });
  const points = [...steps].sort((a, b) => a - b).map(pointAt);
  const variables = (count <= MOST_NAMED ? eliminations : []).map(({ removalStep, pivot }) => ({
    ...pointAt(removalStep - 1),
    name: plainMath(scene.notation.literal(pivot & ~1)),
  }));
  return { points, variables, peak: Math.max(...points.map(({ clauses }) => clauses)) };
}
