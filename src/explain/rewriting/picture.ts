import { type Literal, negate, positive, TRUE, type Variable, variableOf } from '../../logic/literal.ts';
import type { EventOf } from '../../trace/read.ts';
import { Rewrite } from '../../trace/rewriting.ts';
import {
  type Blackboard,
  type Chip,
  type ChipTable,
  columnsFor,
  gridNote,
  pageOf,
  type Shelf,
  shelf,
} from '../blackboard.ts';
import type { Scene } from '../scene.ts';
import { counted, formatCount, math, type Prose, plainMath, say } from '../text.ts';
import { clauseChip, leadingWith, MOST_LITERALS_DRAWN, resolventOf } from './clauses.ts';
import type { Elimination, Ledger } from './ledger.ts';

const ROWS = { usual: 5, wrapping: 4, maximised: 11 };
const LONGEST_ON_ONE_LINE = 26;
const MOST_ON_SHELF = 24;
const MOST_ALIGNED = 9;
/** The width of a grid's cells is judged by this many of its clauses. */
const SAMPLES = 8;

/** The rule at work at this step, among the clauses that are left. */
export function rewritingPicture(scene: Scene, ledger: Ledger, isMaximised: boolean): Blackboard {
  const { event, step } = scene;
  if (event.kind === 'note' && event.topic === Rewrite.rebuild) return rebuilding(scene, ledger, event);
  if (event.kind === 'finish' && event.verdict === 'SAT' && ledger.countAt(step) > 0)
    return { shelves: [...valuesSoFar(scene, ledger), ...otherValues(scene, ledger)] };
  const pair = ledger.pairAt(step);
  if (pair?.strengthens) return comparison(scene, ledger, pair.parents, pair.pivot);
  if (event.kind === 'note' && event.topic === Rewrite.subsumption)
    return comparison(scene, ledger, [event.words[0], event.words[1]]);
  if (event.kind === 'note' && event.topic === Rewrite.removal && event.literal === TRUE) {
    const removed = clauseShelf(scene, ledger, say`Always true`, event.words);
    return { shelves: [...removed, ...others(scene, ledger, say`The other clauses`)] };
  }
  // An elimination that was cut short stays on show, as far as it came.
  const last = step - ({ conflict: 1, finish: scene.state.tally.conflictStep > 0 ? 2 : 1 }[event.kind as string] ?? 0);
  const elimination = ledger.eliminationAt(last);
  if (elimination) return eliminating(scene, ledger, elimination, last, isMaximised);
  const title = ledger.lastRewriting(step + 1) <= step ? say`What preprocessing left` : say`The clauses`;
  return { shelves: others(scene, ledger, title, () => false, 2 * MOST_ON_SHELF) };
}

const clauseShelf = (scene: Scene, ledger: Ledger, title: Prose, clauses: Int32Array, about?: Literal): Shelf[] =>
  shelf(title, clauses.length, MOST_ON_SHELF, (i) => clauseChip(scene, ledger, clauses[i], about));

/** The oldest of the clauses that are left, without those on show elsewhere. */
function others(
  scene: Scene,
  ledger: Ledger,
  title: Prose,
  isElsewhere: (clause: number) => boolean = () => false,
  most = MOST_ON_SHELF,
): Shelf[] {
  const chips: Chip[] = [];
  let total = 0;
  for (let clause = 0, end = ledger.numberedAt(scene.step); clause < end; clause++) {
    if (ledger.removalOf(clause, scene.step) !== undefined || isElsewhere(clause)) continue;
    if (++total <= most) chips.push(clauseChip(scene, ledger, clause));
  }
  return total > 0 ? [{ title, chips, total }] : [];
}

function eliminating(
  scene: Scene,
  ledger: Ledger,
  elimination: Elimination,
  last: number,
  isMaximised: boolean,
): Blackboard {
  const { pivot, columns, rows, satisfied, clauses, step, rule } = elimination;
  const [literal, opposite] = [pivot, negate(pivot)].map((each) => math(scene.notation.literal(each)));
  const hasGrid = columns.length > 0 && rows.length > 0;
  const direct = hasGrid ? satisfied : clauses;
  const firstNew = ledger.numberedAt(step);
  const isInvolved = new Uint8Array(firstNew);
  for (let i = 0; i < clauses.length; i++) isInvolved[clauses[i]] = 1;
  const gridHeading =
    rule === Rewrite.unit
      ? say`The unit clause ${literal} against the clauses with ${opposite}`
      : say`Clauses with ${literal} across, and with ${opposite} down`;
  const directTitle = rule === Rewrite.pick ? say`Clauses with nothing to resolve with` : say`Satisfied by ${literal}`;
  return {
    heading: hasGrid ? gridHeading : undefined,
    table: hasGrid ? resolventGrid(scene, ledger, elimination, last, isMaximised) : undefined,
    shelves: [
      ...clauseShelf(scene, ledger, directTitle, direct, pivot),
      ...others(scene, ledger, say`The other clauses`, (clause) => clause >= firstNew || isInvolved[clause] === 1),
    ],
  };
}

