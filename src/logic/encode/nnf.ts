import { type Connective, type Formula, operandsOf } from '../formula.ts';
import type { Literal } from '../literal.ts';

/** A subformula or its negation, written like a literal: twice the node, plus one for the negation. */
export type Signed = number;

/** A conjunction of disjunctions of a connective's operands 1, 2 and 3. A minus is a negation. */
export type Law = readonly (readonly number[])[];

const SAME: Law = [
  [-1, 2],
  [1, -2],
];
const DIFFERENT: Law = [
  [1, 2],
  [-1, -2],
];

/** What each connective becomes, and what its negation does. */
const LAWS: Readonly<Record<Exclude<Connective, 'not'>, readonly [Law, Law]>> = {
  and: [[[1], [2]], [[-1, -2]]],
  or: [[[1, 2]], [[-1], [-2]]],
  implies: [[[-1, 2]], [[1], [-2]]],
  iff: [SAME, DIFFERENT],
  xor: [DIFFERENT, SAME],
  ite: [
    [
      [-1, 2],
      [1, 3],
    ],
    [
      [-1, -2],
      [1, -3],
    ],
  ],
};

/** For a binary or ternary connective. */
export const lawOf = ({ kinds }: Formula, signed: Signed): Law =>
  LAWS[kinds[signed >> 1] as keyof typeof LAWS][signed & 1];

function expansionOf(formula: Formula, signed: Signed): Signed[][] {
  const operands = operandsOf(formula, signed >> 1);
  return lawOf(formula, signed).map((group) => group.map((at) => 2 * operands[Math.abs(at) - 1] + Number(at < 0)));
}

export interface NnfNode {
  readonly kind: 'and' | 'or' | 'literal';
  /** For a leaf. It may be a constant. */
  readonly literal: Literal;
  readonly parent: number;
  readonly operands: number[];
  /** What stood here before it was rewritten. Absent for a disjunction that its parent's law brought in. */
  readonly written?: Signed;
  /** The same with its leading negations cancelled; for such a disjunction, its parent's. */
  readonly core: Signed;
}

/** The negation normal form as a tree in preorder, which is the order of rewriting from the outside in. */
export function negationNormalForm(formula: Formula, root: Signed): NnfNode[] {
  const nodes: NnfNode[] = [];
  const pending = [{ group: [root], parent: -1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { group, parent } = next;
    nodes[parent]?.operands.push(nodes.length);
    const add = (node: Pick<NnfNode, 'kind' | 'core' | 'written'>, groups: Signed[][], literal = 0): void => {
      for (const each of groups.toReversed()) pending.push({ group: each, parent: nodes.length });
      nodes.push({ ...node, literal, parent, operands: [] });
    };
    const singly = (signed: Signed[]): Signed[][] => signed.map((each) => [each]);
    if (group.length > 1) {
      add({ kind: 'or', core: nodes[parent].core }, singly(group));
      continue;
    }
    const [written] = group;
    let core = written;
    while (formula.kinds[core >> 1] === 'not') core = 2 * formula.first[core >> 1] + 1 - (core & 1);
    if (formula.kinds[core >> 1] === 'atom') {
      add({ kind: 'literal', core, written }, [], formula.first[core >> 1] ^ (core & 1));
      continue;
    }
    const groups = expansionOf(formula, core);
    if (groups.length > 1) add({ kind: 'and', core, written }, groups);
    else add({ kind: 'or', core, written }, singly(groups[0]));
  }
  return nodes;
}

/** Whether a node stood under two negations or more. */
export function hasDoubleNegation({ kinds, first }: Formula, { written }: NnfNode): boolean {
  if (written === undefined || kinds[written >> 1] !== 'not') return false;
  return (written & 1) === 1 || kinds[first[written >> 1]] === 'not';
}

/** Whether a law had to be applied to a node. */
export function wasRewritten({ kinds }: Formula, { kind, written, core }: NnfNode): boolean {
  return written !== undefined && kind !== 'literal' && ((core & 1) === 1 || kinds[core >> 1] !== kind);
}

/** Counts stop here, so that they stay finite. */
export const COUNTLESS = 1e100;

/** Without building either: the leaves of the NNF, and the clauses that distribution gives if none is dropped. */
export function forecast(formula: Formula, root: Signed): { leaves: number; clauses: number } {
  const [leaves, clauses] = [0, 1].map(() => new Float64Array(2 * formula.size).fill(1));
  for (let signed = 0; signed < leaves.length; signed++) {
    const kind = formula.kinds[signed >> 1];
    if (kind === 'atom') continue;
    const groups =
      kind === 'not' ? [[2 * formula.first[signed >> 1] + 1 - (signed & 1)]] : expansionOf(formula, signed);
    let [leafCount, clauseCount] = [0, 0];
    for (const group of groups) {
      for (const each of group) leafCount += leaves[each];
      clauseCount += group.reduce((product, each) => product * clauses[each], 1);
    }
    leaves[signed] = Math.min(leafCount, COUNTLESS);
    clauses[signed] = Math.min(clauseCount, COUNTLESS);
  }
  return { leaves: leaves[root], clauses: clauses[root] };
}
