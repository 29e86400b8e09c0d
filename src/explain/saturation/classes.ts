import { isConstant, type Literal, positive, TRUE, type Variable, variableOf } from '../../logic/literal.ts';
import type { Fact } from '../../logic/rules.ts';
import { factsAt } from '../../trace/read.ts';
import { highest } from '../highest.ts';
import type { Piece } from '../notation.ts';
import type { Scene } from '../scene.ts';
import type { MathText, Term } from '../text.ts';
import type { Question } from '../why/argument.ts';
import { currentDilemma } from './dilemma.ts';

export interface Member {
  readonly piece: Piece;
  /** It joined its class at this very step. */
  readonly isNew: boolean;
  /** The last step that stated a fact about it. */
  readonly step?: number;
  /** Where room is short, the members of highest rank stay. */
  readonly rank: number;
  /** That it equals its class's first member; for the first, that the second does. */
  readonly known?: { readonly question: Question; readonly text: MathText };
}

export interface ClassCell {
  /** The class's first variable, which fixes its column. 0 is the class of the true literals. */
  readonly column: Variable;
  readonly members: readonly Member[];
  readonly hidden: number;
  /** It holds a variable of a fact that this step adds. */
  readonly involved: boolean;
}

export interface ClassRow {
  readonly role: 'known' | 'first' | 'second' | 'both';
  readonly assumption?: MathText;
  /** A contradiction: all literals are in one class. */
  readonly collapsed: boolean;
  readonly cells: readonly ClassCell[];
  readonly alone: readonly Term[];
  readonly hiddenAlone: number;
}

export interface ClassesView {
  readonly columns: readonly Variable[];
  readonly hiddenColumns: number;
  readonly rows: readonly ClassRow[];
}

const ROOM = { columns: 24, members: 40, alone: 16 };

export interface Side {
  readonly role: ClassRow['role'];
  readonly scene: Scene;
  readonly assumption?: Fact;
}

/** At the step that finds a contradiction, the state is still shown, as the evidence for it. */
export const isCollapsed = (scene: Scene, side: Side): boolean =>
  side.scene.state.tally.conflictStep > 0 &&
  !(side.scene === scene && scene.event.kind !== 'merge' && scene.event.kind !== 'finish');

export function sidesOf(scene: Scene): Side[] {
  const dilemma = currentDilemma(scene);
  if (!dilemma) return [{ role: 'known', scene }];
  const branches = dilemma.branches.map(
    ({ to, assumption }, i): Side => ({ role: i === 0 ? 'first' : 'second', scene: scene.earlier(to), assumption }),
  );
  return dilemma.merge ? [...branches, { role: 'both', scene }] : branches;
}

/** The classes now; inside a dilemma, its branches and then their intersection, aligned by each class's first member. */
export function classesView(scene: Scene): ClassesView {
  const dilemma = currentDilemma(scene);
  const sides = sidesOf(scene);
  const added = factsAt(scene.history.log, scene.step);
  const involved = new Set((scene.event.kind === 'clash' ? scene.event.fact : added.flat()).map(variableOf));
  involved.delete(0);
  const newcomers = new Set(scene.partition.lastMoved(added.length));
  // The first few facts are the ones that the narration names, so they are the last to be folded away.
  const urgency = new Map([...involved].map((variable, i) => [variable, scene.step + involved.size + 2 - i]));
  if (dilemma) for (const literal of dilemma.split) urgency.set(variableOf(literal), scene.step + involved.size + 3);
  urgency.set(0, Number.POSITIVE_INFINITY);

  const tables = sides.map((side) => {
    const collapsed = isCollapsed(scene, side);
    const classes = collapsed ? [] : side.scene.partition.classes();
    if (!collapsed && classes[0]?.[0] !== TRUE) classes.unshift([TRUE]);
    const lastSteps = lastMentions(side.scene);
    const rank = (literal: Literal): number =>
      urgency.get(variableOf(literal)) ??
      (newcomers.has(variableOf(literal)) ? scene.step : lastSteps.get(variableOf(literal))) ??
      0;
    return { side, collapsed, classes, lastSteps, rank };
  });

  const columnRanks = new Map<Variable, number>();
  for (const { classes, rank } of tables) {
    for (const members of classes) {
      const column = variableOf(members[0]);
      const best = members.reduce((most, member) => Math.max(most, rank(member)), columnRanks.get(column) ?? 0);
      columnRanks.set(column, best);
    }
  }
  const columns = highest(
    [...columnRanks.keys()].sort((a, b) => a - b),
    ROOM.columns,
    (column) => columnRanks.get(column) as number,
  );

  const rows = tables.map(({ side, collapsed, classes, lastSteps, rank }): ClassRow => {
    const cells = classes
      .filter((members) => columns.includes(variableOf(members[0])))
      .map((members) => {
        const shown = highest(members, ROOM.members, (member) =>
          member === members[0] ? Number.POSITIVE_INFINITY : rank(member),
        );
        return {
          column: variableOf(members[0]),
          members: shown.map((member) => ({
            piece: scene.notation.piece(member),
            isNew: side.scene === scene && newcomers.has(variableOf(member)),
            step: isConstant(member) ? undefined : lastSteps.get(variableOf(member)),
            rank: rank(member),
            known: knownOf(side.scene, members, member),
          })),
          hidden: members.length - shown.length,
          involved: members.some((member) => involved.has(variableOf(member))),
        };
      });
    const assumption = side.assumption && scene.notation.fact(side.assumption);
    const alone = collapsed ? { alone: [], hiddenAlone: 0 } : loners(side.scene, classes, ROOM.alone);
    return { role: side.role, assumption, collapsed, cells, ...alone };
  });
  return { columns, hiddenColumns: columnRanks.size - columns.length, rows };
}

function knownOf({ step, notation }: Scene, [first, second]: Literal[], member: Literal): Member['known'] {
  if (isConstant(member)) return undefined;
  const fact = [member === first ? second : member, first] as const;
  return { question: { step, fact }, text: notation.fact(fact) };
}

function lastMentions({ state, history }: Scene): Map<Variable, number> {
  const steps = new Map<Variable, number>();
  for (const step of state.trail.view()) {
    for (const fact of factsAt(history.log, step)) for (const literal of fact) steps.set(variableOf(literal), step);
  }
  return steps;
}

function loners(scene: Scene, classes: Literal[][], most: number): Pick<ClassRow, 'alone' | 'hiddenAlone'> {
  const { variableCount } = scene.instance.encoding;
  const total = variableCount + 1 - classes.reduce((sum, members) => sum + members.length, 0);
  const alone: Term[] = [];
  for (let variable = 1; alone.length < Math.min(total, most); variable++) {
    if (scene.partition.sizeOf(positive(variable)) === 1) alone.push(scene.notation.term(positive(variable)));
  }
  return { alone, hiddenAlone: total - alone.length };
}
