import { constraintCount } from '../logic/encoding.ts';
import { negate } from '../logic/literal.ts';
import { isDone, RULES } from '../logic/rules.ts';
import { currentDilemma } from './saturation/dilemma.ts';
import type { Scene } from './scene.ts';
import type { MathText } from './text.ts';

export interface ConstraintRow {
  readonly index: number;
  readonly label: string;
  readonly text: MathText;
  readonly status: string;
  readonly tone: 'open' | 'done' | 'now' | 'conflict';
  /** The step at which it gave a fact that is in force. */
  readonly step?: number;
}

/** A window on the triplets or clauses. */
export interface ConstraintsView {
  readonly total: number;
  /** The row to bring into view. */
  readonly focus?: number;
  readonly rows: readonly ConstraintRow[];
}

export interface RowRange {
  readonly from: number;
  readonly to: number;
}

const AROUND_FOCUS = 24;
const MOST_LITERALS = 24;
const MOST_STEPS_SCANNED = 20_000;

type Role = Pick<ConstraintRow, 'status' | 'tone'>;

/** The constraints that this step is about. */
export function activeConstraints(scene: Scene): Map<number, Role> {
  const { event } = scene;
  if (event.kind === 'merge') return usedInBothBranches(scene);
  if (!('reason' in event) || event.reason < 0) return new Map();
  if (event.kind === 'conflict' || event.kind === 'clash') {
    return new Map([[event.reason, { status: '✕ conflict', tone: 'conflict' }]]);
  }
  return new Map([
    [event.reason, { status: 'rule' in event ? `rule ${RULES[event.rule].name}` : 'unit', tone: 'now' }],
  ]);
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
  for (const step of scene.state.trail.view().subarray(-MOST_STEPS_SCANNED)) {
    const event = step > after ? scene.eventAt(step) : undefined;
    if (event && 'reason' in event) steps.set(event.reason, step);
  }
  return steps;
}

function restingRole(scene: Scene, index: number): Role {
  const { encoding } = scene.instance;
  if (encoding.form !== 'clauses') {
    return isDone(encoding.triplets, index, scene.partition)
      ? { status: '✓ done', tone: 'done' }
      : { status: '', tone: 'open' };
  }
  const literals = new Set(scene.literalsOf(index));
  if ([...literals].some((literal) => scene.valueOf(literal))) return { status: '✓ satisfied', tone: 'done' };
  if ([...literals].some((literal) => literals.has(negate(literal)))) return { status: '✓ tautology', tone: 'done' };
  const open = [...literals].filter((literal) => scene.valueOf(literal) === undefined).length;
  return { status: ['false', 'unit'][open] ?? '', tone: 'open' };
}

export function constraintsView(scene: Scene, visible: RowRange): ConstraintsView {
  const total = constraintCount(scene.instance.encoding);
  const active = activeConstraints(scene);
  const [focus] = active.keys();
  const fired = firingSteps(scene);
  const ranges = focus === undefined ? [visible] : [visible, { from: focus - AROUND_FOCUS, to: focus + AROUND_FOCUS }];
  const indices = new Set<number>();
  for (const { from, to } of ranges) for (let i = Math.max(from, 0); i < Math.min(to, total); i++) indices.add(i);
  const rows = Array.from(indices, (index) => ({
    index,
    label: scene.notation.name(index).label,
    text: scene.constraintText(index, MOST_LITERALS, true),
    step: fired.get(index),
    ...(active.get(index) ?? restingRole(scene, index)),
  }));
  return { total, focus, rows };
}
