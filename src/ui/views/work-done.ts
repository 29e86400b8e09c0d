import { counted } from '../../explain/text.ts';
import type { Counts } from '../../solvers/solver.ts';
import type { RunInfo } from '../../worker/session.ts';

/** A search is measured in conflicts, but DP has at most one. */
export const workDone = ({ pictures }: RunInfo, { conflicts, decisions, propagations }: Counts): string =>
  pictures === 'dp' ? counted(decisions + propagations, 'elimination') : counted(conflicts, 'conflict');
