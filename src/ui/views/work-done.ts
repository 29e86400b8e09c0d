import { counted } from '../../explain/text.ts';
import type { Counts } from '../../solvers/solver.ts';
import type { RunInfo } from '../../worker/session.ts';
import type { Store } from '../state/store.ts';

/** A search is measured in conflicts, but DP has at most one and local search none. */
export function workDone({ pictures }: RunInfo, { conflicts, decisions, propagations, flips }: Counts): string {
  if (flips !== undefined) return counted(flips, 'flip');
  return pictures === 'dp' ? counted(decisions + propagations, 'elimination') : counted(conflicts, 'conflict');
}

/** Local search guesses and flips. It neither decides nor derives, so there is nothing to choose or to ask why of. */
export const searchesLocally = ({ status }: Store): boolean => status?.counts.flips !== undefined;
