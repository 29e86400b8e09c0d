import { isConstant, type Literal, negate, positive } from '../../logic/literal.ts';
import { Visit } from '../../trace/events.ts';
import type { EventOf } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import { type ConstraintName, type MathText, math, type Prose, say } from '../text.ts';

/** The two literals that a clause watches after a step, where the run recorded them. */
export function watchesOf(scene: Scene, clause: number, step = scene.step): Literal[] {
  const { history, recording } = scene;
  if (!history.fine || recording.settings.propagation !== 'watched') return [];
  const latest = history.visits.lastUpTo(clause, step);
  if (latest !== undefined) {
    const { first, second } = scene.eventAt(latest) as EventOf<'visit'>;
    return [first, second];
  }
  const literals = scene.literalsOf(clause);
  const second = literals.find((literal) => literal !== literals[0]);
  return second === undefined ? [] : [literals[0], second];
}

export function withWatches(scene: Scene, clause: number, text: MathText, step = scene.step): MathText {
  const watches = watchesOf(scene, clause, step);
  if (watches.length === 0) return text;
  return text.map((piece) =>
    typeof piece === 'string'
      ? piece
      : { ...piece, watched: watches.includes(positive(piece.variable) + Number(piece.negated)) },
  );
}

/** The watch that a visit added, if it moved one. */
export function newWatch(scene: Scene, step: number, { reason, first, second }: EventOf<'visit'>): Literal | undefined {
  const before = watchesOf(scene, reason, step - 1);
  return [first, second].find((literal) => !before.includes(literal));
}

export interface VisitRow extends ConstraintName {
  readonly step: number;
  readonly text: MathText;
  readonly outcome: Prose;
}

export interface VisitsView {
  readonly heading: Prose;
  readonly rows: readonly VisitRow[];
}

const MOST_VISITS = 12;

/** The clauses visited so far for the literal that is being propagated. */
export function visitsView(scene: Scene): VisitsView | null {
  const { event, notation, recording } = scene;
  if (event.kind !== 'visit') return null;
  const rows: VisitRow[] = [];
  for (let step = scene.step; rows.length < MOST_VISITS; step--) {
    const earlier = scene.eventAt(step);
    if (earlier.kind === 'derive') continue;
    if (earlier.kind !== 'visit' || earlier.literal !== event.literal) break;
    const text = withWatches(scene, earlier.reason, scene.constraintText(earlier.reason, 10, true), step);
    rows.unshift({ ...notation.name(earlier.reason), step, text, outcome: outcomeOf(scene, step, earlier) });
  }
  if (isConstant(event.literal)) return { heading: say`every clause in turn`, rows };
  const heading =
    recording.settings.propagation === 'watched'
      ? say`watching ${math(notation.literal(falseForm(scene, event.literal)))}`
      : say`holding ${math(notation.literal(event.literal & ~1))}`;
  return { heading, rows };
}

/** The literal of this one's variable that is false now. */
export const falseForm = (scene: Scene, literal: Literal): Literal =>
  scene.valueOf(literal) ? negate(literal) : literal;

function outcomeOf(scene: Scene, step: number, visit: EventOf<'visit'>): Prose {
  const word = { [Visit.satisfied]: 'satisfied', [Visit.unit]: 'unit', [Visit.falsified]: '✕ false' }[visit.outcome];
  if (scene.recording.settings.propagation !== 'watched') {
    return say`${visit.first} open, ${visit.second} true${word ? `: ${word}` : ''}`;
  }
  const moved = newWatch(scene, step, visit);
  return moved === undefined ? say`${word ?? 'stays'}` : say`moves to ${math(scene.notation.literal(moved))}`;
}
