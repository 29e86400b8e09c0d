/** Reads Algorithm L's notes back. */
import type { Literal } from '../../logic/literal.ts';
import { Kind, type Log } from '../../trace/log.ts';
import { KnuthTopic, type Stamping, stampingIn, Topic } from '../../trace/lookahead-notes.ts';
import { notesIn, type Pass } from '../lookahead/pass.ts';
import type { Scene } from '../scene.ts';

export interface Note extends Stamping {
  readonly topic: string;
  readonly literal: Literal;
  readonly step: number;
}

const OWN_LAYOUT: readonly string[] = [Topic.candidates, Topic.choice, KnuthTopic.roughScore, KnuthTopic.forest];
const FORCINGS = [KnuthTopic.refutation, KnuthTopic.autarky, KnuthTopic.necessary];

export function topicAt(log: Log, step: number): string | undefined {
  return log.kind(step) < Kind.note ? undefined : log.topics[log.kind(step) - Kind.note];
}

export function isStamping(log: Log, step: number): boolean {
  const topic = topicAt(log, step);
  return topic !== undefined && !OWN_LAYOUT.includes(topic);
}

/** For a step that `isStamping`. */
export const noteAt = (log: Log, step: number): Note => ({
  ...stampingIn(log.payload(step)),
  topic: topicAt(log, step) as string,
  literal: log.subject(step),
  step,
});

export const currentNote = ({ history: { log }, step }: Scene): Note | undefined =>
  isStamping(log, step) ? noteAt(log, step) : undefined;

/** The notes of a pass on some topics, in order. */
const notesOn = ({ history }: Scene, pass: Pass, topics: readonly string[]): Note[] =>
  topics
    .flatMap((topic) => [...notesIn(history, pass, topic)])
    .sort((a, b) => a - b)
    .map((step) => noteAt(history.log, step));

/** The literals that a pass has made proto-true, in order. */
export const protoTrue = (scene: Scene, pass: Pass): Literal[] =>
  notesOn(scene, pass, FORCINGS).flatMap(({ stamped }) => [...stamped]);

/** How many of the trail's literals are really true. The rest are nearly true. */
export function realCount({ history, state, step }: Scene): number {
  const latest = history.notesUpTo(KnuthTopic.promotion, step).at(-1) ?? 0;
  if (state.level > 0 && latest < state.openingOf(state.level)) return state.levels.items[state.level - 1];
  return latest === 0 ? 0 : Math.min(noteAt(history.log, latest).other, state.trail.length);
}

/** Gives the step of the latest look that gave a literal a score H. */
export function latestLooks({ history, instance }: Scene, pass: Pass): (literal: Literal) => number | undefined {
  const looks = new Int32Array(2 * instance.encoding.variableCount + 2);
  for (const steps of [KnuthTopic.look, KnuthTopic.skip].map((topic) => notesIn(history, pass, topic))) {
    for (let i = 0; i < steps.length; i++) {
      const literal = history.log.subject(steps[i]);
      looks[literal] = Math.max(steps[i], looks[literal]);
    }
  }
  return (literal) => looks[literal] || undefined;
}

export interface Planting {
  /** In preorder: a literal, its parent's place or -1, and its offset. */
  readonly rows: Int32Array;
  readonly size: number;
  /** Pairs of a literal and the equivalent one that stands for it. */
  readonly equals: Int32Array;
}

export function plantingIn(words: Int32Array): Planting {
  const [size] = words;
  return { size, rows: words.subarray(1, 1 + 3 * size), equals: words.subarray(1 + 3 * size) };
}

export function placeIn({ rows }: Planting, literal: Literal): number {
  for (let at = 0; at < rows.length; at += 3) if (rows[at] === literal) return at / 3;
  return -1;
}
