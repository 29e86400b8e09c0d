import { type Literal, negate, positive, type Variable, variableOf } from '../../logic/literal.ts';
import { activeConstraints } from '../constraints.ts';
import type { Scene } from '../scene.ts';
import { type ConstraintName, formatCount, type Term } from '../text.ts';
import {
  falsifiedIn,
  forEachMove,
  joinersAt,
  type Structures,
  scannedIn,
  structuresOf,
  watchersOf,
} from './structures.ts';

export interface Watcher extends ConstraintName {
  /** `due` is one whose watch is false, and has yet to move. */
  readonly tone: 'plain' | 'now' | 'due' | 'conflict';
}

export interface WatchList {
  readonly term: Term;
  readonly now: boolean;
  /** This step moved a clause here, from the list that is `now`. */
  readonly gained: boolean;
  readonly watchers: readonly Watcher[];
  /** How many more follow them. */
  readonly hidden: number;
}

export interface RingView {
  /** From the head. The last is the tail, and the `hidden` ones lie just before it. */
  readonly members: readonly { readonly term: Term; readonly now: boolean }[];
  readonly hidden: number;
}

export interface WatchListsView {
  /** Two for each variable on show. */
  readonly lists: readonly WatchList[];
  readonly ring?: RingView;
  readonly note?: string;
}

/** A problem of up to `whole` variables is shown in full. */
const ROOM = { usual: { whole: 9, variables: 7, rows: 6 }, maximised: { whole: 16, variables: 13, rows: 9 } };
/** The window on the variables moves by this many at a time, so that it seldom shifts. */
const STRIDE = 3;

export function watchLists(scene: Scene, maximised: boolean): WatchListsView {
  const { instance, notation, history } = scene;
  const { variableCount } = instance.encoding;
  const structures = structuresOf(scene);
  const room = maximised ? ROOM.maximised : ROOM.usual;
  const falsified = falsifiedIn(scene);
  const scanned = scannedIn(scene);
  const hasGained = new Uint8Array(2 * variableCount + 2);
  forEachMove(history, scene.step, ({ to }) => {
    hasGained[to] = 1;
  });
  const active = activeConstraints(scene);

  const listOf = (literal: Literal): WatchList => {
    const clauses = watchersOf(structures, literal);
    const shown = [...(clauses.length > room.rows ? clauses.subarray(0, room.rows - 1) : clauses)];
    // The clause that this step is about takes the last place if it lies further down.
    const further = clauses.subarray(shown.length).find((clause) => active.has(clause));
    if (further !== undefined && !shown.some((clause) => active.has(clause))) shown[shown.length - 1] = further;
    const watchers = shown.map((clause): Watcher => {
      const tone = active.get(clause)?.tone;
      return {
        ...notation.name(clause),
        tone: tone === 'now' || tone === 'conflict' ? tone : literal === falsified ? 'due' : 'plain',
      };
    });
    const now = literal === falsified || variableOf(literal) === scanned;
    return {
      term: notation.term(literal, scene.valueOf(literal)),
      now,
      gained: hasGained[literal] === 1,
      watchers,
      hidden: clauses.length - shown.length,
    };
  };

  const variables = variablesOnShow(scene, structures, variableCount > room.whole ? room.variables : variableCount);
  const counts = `${variables.length} of ${formatCount(variableCount)}`;
  return {
    lists: variables.flatMap((variable) => [listOf(positive(variable)), listOf(negate(positive(variable)))]),
    ring: structures.hasRing ? ringView(scene, structures, room.whole) : undefined,
    note:
      variables.length < variableCount ? `Showing the lists of the ${counts} variables nearest this step` : undefined,
  };
}

/** The variable of this step and those that its clauses move to, then its neighbours by number. */
function variablesOnShow(scene: Scene, { ring }: Structures, most: number): Variable[] {
  const { history, state, step, instance } = scene;
  const { variableCount } = instance.encoding;
  const falsified = falsifiedIn(scene);
  const latest = variableOf(history.log.subject(state.trail.view().at(-1) ?? 0));
  const centre = falsified === undefined ? (scannedIn(scene) ?? (ring.head || latest)) : variableOf(falsified);
  const shown = new Set<Variable>(centre > 0 ? [centre] : []);
  forEachMove(history, step, ({ to }) => shown.size < most && shown.add(variableOf(to)));
  const first = Math.max(Math.min(centre - (centre % STRIDE) - 2, variableCount - most + 1), 1);
  for (let variable = first; variable <= variableCount && shown.size < most; variable++) shown.add(variable);
  return [...shown].sort((a, b) => a - b);
}

function ringView(scene: Scene, { ring }: Structures, most: number): RingView {
  const variables: Variable[] = [];
  const leading = ring.size > most ? most - 2 : ring.size;
  for (let variable = ring.head; variables.length < leading; variable = ring.next[variable]) variables.push(variable);
  if (ring.size > most) variables.push(ring.tail);
  const joiners = joinersAt(scene.history, scene.step);
  const isMarked = (variable: Variable): boolean => variable === scannedIn(scene) || joiners.includes(variable);
  return {
    members: variables.map((each) => ({ term: scene.notation.term(positive(each)), now: isMarked(each) })),
    hidden: ring.size - variables.length,
  };
}
