import { hierarchy, tree } from 'd3';
import type { FormulaNode } from '../../../explain/formula-tree.ts';
import type { MathText } from '../../../explain/text.ts';
import type { Rect } from '../../parts/camera.ts';
import type { Measure } from '../../parts/measure.ts';

export const TYPE = { label: 17, caption: 14 };
export const RADIUS = 14;
const LEVEL = 70;

export interface PlacedNode {
  readonly node: FormulaNode;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** Under the node: its name and what is known of it. */
  readonly caption: MathText;
  readonly parent?: { readonly x: number; readonly y: number; readonly isBare: boolean };
}

/** It never starts with ≡, which would read as a chain with its neighbour's. */
export function captionOf({ name, label, isLeaf, value, equals, caption }: FormulaNode): MathText {
  if (caption) return caption;
  const known = value === undefined ? equals : String(Number(value));
  if (known === undefined) return name ? [name] : [];
  if (name || (isLeaf && typeof label !== 'string')) return [name ?? label, ' ≡ ', known];
  return value === undefined ? ['as ', known] : [known];
}

export interface TreeLayout {
  readonly nodes: PlacedNode[];
  readonly content: Rect;
  readonly focus: Rect;
}

export function layOut(root: FormulaNode, measure: Measure, level = LEVEL): TreeLayout {
  const shapeWidth = ({ label }: FormulaNode): number => Math.max(2 * RADIUS, measure.math([label], TYPE.label) + 12);
  // Room for a value is kept from the start, so that nodes stay put when they get one.
  const room = (node: FormulaNode): number =>
    Math.max(
      shapeWidth(node),
      measure.math(node.name ? [node.name, ' ≡ ', node.name] : captionOf({ ...node, value: false }), TYPE.caption),
      measure.math(captionOf(node), TYPE.caption),
    );
  const placed = tree<FormulaNode>()
    .nodeSize([1, level])
    .separation((a, b) => (room(a.data) + room(b.data)) / 2 + 10)(hierarchy(root))
    .descendants();
  const nodes = placed.map(({ data, x, y, parent }) => ({
    node: data,
    x,
    y,
    width: shapeWidth(data),
    caption: captionOf(data),
    parent: parent ? { x: parent.x, y: parent.y, isBare: captionOf(parent.data).length === 0 } : undefined,
  }));
  const left = Math.min(...nodes.map(({ x, node }) => x - room(node) / 2));
  const right = Math.max(...nodes.map(({ x, node }) => x + room(node) / 2));
  const height = Math.max(...nodes.map(({ y }) => y)) + 2 * RADIUS + 34;
  const { x, y } = nodes.find(({ node }) => node.now) ?? nodes[0];
  return {
    nodes,
    content: { x: left, y: -RADIUS, width: right - left, height },
    focus: { x, y, width: 0, height: level },
  };
}
