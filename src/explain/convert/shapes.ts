/** A formula that is partly rewritten, read lazily from the input and its normal form, so that only what is shown costs. */
import type { Distribution } from '../../logic/encode/distribute.ts';
import type { Signed } from '../../logic/encode/nnf.ts';
import { type Formula, type NodeKind, operandsOf } from '../../logic/formula.ts';
import { isConstant, type Literal } from '../../logic/literal.ts';
import { Convert } from '../../trace/conversion.ts';
import { SYMBOLS } from '../formula-tree.ts';
import type { Notation } from '../notation.ts';
import type { MathText } from '../text.ts';
import { type Move, NNF_TOPICS } from './progress.ts';

export interface Shape {
  readonly kind: NodeKind;
  readonly literal?: Literal;
  /** The node of the input, or that of the normal form, which it stands for. */
  readonly source?: number;
  readonly normal?: number;
  operands(): Shape[];
}

const leaf = (literal: Literal): Shape => ({ kind: 'atom', literal, operands: () => [] });

export function inputShape(formula: Formula, signed: Signed): Shape {
  const node = signed >> 1;
  const [kind, first] = [formula.kinds[node], formula.first[node]];
  if (kind === 'atom') return { ...leaf(first ^ (signed & 1)), source: node };
  if (signed & 1) return { kind: 'not', operands: () => [inputShape(formula, 2 * node)] };
  if (kind === 'not' && formula.kinds[first] === 'atom' && !isConstant(formula.first[first]))
    return { ...leaf(formula.first[first] ^ 1), source: node };
  return { kind, source: node, operands: () => operandsOf(formula, node).map((each) => inputShape(formula, 2 * each)) };
}

/** A node of the normal form as it stands after a move. Those that come later in preorder are still as written. */
export function normalShape(distribution: Distribution, index: number, move: Move): Shape {
  const { formula, nnf } = distribution;
  const { kind, literal, written, core, operands } = nnf[index];
  const isPending = move.topic === 'start' || (NNF_TOPICS.includes(move.topic) && index > move.index);
  if (isPending && written !== undefined) return { ...inputShape(formula, written), normal: index };
  if (move.topic === Convert.doubleNegation && index === move.index)
    return { ...inputShape(formula, core), normal: index };
  if (kind === 'literal') return { ...leaf(literal), normal: index };
  return { kind, normal: index, operands: () => operands.map((each) => normalShape(distribution, each, move)) };
}

/** With only the brackets that a reader needs, and cut short after `most` connectives. */
export function textOf(notation: Notation, top: Shape, most: number): MathText {
  let written = 0;
  const write = (shape: Shape, parent?: NodeKind): MathText => {
    const { kind } = shape;
    if (kind === 'atom') return notation.literal(shape.literal as Literal);
    if (++written > most) return ['…'];
    const [a, b, c] = shape.operands().map((operand) => write(operand, kind));
    if (kind === 'not') return ['¬', ...a];
    const text = kind === 'ite' ? ['if ', ...a, ' then ', ...b, ' else ', ...c] : [...a, ` ${SYMBOLS[kind]} `, ...b];
    const continuesChain = parent === kind && (kind === 'and' || kind === 'or');
    return parent === undefined || continuesChain ? text : ['(', ...text, ')'];
  };
  return write(top);
}

/** The subformula that a step towards the normal form rewrites, before and after. */
export function rewriteOf(distribution: Distribution, move: Move): [before: Shape, after: Shape] {
  const { written = 0, core } = distribution.nnf[move.index];
  const before = inputShape(distribution.formula, move.topic === Convert.doubleNegation ? written : core);
  return [before, normalShape(distribution, move.index, move)];
}
