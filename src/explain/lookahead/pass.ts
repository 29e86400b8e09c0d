/** Finds, for either lookahead solver, the lookahead that belongs to the node at the cursor. */
import type { Literal } from '../../logic/literal.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { Opening } from '../../trace/events.ts';
import type { History } from '../../trace/history.ts';
import { Topic } from '../../trace/lookahead-notes.ts';
import { openingAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';

/** One lookahead at one node, as far as the cursor has come. */
export interface Pass {
  /** The step that named its candidates. */
  readonly start: number;
  readonly end: number;
  /** The solver's pick, once `end` is the step that made it. */
  readonly pick?: Literal;
  /** The search has left the node, by a decision. */
  readonly isPast: boolean;
}

/** The step that picked the best candidate, for the decision or the flip at `opening`. */
export function choiceBefore(history: History, opening: number): number {
  if (openingAt(history.log, opening) === Opening.decision) return opening - 1;
  const [number] = history.asideAt(Topic.flipped, opening)?.words ?? [];
  return history.notesUpTo(Topic.choice, opening)[number - 1];
}

/** At a jump back to a decision: the step that picked it. The node is again as it was there. */
export function choiceReturnedTo({ event, history, step }: Scene): number | undefined {
  if (event.kind !== 'jump') return undefined;
  const opening = history.stateAt(step - 1).openingOf(event.level + 1);
  return openingAt(history.log, opening) === Opening.probe ? undefined : choiceBefore(history, opening);
}

/** The step that opened the top level, if that is a probe's. */
export function openProbe({ state, history }: Scene): number | undefined {
  const opening = state.level > 0 ? state.openingOf(state.level) : 0;
  return opening > 0 && openingAt(history.log, opening) === Opening.probe ? opening : undefined;
}

/** The node's own lookahead, or before that has begun, the one that led to the node. */
export function passAt(scene: Scene): Pass | undefined {
  const { history, state, step, event } = scene;
  const starts = history.notesUpTo(Topic.candidates, step);
  if (starts.length === 0) return undefined;
  const start = starts[starts.length - 1];
  const opening = state.level > 0 && openProbe(scene) === undefined ? state.openingOf(state.level) : 0;
  const end = choiceReturnedTo(scene) ?? (opening > start ? choiceBefore(history, opening) : undefined);
  if (end !== undefined)
    return { start: starts[lastAtMost(starts, end)], end, pick: history.log.subject(end), isPast: true };
  const pick = event.kind === 'note' && event.topic === Topic.choice ? event.literal : undefined;
  return { start, end: step, pick, isPast: false };
}

/** The steps of a pass's notes on a topic. */
export function notesIn(history: History, { start, end }: Pass, topic: string): Int32Array {
  const steps = history.notesUpTo(topic, end);
  return steps.subarray(lastAtMost(steps, start) + 1);
}

/** The page of a long list that holds a place. Pages keep rows where they are while the cursor moves. */
export function pageAround(place: number, size: number, total: number): { from: number; to: number } {
  const from = Math.floor(Math.max(place, 0) / size) * size;
  return { from, to: Math.min(from + size, total) };
}
