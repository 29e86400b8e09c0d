import type { Literal } from '../../logic/literal.ts';
import { Kind } from '../../trace/log.ts';
import { type Moment, momentOf } from '../../trace/moment.ts';
import type { State } from '../../trace/state.ts';
import type { Scene } from '../scene.ts';
import type { Term } from '../text.ts';
import { jumpLevel } from './conflict.ts';

export interface TrailEntry {
  readonly term: Term;
  readonly step: number;
  readonly isAssumed: boolean;
  /** How it got its value. */
  readonly moment: Moment;
  readonly now: boolean;
}

/** One level, or several folded together. */
export interface TrailRow {
  readonly from: number;
  readonly to: number;
  readonly size: number;
  /** The level's first literal and its latest ones; none where levels are folded. */
  readonly entries: readonly TrailEntry[];
  readonly conflictStep?: number;
  /** This step's jump took it back. */
  readonly undone: boolean;
}

export interface TrailView {
  readonly rows: readonly TrailRow[];
  readonly jump?: { readonly to: number; readonly label: string };
}

const MOST_ENTRIES = 40;
const LEVELS_SHOWN = { usual: 4, maximised: 14 };

function entryAt(scene: Scene, step: number): TrailEntry {
  const { history, event, notation } = scene;
  const literal = history.log.subject(step);
  const isPivot = (event.kind === 'resolve' || event.kind === 'minimize') && event.literal === literal;
  return {
    term: notation.term(literal),
    step,
    isAssumed: history.log.kind(step) === Kind.assume,
    moment: momentOf(scene.eventAt(step)),
    now: step === scene.step || isPivot,
  };
}

function jumpOf(scene: Scene): TrailView['jump'] {
  const { event } = scene;
  if (event.kind === 'jump') return { to: event.level, label: `jump back to level ${event.level}` };
  if (event.kind === 'restart') return { to: event.level, label: 'restart' };
  if (event.kind !== 'learn' || event.glue === 0) return undefined;
  const to = jumpLevel(scene, event.literals);
  return { to, label: `next: jump back to level ${to}` };
}

/** The trail by level. At a jump, the levels that it takes back are still drawn. */
export function trailView(scene: Scene, maximised: boolean): TrailView {
  const jump = jumpOf(scene);
  const hasJumped = scene.event.kind === 'jump' || scene.event.kind === 'restart';
  const state = hasJumped ? scene.history.stateAt(scene.step - 1) : scene.state;
  const startOf = (level: number): number => {
    if (level > state.level) return state.trail.length;
    return level === 0 ? 0 : state.levels.items[level - 1];
  };
  const lowest = startOf(1) > 0 || jump?.to === 0 || state.level === 0 ? 0 : 1;
  const room = maximised ? LEVELS_SHOWN.maximised : LEVELS_SHOWN.usual;
  const fitsAll = state.level - lowest < room;
  const latest = jump ? room - 3 : room - 1;
  const isShown = (level: number): boolean => fitsAll || level > state.level - latest || level === jump?.to;

  const rows: TrailRow[] = [];
  for (let from = lowest, to = from; from <= state.level; from = ++to) {
    while (!isShown(to) && !isShown(to + 1)) to++;
    const steps = state.trail.view().subarray(startOf(from), startOf(to + 1));
    const kept = steps.length <= MOST_ENTRIES ? [...steps] : [steps[0], ...steps.subarray(1 - MOST_ENTRIES)];
    rows.push({
      from,
      to,
      size: steps.length,
      entries: from === to ? kept.map((step) => entryAt(scene, step)) : [],
      conflictStep: (to === state.level && state.tally.conflictStep) || undefined,
      undone: from > scene.state.level,
    });
  }
  return { rows, jump };
}

export interface StackedTrail {
  readonly label: string;
  readonly step: number;
  /** `repeats`: the trail above has the same literals up to and including this one. */
  readonly entries: readonly (TrailEntry & { readonly repeats: boolean })[];
  readonly more: number;
  readonly fails: boolean;
}

export interface EarlierTrails {
  readonly trails: readonly StackedTrail[];
  /** How many literals at the start of each trail are left out. */
  readonly skipped: number;
}

const TRAILS_STACKED = 6;

/** The trails at the last few conflicts and the one now, aligned by position. */
export function earlierTrails(scene: Scene): EarlierTrails {
  const { history } = scene;
  const { conflicts, conflictStep } = scene.state.tally;
  const past = conflicts - Number(conflictStep > 0);
  const first = Math.max(past - TRAILS_STACKED, 0);
  const states = Array.from(history.conflicts.steps.view().subarray(first, past), (step) => history.stateAt(step));
  states.push(scene.state);
  const literalAt = (state: State, at: number): Literal | undefined =>
    at < state.trail.length ? history.log.subject(state.trail.items[at]) : undefined;
  const shared = states.map((state, i) => {
    let length = 0;
    while (i > 0 && length < state.trail.length && literalAt(state, length) === literalAt(states[i - 1], length))
      length++;
    return length;
  });
  // Long trails are shown from just before the place where the last two part.
  const parting = shared.findLast((length, i) => i > 0 && length < states[i].trail.length) ?? 0;
  const skipped = parting > 6 ? parting - 3 : 0;
  const trails = states.map((state, i) => {
    const steps = state.trail.view().subarray(skipped, skipped + MOST_ENTRIES);
    return {
      label: state === scene.state ? 'now' : `conflict ${first + i + 1}`,
      step: state.step,
      entries: Array.from(steps, (step, at) => ({
        ...entryAt(scene, step),
        now: step === scene.step,
        repeats: skipped + at < shared[i],
      })),
      more: Math.max(state.trail.length - skipped - steps.length, 0),
      fails: state.tally.conflictStep > 0,
    };
  });
  return { trails, skipped };
}
