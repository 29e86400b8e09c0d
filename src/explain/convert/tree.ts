import type { Distribution } from '../../logic/encode/distribute.ts';
import type { NamedFormula } from '../../logic/encode/encode.ts';
import { rootOf } from '../../logic/formula.ts';
import { variableOf } from '../../logic/literal.ts';
import { Convert } from '../../trace/conversion.ts';
import { type FormulaNode, parentsOf, SYMBOLS } from '../formula-tree.ts';
import type { Scene } from '../scene.ts';
import { counted, type MathText } from '../text.ts';
import { gateOf, polarityOf } from './gates.ts';
import { type Move, moveOf, NNF_TOPICS } from './progress.ts';
import { inputShape, normalShape, type Shape } from './shapes.ts';

export interface ConversionTree {
  readonly root: FormulaNode;
  readonly isPartial: boolean;
}

const MOST_NODES = 40;
const LEVELS_ABOVE_FOCUS = 2;

/** One way to draw a formula: from its root, or if that hides the step's node, from just above that node. */
interface Drawing {
  readonly root: Shape;
  readonly nearFocus?: Shape;
  mark(shape: Shape): Pick<FormulaNode, 'now' | 'name' | 'caption'>;
}

/** The formula as far as it is rewritten or named. Null where the input is clauses already. */
export function conversionTree(scene: Scene): ConversionTree | null {
  const { named, distributed } = scene.instance;
  const move = moveOf(scene);
  const drawing = named ? naming(scene, named, move) : distributed && normalising(distributed, move);
  if (!drawing) return null;
  const whole = grow(scene, drawing.root, drawing);
  const isNear = drawing.nearFocus && !whole.some(({ now, folded }) => now && !folded);
  const nodes = isNear ? grow(scene, drawing.nearFocus, drawing) : whole;
  return { root: nodes[0], isPartial: whole.some(({ folded }) => folded) };
}

/** Breadth first. A node's id is its path from the top, so that it stays the same from step to step. */
function grow({ notation }: Scene, top: Shape, { mark }: Drawing): FormulaNode[] {
  const describe = (shape: Shape, id: number): [Shape, FormulaNode] => {
    const label = shape.kind === 'atom' ? notation.piece(shape.literal as number) : SYMBOLS[shape.kind];
    return [shape, { id, label, isLeaf: shape.kind === 'atom', children: [], folded: false, ...mark(shape) }];
  };
  const shown = [describe(top, 1)];
  for (const [shape, node] of shown) {
    node.folded = !node.isLeaf && (shown.length >= MOST_NODES || node.id > Number.MAX_SAFE_INTEGER / 4);
    if (node.folded) continue;
    const children = shape.operands().map((operand, i) => describe(operand, 3 * node.id - 1 + i));
    node.children.push(...children.map(([, child]) => child));
    shown.push(...children);
  }
  return shown.map(([, node]) => node);
}

function above(node: number, parentOf: (node: number) => number): number {
  let top = node;
  for (let i = 0; i < LEVELS_ABOVE_FOCUS && parentOf(top) >= 0; i++) top = parentOf(top);
  return top;
}

function naming(scene: Scene, { formula, nodeLiterals, freshNodes }: NamedFormula, { topic, index }: Move): Drawing {
  const { instance, notation, recording } = scene;
  const focus = topic === Convert.gate ? freshNodes[index] : undefined;
  const lastDefined = { start: -1, [Convert.root]: -1, [Convert.gate]: index }[topic] ?? freshNodes.length;
  const root = inputShape(formula, 2 * rootOf(formula) + Number(instance.goal === 'valid'));
  return {
    root,
    nearFocus: focus === undefined ? undefined : inputShape(formula, 2 * above(focus, (at) => parentsOf(formula)[at])),
    mark(shape) {
      const { kind, source = 0 } = shape;
      const now = topic === Convert.root ? shape === root : focus !== undefined && shape.source === focus;
      if (kind === 'atom' || kind === 'not') return { now };
      const name = notation.piece(nodeLiterals[source]);
      const triplet = variableOf(nodeLiterals[source]) - instance.names.inputCount - 1;
      if (triplet > lastDefined) return { now, name };
      const sign = recording.settings.encoding === 'tseitin' ? '✓' : polarityOf(gateOf(scene, triplet));
      return { now, name, caption: [name, ` ${sign}`] };
    },
  };
}

function normalising(distribution: Distribution, move: Move): Drawing {
  const { formula, nnf, work, overflow } = distribution;
  if (nnf.length === 0) return { root: inputShape(formula, distribution.root), mark: () => ({ now: false }) };
  const isNormalising = move.topic === 'start' || NNF_TOPICS.includes(move.topic);
  const isMultiplying = move.topic === Convert.product || move.topic === Convert.harvest;
  let focus = isMultiplying ? work[move.index].node : undefined;
  if (NNF_TOPICS.includes(move.topic)) focus = move.index;
  if (move.topic === 'unknown' && overflow && 'node' in overflow) focus = overflow.node;

  const sizes = new Map<number | undefined, number>();
  for (const done of isNormalising ? [] : work.slice(0, isMultiplying ? move.index + 1 : undefined)) {
    if (done.kind === 'product') sizes.set(done.node, done.kept);
  }
  const captionOf = (size?: number): MathText | undefined =>
    size === undefined ? undefined : [counted(size, 'clause')];
  return {
    root: normalShape(distribution, 0, move),
    nearFocus:
      focus === undefined
        ? undefined
        : normalShape(
            distribution,
            above(focus, (at) => nnf[at].parent),
            move,
          ),
    mark: ({ normal }) => ({ now: focus !== undefined && normal === focus, caption: captionOf(sizes.get(normal)) }),
  };
}
