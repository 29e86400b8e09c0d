import type { NamedFormula } from '../logic/encode/encode.ts';
import { evaluateNodes } from '../logic/evaluate.ts';
import { type Connective, type Formula, operandsOf, rootOf } from '../logic/formula.ts';
import { type Assignment, isConstant, type Literal, variableOf } from '../logic/literal.ts';
import { activeConstraints } from './constraints.ts';
import type { Piece } from './notation.ts';
import type { Scene } from './scene.ts';
import type { MathText } from './text.ts';

export const SYMBOLS: Readonly<Record<Connective, string>> = {
  not: '¬',
  and: '∧',
  or: '∨',
  xor: '⊕',
  implies: '→',
  iff: '⇔',
  ite: 'ite',
};

export interface FormulaNode {
  readonly id: number;
  /** The connective, or a leaf's literal. */
  readonly label: Piece;
  readonly isLeaf: boolean;
  readonly name?: Piece;
  /** Stands under it in the place of its name and value. */
  readonly caption?: MathText;
  value?: boolean;
  /** An earlier literal known to equal it. */
  equals?: Piece;
  readonly now: boolean;
  readonly children: FormulaNode[];
  /** Its operands are left out. */
  folded: boolean;
}

export interface FormulaTree {
  readonly root: FormulaNode;
  /** Whether the picture is only a part: the nodes around the current triplet. */
  readonly partial: boolean;
  readonly total: number;
}

const MOST_NODES = 48;
const LEVELS_ABOVE_FOCUS = 2;

const parentLists = new WeakMap<Formula, Int32Array>();

export function parentsOf(formula: Formula): Int32Array {
  const known = parentLists.get(formula);
  if (known) return known;
  const parents = new Int32Array(formula.size).fill(-1);
  for (let node = 0; node < formula.size; node++)
    for (const operand of operandsOf(formula, node)) parents[operand] = node;
  parentLists.set(formula, parents);
  return parents;
}

/** The formula with each connective's name and what is known of it, or its value under a model. */
export function formulaTree(scene: Scene, model?: Assignment): FormulaTree | null {
  const { named } = scene.instance;
  if (!named) return null;
  const { formula } = named;
  const active = new Set(
    Array.from(activeConstraints(scene).keys(), (constraint) => named.constraintNodes[constraint]),
  );
  const { event } = scene;
  if (event.kind === 'assume')
    active.add(named.nodeLiterals.findIndex((each) => variableOf(each) === variableOf(event.literal)));
  active.delete(-1);
  const focus = [...active].find((node) => node !== undefined);
  let top = rootOf(formula);
  if (formula.size > MOST_NODES && focus !== undefined) {
    const parents = parentsOf(formula);
    top = focus;
    for (let i = 0; i < LEVELS_ABOVE_FOCUS && parents[top] >= 0; i++) top = parents[top];
  }

  const root = describe(scene, named, top, active);
  const shown = [root];
  for (const node of shown) {
    if (node.isLeaf) continue;
    node.folded = shown.length >= MOST_NODES;
    if (node.folded) continue;
    node.children.push(...operandsOf(formula, node.id).map((operand) => describe(scene, named, operand, active)));
    shown.push(...node.children);
  }
  if (model) {
    const values = evaluateNodes(formula, model);
    for (const node of shown) [node.value, node.equals] = [values[node.id] === 1, undefined];
  }
  return { root, partial: top !== rootOf(formula) || shown.some((node) => node.folded), total: formula.size };
}

function describe(scene: Scene, { formula, nodeLiterals }: NamedFormula, id: number, active: Set<number>): FormulaNode {
  const kind = formula.kinds[id];
  const literal = nodeLiterals[id];
  const node = { id, value: scene.valueOf(literal), now: active.has(id), children: [], folded: false };
  const isNegatedAtom = kind === 'not' && formula.kinds[formula.first[id]] === 'atom' && !isConstant(literal);
  if (kind === 'atom' || isNegatedAtom) {
    return { ...node, isLeaf: true, label: scene.notation.piece(literal), equals: earlierEqual(scene, literal) };
  }
  if (kind === 'not') return { ...node, isLeaf: false, label: SYMBOLS.not };
  const name = scene.notation.piece(literal);
  return { ...node, isLeaf: false, label: SYMBOLS[kind], name, equals: earlierEqual(scene, literal) };
}

function earlierEqual(scene: Scene, literal: Literal): Piece | undefined {
  if (scene.valueOf(literal) !== undefined) return undefined;
  const [first] = scene.partition.classOf(literal);
  return variableOf(first) === variableOf(literal) ? undefined : scene.notation.piece(first);
}