function resolventGrid(
  scene: Scene,
  ledger: Ledger,
  { pivot, columns, rows, step: opening, removalStep }: Elimination,
  last: number,
  isMaximised: boolean,
): ChipTable {
  const cell = Math.max(Math.min(last, removalStep - 1) - opening - 1, 0);
  const [row, column] = [Math.floor(cell / columns.length), cell % columns.length];
  const widest = (clauses: Int32Array): number =>
    Math.max(...Array.from(clauses.subarray(0, SAMPLES), (each) => plainMath(scene.constraintText(each, 4)).length));
  const width = Math.max(widest(columns) + widest(rows) - 6, 6);
  const down = width > LONGEST_ON_ONE_LINE ? ROWS.wrapping : ROWS.usual;
  const shownColumns = pageOf(column, columns.length, columnsFor(width, isMaximised));
  const shownRows = pageOf(row, rows.length, isMaximised ? ROWS.maximised : down);
  const isOnCell = scene.step > opening && scene.step < removalStep && scene.step === last;
  const head = (clause: number, now: boolean): Chip => ({ ...clauseChip(scene, ledger, clause, pivot), now });
  const cellAt = (i: number, j: number): Chip | null => {
    const step = opening + 1 + i * columns.length + j;
    if (step > last) return null;
    const event = scene.eventAt(step) as EventOf<'learn' | 'note'>;
    const literals = resolventOf(scene, { parents: [columns[j], rows[i]], pivot });
    const text = leadingWith(scene, literals, event.kind === 'note' ? event.literal : TRUE, MOST_LITERALS_DRAWN);
    const chip = { text, step, now: step === last };
    if (event.kind !== 'note') return { ...chip, ...scene.notation.name(scene.history.learnedBy(step)) };
    const label = event.topic === Rewrite.tautology ? 'tautology' : `have ${scene.notation.name(event.words[0]).label}`;
    return { ...chip, label, struck: true };
  };
  return {
    label: `Resolvents on ${plainMath(scene.notation.literal(pivot & ~1))}`,
    columns: shownColumns.map((j) => head(columns[j], isOnCell && j === column)),
    rows: shownRows.map((i) => ({
      head: head(rows[i], isOnCell && i === row),
      cells: shownColumns.map((j) => cellAt(i, j)),
    })),
    note: gridNote(shownRows, rows.length, shownColumns, columns.length),
  };
}

function distinctVariables({ instance }: Scene, literals: Int32Array): Variable[] {
  const isListed = new Uint8Array(instance.encoding.variableCount + 1);
  const variables: Variable[] = [];
  for (let at = 0; at < literals.length; at++) {
    if (!isListed[variableOf(literals[at])]) variables.push(variableOf(literals[at]));
    isListed[variableOf(literals[at])] = 1;
  }
  return variables;
}

