import { sample } from '../../logic/generate/sample.ts';
import type { Random } from '../../logic/random.ts';
import { pick } from './kind.ts';

export type Operator = '&' | '|' | '->' | '<->' | 'xor';

type Tree = { readonly negated: boolean } & (
  | { readonly name: string }
  | { readonly operator: Operator; readonly left: Tree; readonly right: Tree }
);

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];

const not = (tree: Tree): Tree => ({ ...tree, negated: !tree.negated });
const join = (left: Tree, operator: Operator, right: Tree): Tree => ({ negated: false, operator, left, right });

function write(tree: Tree, isInner = false): string {
  const sign = tree.negated ? '!' : '';
  if ('name' in tree) return sign + tree.name;
  const text = `${write(tree.left, true)} ${tree.operator} ${write(tree.right, true)}`;
  return isInner || tree.negated ? `${sign}(${text})` : text;
}

/** The two operands of a connective are never the same variable. */
function randomTree(random: Random, connectives: number, variables: number, operators: readonly Operator[]): Tree {
  const leaf = (variable: number): Tree => ({ name: NAMES[variable], negated: random.below(3) === 0 });
  const grow = (size: number): Tree => {
    if (size === 0) return leaf(random.below(variables));
    const share = random.below(size);
    const [left, right] = size === 1 ? sample(random, 2, variables).map(leaf) : [grow(share), grow(size - 1 - share)];
    return { operator: pick(random, operators), left, right, negated: size < connectives && random.below(6) === 0 };
  };
  return grow(connectives);
}

export const randomFormula = (...shape: Parameters<typeof randomTree>): string => write(randomTree(...shape));

/** Other ways to write a connective, by the laws of Boolean algebra. */
function lawsFor(left: Tree, operator: Operator, right: Tree): Tree[] {
  if (operator === '->') return [join(not(right), '->', not(left)), join(not(left), '|', right)];
  if (operator === 'xor') return [join(join(left, '|', right), '&', not(join(left, '&', right)))];
  if (operator === '<->') return [join(join(left, '->', right), '&', join(right, '->', left))];
  const dual = operator === '&' ? '|' : '&';
  const laws = [not(join(not(left), dual, not(right))), join(right, operator, join(left, dual, not(right)))];
  for (const [outer, inner] of [
    [left, right],
    [right, left],
  ]) {
    if ('name' in inner || inner.negated) continue;
    if (inner.operator === operator) laws.push(join(join(outer, operator, inner.left), operator, inner.right));
    if (inner.operator === dual)
      laws.push(join(join(outer, operator, inner.left), dual, join(outer, operator, inner.right)));
  }
  return laws;
}

function rewritten(random: Random, tree: Tree): Tree {
  if ('name' in tree) return tree;
  const side = pick(random, ['left', 'right', undefined] as const);
  if (side && !('name' in tree[side])) return { ...tree, [side]: rewritten(random, tree[side]) };
  const other = pick(random, lawsFor(tree.left, tree.operator, tree.right));
  return tree.negated ? not(other) : other;
}

const sizeOf = (tree: Tree): number => ('name' in tree ? 0 : 1 + sizeOf(tree.left) + sizeOf(tree.right));

/** A formula, said to be equivalent to a rewriting of itself, with at most so many connectives in all. */
export function validFormula(random: Random, connectives: number, rewritings: number, most: number): string {
  for (;;) {
    const tree = randomTree(random, connectives, connectives + 1, ['&', '|', '&', '|', '->', '<->', 'xor']);
    let other = tree;
    for (let i = 0; i < rewritings; i++) other = rewritten(random, other);
    const claim = join(tree, '<->', other);
    if (sizeOf(claim) <= most) return write(claim);
  }
}
