import { type Literal, negate, TRUE, type Variable, variableOf } from '../../logic/literal.ts';
import { Ring } from '../../logic/ring.ts';
import { END, WatchChains } from '../../logic/watch-chains.ts';
import { Opening } from '../../trace/events.ts';
import type { History } from '../../trace/history.ts';
import { KnuthTopic, WORDS_PER_MOVE } from '../../trace/knuth-notes.ts';
import { Kind } from '../../trace/log.ts';
import { eventAt, openingAt } from '../../trace/read.ts';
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

export function movesAt({ log }: History, step: number): WatchMove[] {
  const event = eventAt(log, step);
  if (event.kind === 'visit')
    return [{ clause: event.reason, from: event.literal, to: event.first, joined: event.second === 1 }];
  if (event.kind !== 'note' || event.topic !== KnuthTopic.moves) return [];
  const { words, literal } = event;
  const moves: WatchMove[] = [];
  for (let at = 0; at < words.length; at += WORDS_PER_MOVE)
    moves.push({ clause: words[at], from: literal, to: words[at + 1], joined: words[at + 2] === 1 });
  return moves;
}

/** The variables that a step put into the ring, in order. */
export function joinersAt(history: History, step: number): Variable[] {
  if (history.log.kind(step) !== Kind.jump)
    return movesAt(history, step).flatMap(({ to, joined }) => (joined ? [variableOf(to)] : []));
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
    for (let step = snapshot.step; step <= scene.step; step++) apply(history, step, watches, ring);
  }
  const structures = { watches, ring, hasRing: first !== undefined && first.words.length > ringStart };
  replayed.set(scene, structures);
  return structures;
}

function apply(history: History, step: number, watches: WatchChains, ring: Ring): void {
  const { log } = history;
  const kind = log.kind(step);
  if (kind === Kind.assume || kind === Kind.derive) {
    if (ring.has(variableOf(log.subject(step)))) ring.remove(variableOf(log.subject(step)));
  } else if (kind === Kind.jump) for (const variable of joinersAt(history, step)) ring.insert(variable);
  else {
    for (const { from, to, joined } of movesAt(history, step)) {
      watches.moveFirst(from, to);
      if (joined) ring.insert(variableOf(to));
    }
  }
}

export function watchersOf({ watches }: Structures, literal: Literal): number[] {
  const clauses: number[] = [];
  for (let clause = watches.first[literal]; clause !== END; clause = watches.link[clause]) clauses.push(clause);
  return clauses;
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
