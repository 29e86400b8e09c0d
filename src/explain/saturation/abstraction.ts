/**
 * A state as the set of assignments that it still allows. Only the input's own variables are shown: an assignment of
 * them is allowed if the fresh names can be given some values that agree with the state.
 */
import { evaluate } from '../../logic/evaluate.ts';
import { type Literal, negate, positive } from '../../logic/literal.ts';
import { type ClauseList, clausesOfRelation, hasModel, reduced } from '../../logic/relation.ts';
import { Kind } from '../../trace/log.ts';
import { Scene } from '../scene.ts';
import type { MathText, Term } from '../text.ts';
import { currentDilemma } from './dilemma.ts';
import { relationsInForce } from './in-force.ts';

export const MOST_MAPPED = { inputs: 6, variables: 100 };
const MOST_STEPS_TRACED = 400;

/** By assignment, whose bit i is the value of variable i + 1. */
export type Cells = readonly boolean[];

export interface AssignmentMap {
  readonly role: 'now' | 'before' | 'first' | 'second' | 'join';
  readonly assumption?: MathText;
  readonly allowed: Cells;
  /** This very step ruled them out. */
  readonly removed?: Cells;
  /** In the join, but in neither branch. */
  readonly lost?: Cells;
}

export interface Abstraction {
  readonly variables: readonly Term[];
  readonly models: Cells;
  readonly maps: readonly AssignmentMap[];
}

const isMapped = ({ instance: { names, encoding } }: Scene): boolean =>
  names.inputCount > 0 && names.inputCount <= MOST_MAPPED.inputs && encoding.variableCount <= MOST_MAPPED.variables;

const cells = ({ instance }: Scene, test: (cell: number) => boolean): Cells =>
  Array.from({ length: 2 ** instance.names.inputCount }, (_, cell) => test(cell));

export function allowedAt(scene: Scene): Cells {
  if (scene.state.tally.conflictStep > 0) return cells(scene, () => false);
  const { partition, recording, instance } = scene;
  const relations = relationsInForce(scene).flatMap(({ relation }) =>
    clausesOfRelation(recording.settings.domain, relation),
  );
  const known = reduced(relations, partition);
  return cells(scene, (cell) => {
    const literalOf = (i: number): Literal => ((cell >> i) & 1 ? positive(i + 1) : negate(positive(i + 1)));
    const units: ClauseList = Array.from({ length: instance.names.inputCount }, (_, i) => [literalOf(i)]);
    return hasModel([...reduced(units, partition), ...known]);
  });
}

function modelsOf(scene: Scene): Cells {
  const { problem, goal, names } = scene.instance;
  return cells(scene, (cell) => {
    const assignment = new Uint8Array(names.inputCount + 1).map((_, variable) =>
      variable === 0 ? 1 : (cell >> (variable - 1)) & 1,
    );
    return evaluate(problem, assignment) === (goal === 'sat');
  });
}

const without = (these: Cells, ...others: Cells[]): Cells =>
  these.map((isIn, cell) => isIn && others.every((other) => !other[cell]));

const variablesOf = ({ instance, notation }: Scene): Term[] =>
  Array.from({ length: instance.names.inputCount }, (_, i) => notation.term(positive(i + 1)));

/** Null where the problem is too large. */
export function abstraction(scene: Scene): Abstraction | null {
  if (!isMapped(scene)) return null;
  const at = (step: number): Cells => allowedAt(scene.earlier(step));
  const view = { variables: variablesOf(scene), models: modelsOf(scene) };
  const allowed = allowedAt(scene);
  const dilemma = currentDilemma(scene);
  if (!dilemma)
    return { ...view, maps: [{ role: 'now', allowed, removed: without(at(Math.max(scene.step - 1, 0)), allowed) }] };

  const before = at(dilemma.branches[0].from - 1);
  const branches = dilemma.branches.map(({ assumption, from, to }, i): AssignmentMap => {
    const removed = to === scene.step ? without(from === to ? before : at(to - 1), allowed) : undefined;
    return {
      role: i === 0 ? 'first' : 'second',
      assumption: scene.notation.fact(assumption),
      allowed: at(to),
      removed,
    };
  });
  const lost = without(allowed, ...branches.map((branch) => branch.allowed));
  const join: AssignmentMap[] = dilemma.merge
    ? [{ role: 'join', allowed, lost, removed: without(before, allowed) }]
    : [];
  return { ...view, maps: [{ role: 'before', allowed: before }, ...branches, ...join] };
}

/** A set of the four assignments of two variables, with bit c for cell c. */
export type Element = number;

export interface Move {
  readonly from: Element;
  readonly to: Element;
  readonly by: 'rule' | 'split' | 'merge';
  /** The latest step that made it. */
  readonly step: number;
}

export interface Lattice {
  readonly variables: readonly Term[];
  readonly elements: readonly Element[];
  readonly models: Element;
  readonly current: Element;
  readonly moves: readonly Move[];
}

const elementOf = (set: Cells): Element => set.reduce((bits, isIn, cell) => bits | (Number(isIn) << cell), 0);

function elementsOf(domain: string): Element[] {
  const size = (element: Element): number => [1, 2, 4, 8].filter((bit) => element & bit).length;
  const isEquivalence = (element: Element): boolean => element === 0b1001 || element === 0b0110;
  return Array.from({ length: 16 }, (_, element) => element).filter((element) => {
    if (domain === 'implications' || domain === 'bdd') return true;
    return size(element) !== 3 && (domain !== 'assignments' || !isEquivalence(element));
  });
}

/** All that the domain can say of two variables, and the run's way through it. Null for any other problem. */
export function lattice(scene: Scene): Lattice | null {
  if (!isMapped(scene) || scene.instance.names.inputCount !== 2) return null;
  const { log } = scene.history;
  const moves = new Map<string, Move>();
  const move = (from: Element, to: Element, by: Move['by'], step: number): void => {
    if (from !== to) moves.set(`${from} ${to}`, { from, to, by, step });
  };
  const elementAt = (step: number): Element => elementOf(allowedAt(scene.earlier(step)));
  let walker = Scene.at(scene.recording, Math.max(scene.step - MOST_STEPS_TRACED, 0));
  let current = elementOf(allowedAt(walker));
  while (walker.step < scene.step) {
    walker = walker.next();
    const { step } = walker;
    const [previous, branches] = [current, currentDilemma(walker)?.branches ?? []];
    current = elementOf(allowedAt(walker));
    if (log.kind(step) === Kind.merge) for (const { to } of branches) move(elementAt(to), current, 'merge', step);
    else if (log.kind(step) === Kind.assume) move(elementAt((branches[0]?.from ?? step) - 1), current, 'split', step);
    else move(previous, current, 'rule', step);
  }
  const { domain } = scene.recording.settings;
  return {
    variables: variablesOf(scene),
    elements: elementsOf(domain),
    models: elementOf(modelsOf(scene)),
    current,
    moves: [...moves.values()],
  };
}
