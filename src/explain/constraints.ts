import { type Literal, negate } from '../logic/literal.ts';
import { isDone, RULES } from '../logic/rules.ts';
import { lastAtMost } from '../logic/search-sorted.ts';
import { Kind } from '../trace/log.ts';
import { ledgerOf } from './rewriting/ledger.ts';
import { currentDilemma } from './saturation/dilemma.ts';
import type { Scene } from './scene.ts';
import { withWatches } from './search/watches.ts';
import { formatCount, type MathText } from './text.ts';

export interface ConstraintRow {
  /** Its place in the list, which differs from `constraint` where only some are listed. */
  readonly index: number;
  readonly constraint: number;
  readonly label: string;
  readonly text: MathText;
  readonly status: string;
  readonly tone: 'open' | 'done' | 'now' | 'conflict' | 'gone';
  /** For a learned clause: its glue and its age. For a resolvent: its parents. */
  readonly note?: string;
  /** The step at which it gave a fact that is in force. */
  readonly step?: number;
  readonly learnedAt?: number;
}

/** A window on the triplets or clauses. */
export interface ConstraintsView {
  readonly total: number;
  /** How many of the total were learned. */
  readonly learned: number;
  /** The row to bring into view. */
  readonly focus?: number;
  readonly rows: readonly ConstraintRow[];
}

export interface RowRange {
  readonly from: number;
  readonly to: number;
}

const AROUND_FOCUS = 24;
const MOST_LITERALS = 14;
const LONG_CLAUSE = 64;
const MOST_STEPS_SCANNED = 20_000;

export type Role = Pick<ConstraintRow, 'status' | 'tone'>;

/** The constraints that this step is about. */
export function activeConstraints(scene: Scene): Map<number, Role> {
  const { event, recording } = scene;
  const own = recording.explainer.activeConstraints?.(scene);
  if (own) return own;
  if (event.kind === 'finish' && scene.eventAt(scene.step - 1).kind === 'conflict')
    return activeConstraints(scene.earlier(scene.step - 1));
  if (event.kind === 'merge') return usedInBothBranches(scene);
  if (event.kind === 'forget')
    return new Map(
      Array.from(event.clauses.subarray(0, AROUND_FOCUS), (clause) => [clause, { status: 'forgotten', tone: 'gone' }]),
    );
  if (event.kind === 'visit') return new Map([[event.reason, { status: 'visited', tone: 'now' }]]);
  if (['resolve', 'minimize', 'learn'].includes(event.kind)) return usedInAnalysis(scene);
  if (!('reason' in event) || event.reason < 0) return new Map();
  if (event.kind === 'conflict' || event.kind === 'clash') {
    return new Map([[event.reason, { status: '✕ conflict', tone: 'conflict' }]]);
  }
  return new Map([
    [event.reason, { status: 'rule' in event ? `rule ${RULES[event.rule].name}` : 'unit', tone: 'now' }],
  ]);
}

/** The newest first, since the first is brought into view. */
function usedInAnalysis(scene: Scene): Map<number, Role> {
  const roles = new Map<number, Role>();
  if (scene.event.kind === 'learn') roles.set(scene.history.learnedBy(scene.step), { status: 'learned', tone: 'now' });
  for (let step = scene.step; step >= (scene.state.tally.conflictStep || scene.step + 1); step--) {
    const event = scene.eventAt(step);
    if (event.kind === 'conflict') roles.set(event.reason, { status: '✕ conflict', tone: 'conflict' });
    else if ('reason' in event)
      roles.set(event.reason, { status: event.kind === 'resolve' ? 'resolved' : 'minimises', tone: 'now' });
  }
  return roles;
}

function usedInBothBranches(scene: Scene): Map<number, Role> {
  const dilemma = currentDilemma(scene);
  if (!dilemma?.merge?.factCount || dilemma.merge.failed !== 0) return new Map();
  const [first, second] = dilemma.branches.map(({ from, to }) => firingSteps(scene.earlier(to), from));
  const both = [...first.keys()].filter((constraint) => second.has(constraint)).sort((a, b) => a - b);
  return new Map(both.map((constraint) => [constraint, { status: 'used in both branches', tone: 'now' }]));
}

