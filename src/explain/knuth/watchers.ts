import { type Literal, negate, positive } from '../../logic/literal.ts';
import { END } from '../../logic/watch-chains.ts';
import { type ConstraintsView, constraintsView, type RowRange } from '../constraints.ts';
import type { Scene } from '../scene.ts';
import type { ConstraintName, MathText } from '../text.ts';
import { falsifiedIn, movesAt, scannedIn, structuresOf, watchersOf } from './structures.ts';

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

function rowOf(scene: Scene, clause: number, watch: Literal, outcome: string, tone: WatcherRow['tone']): WatcherRow {
  const text = boxed(scene.constraintText(clause, MOST_LITERALS, true), watch);
  return { ...scene.notation.name(clause), text, outcome, tone };
}

function scannedWatchers(scene: Scene): WatchersView | null {
  const variable = scannedIn(scene);
  if (variable === undefined) return null;
  const watchers = [positive(variable), negate(positive(variable))].flatMap((watch) =>
    watchersOf(structuresOf(scene), watch).map((clause) => ({ clause, watch })),
  );
  const rows = watchers.slice(0, MOST_ROWS).map(({ clause, watch }) => rowOf(scene, clause, watch, 'no unit', 'open'));
  return { literal: ['±', scene.notation.piece(positive(variable))], rows, hidden: watchers.length - rows.length };
}

/** The clauses that watched the literal which this move made false, and what has become of each. */
export function watchersView(scene: Scene): WatchersView | null {
  const { history, notation, event, step } = scene;
  const falsified = falsifiedIn(scene);
  if (falsified === undefined) return scannedWatchers(scene);
  const began = scene.state.trail.view().at(-1) as number;
  const steps = Array.from({ length: step - began }, (_, i) => began + i + 1);
  const moved = steps.flatMap((at) => movesAt(history, at).map((move) => ({ ...move, at })));
  const due = watchersOf(structuresOf(scene), falsified);
  const stuck = event.kind === 'conflict' ? event.reason : undefined;
  // Where not all fit, those that have moved and those that have not share the room.
  const shownMoved = moved.slice(-Math.max(MOST_ROWS / 2, MOST_ROWS - due.length));
  const rows = [
    ...shownMoved.map(({ clause, to, at }) => rowOf(scene, clause, to, 'moved', at === step ? 'now' : 'open')),
    ...(stuck === undefined ? [] : [rowOf(scene, stuck, falsified, '✕ stuck', 'conflict')]),
  ];
  for (const clause of due)
    if (clause !== stuck && rows.length < MOST_ROWS)
      rows.push(rowOf(scene, clause, falsified, stuck === undefined ? 'must move' : 'stays', 'open'));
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
