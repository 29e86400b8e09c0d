import type { Setup } from '../../run/setup.ts';
import type { Verdict, Visit } from '../../trace/events.ts';
import type { Moment } from '../../trace/moment.ts';
import type { Anchor } from './anchors.ts';

/** What can be read off a run at a step. `tests/course/lessons/readings.ts` does the reading. */
export type Reading =
  | 'schema'
  | 'name'
  | 'equivalent'
  | 'constraint'
  | 'holds'
  | 'taken'
  | 'used'
  | 'learned'
  | 'uip'
  | 'watches'
  | 'visit'
  | 'moment'
  | 'level'
  | 'depth'
  | 'count'
  | 'kept'
  | 'size'
  | 'variables'
  | 'models'
  | 'allowed'
  | 'intervals'
  | 'verdict'
  | 'told';

/**
 * A value that a lesson states, with the way to check it. A lesson's plain words hold no digit and no logic, so every
 * value is one of these, and a test compares each with the run: at the page's step, unless it names another.
 */
export interface Claim {
  readonly reading: Reading;
  readonly value: string;
  /** What the reading is about. */
  readonly of?: string;
  readonly shown: string;
  readonly isLogic: boolean;
  readonly at?: Anchor;
  readonly setup?: Setup;
}

const logic =
  (reading: Reading) =>
  (value: string, of?: string): Claim => ({ reading, value, of, shown: value, isLogic: true });

const number =
  (reading: Reading) =>
  (value: number, of?: string): Claim => ({ reading, value: String(value), of, shown: String(value), isLogic: false });

const worded =
  <Value extends string>(reading: Reading) =>
  (value: Value, shown: string): Claim => ({ reading, value, shown, isLogic: false });

/** General notation. It may use none of the run's names. */
export const schema = logic('schema');
/** A variable or literal of the run. */
export const name = logic('name');
/** A formula that is equivalent to the input. */
export const formula = logic('equivalent');
/** A clause or triplet that the solver has. */
export const clause = logic('constraint');
/** A literal, an equivalence or a relation that is in force. */
export const holds = logic('holds');
/** The literal that the step assumes, derives or is about. */
export const taken = logic('taken');
/** The clause or triplet that the step uses. */
export const used = logic('used');
export const learned = logic('learned');
/** The first UIP, at the step that learns. */
export const uip = logic('uip');
/** The two literals, with a comma between them, that the clause `of` watches. */
export const watches = logic('watches');
/** The restart intervals so far. */
export const intervals = logic('intervals');

export const level = number('level');
export const depth = number('depth');
/** The steps so far of the kind `of`. */
export const count = number('count');
/** The learned clauses that are not forgotten. */
export const kept = number('kept');
/** How many clauses or triplets the input has. */
export const size = number('size');
export const variables = number('variables');
/** The input's models, by brute force. */
export const models = number('models');
/** The assignments that the facts in force still allow. */
export const allowed = number('allowed');

export const verdict = worded<Verdict>('verdict');
export const happens = worded<Moment>('moment');
export const visit = worded<keyof typeof Visit>('visit');

/** What only an algorithm's own narration tells: `sentence`, with the value in the place of its %. */
export const told = (value: string | number, sentence: string): Claim =>
  typeof value === 'number' ? number('told')(value, sentence) : logic('told')(value, sentence);

/** The same claim about another step, and perhaps another run. */
export const elsewhere = (claim: Claim, at: Anchor, setup?: Setup): Claim => ({ ...claim, at, setup });

/** The steps of a kind in a whole run. */
export const total = (value: number, moment: Moment, setup?: Setup): Claim =>
  elsewhere(count(value, moment), 'end', setup);