/** A long clause under a short one, variable by variable. With `dropped` it is a strengthening. */
function comparison(
  scene: Scene,
  ledger: Ledger,
  [long, short]: readonly [number, number],
  dropped?: Literal,
): Blackboard {
  const { notation, event } = scene;
  const all = distinctVariables(scene, scene.literalsOf(long));
  const firstOfShort = distinctVariables(scene, scene.literalsOf(short)).slice(0, MOST_ALIGNED);
  const leading = [...(dropped === undefined ? [] : [variableOf(dropped)]), ...firstOfShort];
  const first = all.slice(0, MOST_ALIGNED);
  const variables = all.length > MOST_ALIGNED ? [...new Set([...leading, ...first])].slice(0, MOST_ALIGNED) : all;
  const rowOf = (clause: number, role: string): ChipTable['rows'][number] => {
    const literals = scene.literalsOf(clause);
    const isGone = ledger.removalOf(clause, scene.step) !== undefined;
    const cells = variables.map((variable): Chip | null => {
      const literal = literals.find((each) => variableOf(each) === variable);
      if (literal === undefined) return null;
      const now = dropped === undefined ? leading.includes(variable) : variable === variableOf(dropped);
      return { text: notation.literal(literal), now, struck: isGone };
    });
    return { head: { text: [], constraint: clause, label: `${notation.name(clause).label}${role}` }, cells };
  };
  const added = event.kind === 'learn' ? [scene.history.learnedBy(scene.step)] : [];
  const [longName, shortName] = [long, short].map((clause) => notation.name(clause));
  const shown = [long, short, ...added];
  return {
    heading:
      dropped === undefined
        ? say`Subsumption: ${shortName} is part of ${longName}`
        : say`Strengthening: ${shortName} is part of ${longName}, but for one sign`,
    table: {
      label: `${shortName.label} and ${longName.label}, literal by literal`,
      rows: [
        rowOf(short, ' stays'),
        rowOf(long, dropped === undefined || added.length > 0 ? ' goes' : ''),
        ...added.map((clause) => rowOf(clause, ' is new')),
      ],
      note: all.length > MOST_ALIGNED ? `Showing ${MOST_ALIGNED} of ${counted(all.length, 'literal')}` : undefined,
    },
    shelves: others(scene, ledger, say`The other clauses`, (clause) => shown.includes(clause)),
  };
}

/** While the model is rebuilt. A variable that was neither eliminated nor given a value is false. */
function modelValue(scene: Scene, ledger: Ledger, literal: Literal): boolean {
  const step = ledger.rebuildingOf(variableOf(literal), scene.step);
  if (step !== undefined) return scene.history.log.subject(step) === literal;
  return scene.valueOf(literal) ?? literal !== positive(variableOf(literal));
}

function rebuilding(scene: Scene, ledger: Ledger, { words: [needy, index] }: EventOf<'note'>): Blackboard {
  const { pivot, columns, rows, satisfied } = ledger.elimination(index);
  const valued = (literal: Literal, clauses: number[]): Shelf[] =>
    shelf(
      say`Removed clauses with ${math(scene.notation.literal(literal))}`,
      clauses.length,
      MOST_ON_SHELF / 2,
      (i) => ({
        ...scene.notation.name(clauses[i]),
        text: scene.notation.clause(scene.literalsOf(clauses[i]), 12, (each) => modelValue(scene, ledger, each)),
        now: clauses[i] === needy,
      }),
    );
  const withPivot = new Set([...(needy < 0 ? [] : [needy]), ...columns, ...satisfied]);
  return {
    shelves: [...valued(pivot, [...withPivot]), ...valued(negate(pivot), [...rows]), ...valuesSoFar(scene, ledger)],
  };
}

const valueText = ({ notation }: Scene, literal: Literal): Chip['text'] => [
  notation.term(literal & ~1, (literal & 1) === 0),
  ` = ${1 - (literal & 1)}`,
];

/** The rebuilt values rest on these, so they are no model without them. */
function otherValues(scene: Scene, ledger: Ledger): Shelf[] {
  const total = scene.instance.encoding.variableCount - ledger.countAt(scene.step);
  let variable = 0;
  return shelf(say`Values of the other variables`, total, MOST_ON_SHELF, () => {
    do variable++;
    while (ledger.eliminationOf(variable, scene.step));
    const literal = positive(variable);
    return { text: valueText(scene, modelValue(scene, ledger, literal) ? literal : negate(literal)) };
  });
}

function valuesSoFar(scene: Scene, ledger: Ledger): Shelf[] {
  const { history, notation } = scene;
  const steps = history.notesUpTo(Rewrite.rebuild, scene.step);
  const waiting = ledger.countAt(scene.step) - steps.length;
  return [
    ...shelf(say`Values of the eliminated variables, the newest first`, steps.length, MOST_ON_SHELF, (i) => {
      const step = steps[steps.length - 1 - i];
      return { text: valueText(scene, history.log.subject(step)), step, now: step === scene.step };
    }),
    ...shelf(say`Still to come`, waiting, MOST_ON_SHELF, (i) => {
      const { pivot, step } = ledger.elimination(waiting - 1 - i);
      return { text: notation.literal(pivot & ~1), step, label: `from step ${formatCount(step)}` };
    }),
  ];
}
