import { type Literal, positive } from '../../logic/literal.ts';
import { END } from '../../logic/watch-chains.ts';
import { type ConstraintsView, constraintsView, type RowRange } from '../constraints.ts';
import type { Scene } from '../scene.ts';
import type { ConstraintName, MathText } from '../text.ts';
import { falsifiedIn, movesAt, structuresOf, watchersOf } from './structures.ts';

export interface WatcherRow extends ConstraintName {
  readonly text: MathText;
  readonly outcome: string;
  readonly tone: 'open' | 'now' | 'conflict';
}

export interface WatchersView {
  readonly literal: MathText;
  readonly rows: readonly WatcherRow[];
  readonly hidden: number;
}

const MOST_ROWS = 12;
const MOST_LITERALS = 6;

const boxed = (text: MathText, watch?: Literal): MathText =>
  text.map((piece) =>
    typeof piece === 'string'
      ? piece
      : { ...piece, watched: positive(piece.variable) + Number(piece.negated) === watch },
  );

/** The clauses that watched the literal which this move made false, and what has become of each. */
export function watchersView(scene: Scene): WatchersView | null {
  const { history, notation, event, step } = scene;
  const falsified = falsifiedIn(scene);
  if (falsified === undefined) return null;
  const row = (clause: number, watch: Literal, outcome: string, tone: WatcherRow['tone']): WatcherRow => ({
    ...notation.name(clause),
    text: boxed(scene.constraintText(clause, MOST_LITERALS, true), watch),
    outcome,
    tone,
  });
  const began = scene.state.trail.view().at(-1) as number;
  const steps = Array.from({ length: step - began }, (_, i) => began + i + 1);
  const moved = steps.flatMap((at) => movesAt(history, at).map((move) => ({ ...move, at })));
  const due = watchersOf(structuresOf(scene), falsified);
  const stuck = event.kind === 'conflict' ? event.reason : undefined;
  // Where not all fit, those that have moved and those that have not share the room.
  const shownMoved = moved.slice(-Math.max(MOST_ROWS / 2, MOST_ROWS - due.length));
  const rows = [
    ...shownMoved.map(({ clause, to, at }) => row(clause, to, 'moved', at === step ? 'now' : 'open')),
    ...(stuck === undefined ? [] : [row(stuck, falsified, '✕ stuck', 'conflict')]),
  ];
  for (const clause of due)
    if (clause !== stuck && rows.length < MOST_ROWS)
      rows.push(row(clause, falsified, stuck === undefined ? 'must move' : 'stays', 'open'));
  return { literal: notation.literal(falsified), rows, hidden: moved.length + due.length - rows.length };
}

/** The common list of clauses, with each one's watch boxed. */
export function watchedClauses(scene: Scene, visible: RowRange): ConstraintsView {
  const view = constraintsView(scene, visible);
  const { first, link } = structuresOf(scene).watches;
  const watchOf = new Int32Array(link.length);
  first.forEach((head, literal) => {
    for (let clause = head; clause !== END; clause = link[clause]) watchOf[clause] = literal;
  });
  return { ...view, rows: view.rows.map((row) => ({ ...row, text: boxed(row.text, watchOf[row.constraint]) })) };
}
