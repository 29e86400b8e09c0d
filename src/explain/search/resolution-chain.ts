import { type Literal, negate } from '../../logic/literal.ts';
import type { EventOf } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import { listed, type MathText, math, type Prose, say } from '../text.ts';
import { analysisSteps, conflictClause, latestOf, MovingCut } from './conflict.ts';

export interface ChainRow {
  readonly step: number;
  readonly clause: MathText;
  readonly how: Prose;
}

export interface ResolutionChain {
  readonly rows: readonly ChainRow[];
  /** Earlier rows that are left out. */
  readonly hidden: number;
}

const MOST_ROWS = 30;
const MOST_LITERALS = 5;

/** A clause from the true literals that it negates. A long one keeps those assigned last, where the analysis works. */
export function clauseAgainst(scene: Scene, frontier: readonly Literal[], most = MOST_LITERALS): MathText {
  const { notation } = scene;
  if (frontier.length <= most) return notation.clause(frontier.map(negate), most);
  const latest = latestOf(scene, frontier, most).map(negate);
  return notation.clause(latest, most, undefined, frontier.length);
}

/** From the false clause to the learned one, a resolution a row. */
export function resolutionChain(scene: Scene): ResolutionChain | null {
  const clause = conflictClause(scene);
  if (clause === undefined) return null;
  const { notation } = scene;
  const cut = new MovingCut(scene, clause);
  const steps = analysisSteps(scene);
  const hidden = Math.max(steps.length + 1 - MOST_ROWS, 0);
  const row = (step: number, how: Prose): ChainRow => {
    const spoken = cut.leftOut.slice(0, 2).map((literal) => math(notation.literal(negate(literal))));
    const leftOut = spoken.length > 0 ? say`; less ${listed(spoken, cut.leftOut.length)}, false at level 0` : [];
    return { step, clause: clauseAgainst(scene, cut.frontier), how: [...how, ...leftOut] };
  };
  const rows = hidden > 0 ? [] : [row(scene.state.tally.conflictStep, say`conflict ${notation.name(clause)}`)];
  steps.forEach((step, i) => {
    cut.follow(step);
    if (i + 1 < hidden) return;
    const { kind, literal, reason } = scene.eventAt(step) as EventOf<'resolve' | 'minimize'>;
    const how =
      kind === 'resolve'
        ? say`with ${notation.name(reason)} on ${math(notation.literal(literal & ~1))}`
        : say`less ${math(notation.literal(negate(literal)))}, redundant by ${notation.name(reason)}`;
    rows.push(row(step, how));
  });
  return { rows, hidden };
}
