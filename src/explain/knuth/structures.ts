import { IntList } from '../../logic/int-list.ts';
import { type Literal, negate, TRUE, type Variable, variableOf } from '../../logic/literal.ts';
import { Ring } from '../../logic/ring.ts';
import { END, WatchChains } from '../../logic/watch-chains.ts';
import { Opening } from '../../trace/events.ts';
import type { History } from '../../trace/history.ts';
import { KnuthTopic, WORDS_PER_MOVE } from '../../trace/knuth-notes.ts';
import { Kind, type Log } from '../../trace/log.ts';
import { openingAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';

export interface WatchMove {
  readonly clause: number;
  readonly from: Literal;
  readonly to: Literal;
  /** It brought the variable of `to` into the ring. */
  readonly joined: boolean;
}

/** The watch lists and the active ring after a step. */
export interface Structures {
  readonly watches: WatchChains;
  readonly ring: Ring;
  /** Algorithm B has no ring. */
  readonly hasRing: boolean;
}

const isMoveNote = (log: Log, step: number): boolean =>
  log.kind(step) >= Kind.note && log.topics[log.kind(step) - Kind.note] === KnuthTopic.moves;

export function moveCountAt({ log }: History, step: number): number {
  return isMoveNote(log, step) ? log.lengthOf(step) / WORDS_PER_MOVE : Number(log.kind(step) === Kind.visit);
}

/** A visit has its outcome between the clause and the rest of a move. */
function moveAt({ log }: History, step: number, index: number): WatchMove {
  const at = WORDS_PER_MOVE * index;
  const rest = at + (log.kind(step) === Kind.visit ? 2 : 1);
  return {
    clause: log.wordOf(step, at),
    from: log.subject(step),
    to: log.wordOf(step, rest),
    joined: log.wordOf(step, rest + 1) === 1,
  };
}

/** At most so many of a step's moves, from one of them on. One step may move a million watches. */
export function movesAt(history: History, step: number, most = Number.POSITIVE_INFINITY, first = 0): WatchMove[] {
  const length = Math.min(moveCountAt(history, step) - first, most);
  return Array.from({ length }, (_, i) => moveAt(history, step, first + i));
}

export function forEachMove(history: History, step: number, visit: (move: WatchMove) => void): void {
  for (let i = 0, count = moveCountAt(history, step); i < count; i++) visit(moveAt(history, step, i));
}

/** The variables that a step put into the ring, in order. */
export function joinersAt(history: History, step: number): Variable[] {
  if (history.log.kind(step) !== Kind.jump) {
    const joiners: Variable[] = [];
    forEachMove(history, step, ({ to, joined }) => joined && joiners.push(variableOf(to)));
    return joiners;
  }
  const aside = history.asideAt(KnuthTopic.rejoined, step);
  return aside?.step === step ? [...aside.words] : [];
}

const replayed = new WeakMap<Scene, Structures>();

/** From the solver's last snapshot, by the changes that it has reported since. */
export function structuresOf(scene: Scene): Structures {
  const known = replayed.get(scene);
  if (known) return known;
  const { history, instance } = scene;
  const watches = new WatchChains(instance.encoding.variableCount, history.inputConstraints);
  const ring = new Ring(instance.encoding.variableCount);
  // The first snapshot is of the start, so step 0 may read it.
  const [first, snapshot] = [1, Math.max(scene.step, 1)].map((step) => history.asideAt(KnuthTopic.snapshot, step));
  const ringStart = watches.first.length + watches.link.length;
  if (snapshot) {
    watches.first.set(snapshot.words.subarray(0, watches.first.length));
    watches.link.set(snapshot.words.subarray(watches.first.length, ringStart));
    for (const variable of snapshot.words.subarray(ringStart)) ring.insert(variable);
    replay(history, snapshot.step, scene.step, watches, ring);
  }
  const structures = { watches, ring, hasRing: first !== undefined && first.words.length > ringStart };
  replayed.set(scene, structures);
  return structures;
}

function replay(history: History, from: number, to: number, watches: WatchChains, ring: Ring): void {
  const { log } = history;
  const move = ({ from, to, joined }: WatchMove): void => {
    watches.moveFirst(from, to);
    if (joined) ring.insert(variableOf(to));
  };
  for (let step = from; step <= to; step++) {
    const kind = log.kind(step);
    if (kind === Kind.assume || kind === Kind.derive) {
      if (ring.has(variableOf(log.subject(step)))) ring.remove(variableOf(log.subject(step)));
    } else if (kind === Kind.jump) for (const variable of joinersAt(history, step)) ring.insert(variable);
    else forEachMove(history, step, move);
  }
}

export function watchersOf({ watches }: Structures, literal: Literal): Int32Array {
  const clauses = new IntList();
  for (let clause = watches.first[literal]; clause !== END; clause = watches.link[clause]) clauses.push(clause);
  return clauses.view();
}

/** Knuth's code for the move that a step on the trail made. */
export function moveCodeAt({ log }: History, step: number): number {
  const tries = openingAt(log, step) === Opening.flip ? 2 : 0;
  return (log.kind(step) === Kind.derive ? 4 : tries) + (log.subject(step) & 1);
}

/** The variable that the ring's scan passes at this step, at fine detail. */
export function scannedIn({ event }: Scene): Variable | undefined {
  const isScan = event.kind === 'note' && event.topic === KnuthTopic.scan && event.literal !== TRUE;
  return isScan ? variableOf(event.literal) : undefined;
}

/** The literal that the move in progress made false. There is none between moves. */
export function falsifiedIn({ event, state, history }: Scene): Literal | undefined {
  const isMoving = event.kind === 'note' ? event.topic === KnuthTopic.moves : !['jump', 'finish'].includes(event.kind);
  const last = state.trail.view().at(-1);
  return isMoving && last ? negate(history.log.subject(last)) : undefined;
}