/** For each constraint behind a fact in force, the step of that fact. A very long trail is read from its end. */
function firingSteps(scene: Scene, after = 0): Map<number, number> {
  const steps = new Map<number, number>();
  const { log } = scene.history;
  for (const step of scene.state.trail.view().subarray(-MOST_STEPS_SCANNED)) {
    if (step <= after) continue;
    if (log.kind(step) === Kind.derive) steps.set(log.operand(step), step);
    else if (log.kind(step) === Kind.equate) steps.set(log.wordOf(step, 1), step);
  }
  return steps;
}

function restingRole(scene: Scene, index: number): Role {
  const { encoding } = scene.instance;
  if (encoding.form !== 'clauses' && index < encoding.triplets.count) {
    return isDone(encoding.triplets, index, scene.partition)
      ? { status: '✓ done', tone: 'done' }
      : { status: '', tone: 'open' };
  }
  if (ledgerOf(scene.recording)?.removalOf(index, scene.step)) return { status: 'removed', tone: 'gone' };
  const forgotten = scene.history.learned.forgotten.items[index - scene.history.inputConstraints];
  if (forgotten > 0 && forgotten <= scene.step) return { status: 'forgotten', tone: 'gone' };
  const literals = scene.literalsOf(index);
  const open: Literal[] = [];
  for (let at = 0; at < literals.length; at++) {
    const value = scene.valueOf(literals[at]);
    if (value) return { status: '✓\u00a0satisfied', tone: 'done' };
    if (value === undefined && open.length < 2 && open[0] !== literals[at]) open.push(literals[at]);
  }
  if (isTautology(literals, encoding.variableCount)) return { status: '✓ tautology', tone: 'done' };
  return { status: ['false', 'unit'][open.length] ?? '', tone: 'open' };
}

function isTautology(literals: Int32Array, variableCount: number): boolean {
  if (literals.length <= LONG_CLAUSE) return literals.some((literal) => literals.includes(negate(literal)));
  const isHeld = new Uint8Array(2 * variableCount + 2);
  for (let at = 0; at < literals.length; at++) {
    if (isHeld[negate(literals[at])]) return true;
    isHeld[literals[at]] = 1;
  }
  return false;
}

function learnedNote({ history, state, recording, notation }: Scene, index: number): string | undefined {
  const step = history.learnStepOf(index);
  if (step === undefined) return undefined;
  const parents = ledgerOf(recording)?.pairAt(step)?.parents;
  if (parents) return `from ${parents.map((parent) => notation.name(parent).label).join(' and ')}`;
  if (recording.family === 'saturation' && recording.settings.search !== 'alternating') return undefined;
  const age = state.tally.conflicts - lastAtMost(history.conflicts.steps.view(), step) - 1;
  const glue = history.log.subject(step);
  return `${glue > 0 ? `glue ${glue}` : 'shortened'} · age ${formatCount(age)}`;
}

/** The rows in view, and those that will be once the focus is. */
export function rowsWanted(visible: RowRange, focus: number | undefined, total: number): number[] {
  const ranges = focus === undefined ? [visible] : [visible, { from: focus - AROUND_FOCUS, to: focus + AROUND_FOCUS }];
  const indices = new Set<number>();
  for (const { from, to } of ranges) for (let i = Math.max(from, 0); i < Math.min(to, total); i++) indices.add(i);
  return [...indices];
}

export function constraintsView(scene: Scene, visible: RowRange): ConstraintsView {
  const { history, state, recording } = scene;
  const listed = recording.only?.constraints;
  const placeOf = (constraint: number): number => (listed ? lastAtMost(listed, constraint) : constraint);
  const total = placeOf(history.inputConstraints + state.tally.learned - 1) + 1;
  const active = activeConstraints(scene);
  const [first] = active.keys();
  const focus = first === undefined ? undefined : Math.max(placeOf(first), 0);
  const fired = firingSteps(scene);
  const rows = rowsWanted(visible, focus, total).map((index) => {
    const constraint = listed?.[index] ?? index;
    const text = scene.constraintText(constraint, history.fine ? 2 * MOST_LITERALS : MOST_LITERALS, true);
    return {
      index,
      ...scene.notation.name(constraint),
      text: withWatches(scene, constraint, text),
      note: learnedNote(scene, constraint),
      step: fired.get(constraint),
      learnedAt: history.learnStepOf(constraint),
      ...(active.get(constraint) ?? restingRole(scene, constraint)),
    };
  });
  return { total, learned: total - placeOf(history.inputConstraints - 1) - 1, focus, rows };
}
