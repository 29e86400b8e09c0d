import { type Literal, negate, positive } from '../../logic/literal.ts';
import { END } from '../../logic/watch-chains.ts';
import { type ConstraintsView, constraintsView, type RowRange } from '../constraints.ts';
import type { Scene } from '../scene.ts';
import type { ConstraintName, MathText, Term } from '../text.ts';
import {
  falsifiedIn,
  moveCountAt,
  movesAt,
  scannedIn,
  structuresOf,
  type WatchMove,
  watchersOf,
} from './structures.ts';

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

const literalOf = ({ variable, negated }: Term): Literal => positive(variable) + Number(negated);

const boxed = (text: MathText, watch?: Literal): MathText =>
  text.map((piece) => (typeof piece === 'string' ? piece : { ...piece, watched: literalOf(piece) === watch }));

function rowOf(scene: Scene, clause: number, watch: Literal, outcome: string, tone: WatcherRow['tone']): WatcherRow {
  const text = boxed(scene.constraintText(clause, MOST_LITERALS, true), watch);
  return { ...scene.notation.name(clause), text, outcome, tone };
}

function scannedWatchers(scene: Scene): WatchersView | null {
  const variable = scannedIn(scene);
  if (variable === undefined) return null;
  const lists = [positive(variable), negate(positive(variable))].map((watch) => ({
    watch,
    clauses: watchersOf(structuresOf(scene), watch),
  }));
  const rows = lists
    .flatMap(({ watch, clauses }) =>
      Array.from(clauses.subarray(0, MOST_ROWS), (clause) => rowOf(scene, clause, watch, 'no unit', 'open')),
    )
    .slice(0, MOST_ROWS);
  const hidden = lists[0].clauses.length + lists[1].clauses.length - rows.length;
  return { literal: ['±', scene.notation.piece(positive(variable))], rows, hidden };
}

/** The clauses that watched the literal which this move made false, and what has become of each. */
export function watchersView(scene: Scene): WatchersView | null {
  const { history, notation, event, step } = scene;
  const falsified = falsifiedIn(scene);
  if (falsified === undefined) return scannedWatchers(scene);
  const began = scene.state.trail.view().at(-1) as number;
  const moved: (WatchMove & { at: number })[] = [];
  let movedCount = 0;
  for (let at = step; at > began; at--) {
    const [count, room] = [moveCountAt(history, at), MOST_ROWS - moved.length];
    if (room > 0)
      moved.unshift(...movesAt(history, at, room, Math.max(count - room, 0)).map((move) => ({ ...move, at })));
    movedCount += count;
  }
  const due = watchersOf(structuresOf(scene), falsified);
  const stuck = event.kind === 'conflict' ? event.reason : undefined;
  // Where not all fit, those that have moved and those that have not share the room.
  const shownMoved = moved.slice(-Math.max(MOST_ROWS / 2, MOST_ROWS - due.length));
  const rows = [
    ...shownMoved.map(({ clause, to, at }) => rowOf(scene, clause, to, 'moved', at === step ? 'now' : 'open')),
    ...(stuck === undefined ? [] : [rowOf(scene, stuck, falsified, '✕ stuck', 'conflict')]),
  ];
  for (const clause of due.subarray(0, MOST_ROWS))
    if (clause !== stuck && rows.length < MOST_ROWS)
      rows.push(rowOf(scene, clause, falsified, stuck === undefined ? 'must move' : 'stays', 'open'));
  return { literal: notation.literal(falsified), rows, hidden: movedCount + due.length - rows.length };
}

/** The common list of clauses, with each one's watch boxed. */
export function watchedClauses(scene: Scene, visible: RowRange): ConstraintsView {
  const view = constraintsView(scene, visible);
  const { first, link } = structuresOf(scene).watches;
  const watchOf = new Int32Array(link.length);
  // Only the lists of the literals on show matter.
  const shown = view.rows.flatMap(({ text }) =>
    text.flatMap((piece) => (typeof piece === 'string' ? [] : [literalOf(piece)])),
  );
  for (const literal of new Set(shown)) {
    for (let clause = first[literal]; clause !== END; clause = link[clause]) watchOf[clause] = literal;
  }
  return { ...view, rows: view.rows.map((row) => ({ ...row, text: boxed(row.text, watchOf[row.constraint]) })) };
}
