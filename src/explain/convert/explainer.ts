import { clauseAt } from '../../logic/clauses.ts';
import { clausesOf, dimacsLines } from '../../logic/encode/dimacs.ts';
import type { Instance } from '../../logic/encode/encode.ts';
import { lastAtMost } from '../../logic/search-sorted.ts';
import { Convert } from '../../trace/conversion.ts';
import { type Event, eventAt } from '../../trace/read.ts';
import { type ConstraintRow, type ConstraintsView, type Role, rowsWanted } from '../constraints.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import { type Recording, Scene } from '../scene.ts';
import { counted, math, type Prose } from '../text.ts';
import type { Mark } from '../timeline.ts';
import { type VariablesView, variablesView } from '../variables.ts';
import { gateOf } from './gates.ts';
import { narrateConversion } from './narration.ts';
import { addedBy, clausesSoFar, firstPieceOf, moveOf, NNF_TOPICS, nameOfWhole, wholeOf } from './progress.ts';
import { rewriteOf, textOf } from './shapes.ts';
import { sizes } from './sizes.ts';
import { conversionTree } from './tree.ts';
import { lawCard, working } from './working.ts';

const MOST_ACTIVE = 48;
const MOST_LITERALS = 14;
const BAR_HEIGHT = 12;

export const conversionViews = {
  conversion: conversionTree,
  working: (scene: Scene, { maximised }: ViewOptions) => working(scene, maximised === 'working'),
  law: lawCard,
  sizes,
  constraints: clauseList,
  variables: variablesSoFar,
  /** The whole file, so only for a frame that asks for it. */
  dimacs: ({ instance }: Scene, { picked }: ViewOptions) =>
    picked?.export === 'dimacs' ? `${[...dimacsLines(instance)].join('\n')}\n` : null,
};

export const explainer: Explainer = {
  narrate: narrateConversion,
  views: conversionViews,
  activeConstraints: newClauses,
  notedConstraints: ({ instance, history }, step) => writtenBy(instance, eventAt(history.log, step)),
  brief,
  marks,
  // The clauses so far, since there are no levels.
  bars(recording, most) {
    const { lastStep } = recording.history;
    const length = Math.min(lastStep, most);
    const all = Math.max(clausesOf(recording.instance).count, BAR_HEIGHT);
    return Array.from({ length }, (_, i) => {
      const height = (BAR_HEIGHT * listLength(Scene.at(recording, Math.ceil(((i + 1) * lastStep) / length)))) / all;
      return { low: height, peak: height };
    });
  },
};

/** The first `most` clauses that a step writes. */
function writtenBy(instance: Instance, event: Event, most = Number.POSITIVE_INFINITY): number[] {
  const move = moveOf({ event });
  const isSplit = move.topic === Convert.split;
  const { from, to } = isSplit
    ? { from: firstPieceOf(instance, move.index), to: firstPieceOf(instance, move.index + 1) }
    : addedBy(instance, move);
  return Array.from({ length: Math.min(to - from, most) }, (_, i) =>
    isSplit ? from + i : firstPieceOf(instance, from + i),
  );
}

function newClauses({ instance, event }: Scene): Map<number, Role> {
  return new Map(writtenBy(instance, event, MOST_ACTIVE).map((clause) => [clause, { status: 'new', tone: 'now' }]));
}

function listLength(scene: Scene): number {
  const { wholes, split } = clausesSoFar(scene);
  return firstPieceOf(scene.instance, split) + wholes - split;
}

/** The pieces so far, and then the clauses that are still whole. */
function clauseList(scene: Scene, { rows: visible }: ViewOptions): ConstraintsView {
  const { instance, notation } = scene;
  const { split } = clausesSoFar(scene);
  const pieces = firstPieceOf(instance, split);
  const total = listLength(scene);
  const active = newClauses(scene);
  const move = moveOf(scene);
  const first = move.topic === Convert.split ? firstPieceOf(instance, move.index) : addedBy(instance, move).from;
  const focus = active.size > 0 ? first + Math.min(active.size, 4) - 1 : undefined;
  const rows = rowsWanted(visible, focus, total).map((index): ConstraintRow => {
    const whole = index - pieces + split;
    const name = index < pieces ? notation.name(index) : nameOfWhole(scene, whole);
    const literals = index < pieces ? scene.literalsOf(index) : clauseAt(clausesOf(wholeOf(instance)), whole);
    const role = active.get(name.constraint) ?? { status: '', tone: 'open' };
    return { index, ...name, text: notation.clause(literals, MOST_LITERALS), ...role };
  });
  return { total, learned: 0, focus, rows };
}

/** Without the links of clauses that are still to be split. */
function variablesSoFar(scene: Scene, { variableRows }: ViewOptions): VariablesView {
  const { instance } = scene;
  const links = lastAtMost(instance.split?.linkOrigins ?? [], clausesSoFar(scene).split - 1) + 1;
  const total = wholeOf(instance).encoding.variableCount + links;
  return { total, rows: variablesView(scene, variableRows).rows.filter(({ index }) => index < total) };
}

function brief(recording: Recording, step: number): Prose | undefined {
  const { instance, history } = recording;
  const move = moveOf({ event: eventAt(history.log, step) });
  const scene = Scene.at(recording, 0);
  const { distributed } = instance;
  if (move.topic === Convert.gate) return [math(gateOf(scene, move.index).definition)];
  if (move.topic === Convert.split) return [nameOfWhole(scene, move.index)];
  if (!distributed) return undefined;
  if (NNF_TOPICS.includes(move.topic)) return [math(textOf(scene.notation, rewriteOf(distributed, move)[0], 2))];
  if (move.topic !== Convert.product && move.topic !== Convert.harvest) return undefined;
  const work = distributed.work[move.index];
  return [counted(work.kind === 'product' ? work.kept : work.to - work.from, 'clause')];
}

function marks({ history }: Recording): Mark[] {
  const stages: [string, readonly string[]][] = [
    ['NNF', NNF_TOPICS],
    ['distribute', [Convert.product, Convert.harvest]],
    ['gates', [Convert.root]],
    ['split', [Convert.split]],
  ];
  return stages.flatMap(([label, topics]): Mark[] => {
    const from = Math.min(...topics.flatMap((topic) => history.notesUpTo(topic, history.lastStep)[0] ?? []));
    return Number.isFinite(from) ? [{ from, to: from, label, tone: 'plain', leads: true }] : [];
  });
}
