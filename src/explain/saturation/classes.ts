import { IntList } from '../../logic/int-list.ts';
import { isConstant, type Literal, positive, type Variable, variableOf } from '../../logic/literal.ts';
import type { Fact } from '../../logic/rules.ts';
import { factCountAt, forEachFact } from '../../trace/read.ts';
import { highest } from '../highest.ts';
import type { Piece } from '../notation.ts';
import type { Scene } from '../scene.ts';
import type { MathText, Term } from '../text.ts';
import type { Question } from '../why/argument.ts';
import { ClassColumns } from './class-columns.ts';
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
  const { variableCount } = scene.instance.encoding;
  const { log } = scene.history;
  const isNew = new Uint8Array(variableCount + 1);
  for (const variable of scene.partition.lastMoved(factCountAt(log, scene.step))) isNew[variable] = 1;
  // The first few facts are the ones that the narration names, so they are the last to be folded away.
  const mentions = new Int32Array(variableCount + 1);
  let involved = 0;
  const mention = (...literals: Literal[]): void => {
    for (const literal of literals) if (!isConstant(literal)) mentions[variableOf(literal)] ||= ++involved;
  };
  if (scene.event.kind === 'clash') mention(...scene.event.fact);
  else forEachFact(log, scene.step, mention);
  const [splitA, splitB] = dilemma?.split.map(variableOf) ?? [0, 0];

  const columnRanks = new Float64Array(variableCount + 1);
  const tables = sides.map((side) => {
    const collapsed = isCollapsed(scene, side);
    const classes = new ClassColumns(collapsed ? undefined : side.scene.partition, variableCount);
    const lastSteps = lastMentions(side.scene);
    const rank = (literal: Literal): number => {
      const variable = variableOf(literal);
      if (variable === 0) return Number.POSITIVE_INFINITY;
      if (variable === splitA || variable === splitB) return scene.step + involved + 3;
      if (mentions[variable] > 0) return scene.step + involved + 3 - mentions[variable];
      return isNew[variable] ? scene.step : lastSteps[variable];
    };
    classes.forEach((variable, column) => {
      columnRanks[column] = Math.max(columnRanks[column], rank(positive(variable)));
    });
    return { side, collapsed, classes, lastSteps, rank };
  });
  const allColumns = new IntList();
  for (let column = 0; column <= variableCount; column++) if (columnRanks[column] > 0) allColumns.push(column);
  const columns = highest(allColumns.view(), ROOM.columns, (column) => columnRanks[column]);

  const rows = tables.map(({ side, collapsed, classes, lastSteps, rank }): ClassRow => {
    const cells = classes.inColumns(columns).map((members) => {
      const shown = highest(members, ROOM.members, (member) =>
        member === members[0] ? Number.POSITIVE_INFINITY : rank(member),
      );
      return {
        column: variableOf(members[0]),
        members: shown.map((member) => ({
          piece: scene.notation.piece(member),
          isNew: side.scene === scene && isNew[variableOf(member)] === 1,
          step: isConstant(member) ? undefined : lastSteps[variableOf(member)],
          rank: rank(member),
          known: knownOf(side.scene, members, member),
        })),
        hidden: members.length - shown.length,
        involved: involved > 0 && members.some((member) => mentions[variableOf(member)] > 0),
      };
    });
    const assumption = side.assumption && scene.notation.fact(side.assumption);
    const alone = collapsed ? { alone: [], hiddenAlone: 0 } : loners(side.scene, classes.size, ROOM.alone);
    return { role: side.role, assumption, collapsed, cells, ...alone };
  });
  return { columns, hiddenColumns: allColumns.length - columns.length, rows };
}

function knownOf({ step, notation }: Scene, [first, second]: Int32Array, member: Literal): Member['known'] {
  if (isConstant(member)) return undefined;
  const fact = [member === first ? second : member, first] as const;
  return { question: { step, fact }, text: notation.fact(fact) };
}

function lastMentions({ state: { trail }, history, instance }: Scene): Int32Array {
  const steps = new Int32Array(instance.encoding.variableCount + 1);
  let step = 0;
  const mention = (a: Literal, b: Literal): void => {
    steps[variableOf(a)] = steps[variableOf(b)] = step;
  };
  for (let at = 0; at < trail.length; at++) {
    step = trail.items[at];
    forEachFact(history.log, step, mention);
  }
  return steps;
}

function loners(scene: Scene, inClasses: number, most: number): Pick<ClassRow, 'alone' | 'hiddenAlone'> {
  const total = scene.instance.encoding.variableCount + 1 - inClasses;
  const alone: Term[] = [];
  for (let variable = 1; alone.length < Math.min(total, most); variable++) {
    if (scene.partition.sizeOf(positive(variable)) === 1) alone.push(scene.notation.term(positive(variable)));
  }
  return { alone, hiddenAlone: total - alone.length };
}
