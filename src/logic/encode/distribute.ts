/**
 * An equivalent CNF with no fresh names: negation normal form, then ∨ multiplied out over ∧ from the leaves up.
 * Tautologies and repeats are dropped as they arise.
 */
import { type Clauses, ClausesBuilder } from '../clauses.ts';
import { type Formula, rootOf } from '../formula.ts';
import { FALSE, type Literal, negate, TRUE } from '../literal.ts';
import type { Goal } from '../problem.ts';
import { forecast, type NnfNode, negationNormalForm, type Signed } from './nnf.ts';

export const MOST_NNF_LEAVES = 50_000;
/** In one multiplication. */
const MOST_PAIRS = 20_000;
/** In all multiplications together. */
const MOST_LITERALS_MULTIPLIED = 1_000_000;

type Clause = readonly Literal[];

export const Fate = { kept: 0, tautology: 1, repeat: 2 } as const;

/** One multiplication within a chain of disjunctions: every clause on the left joined with every one on the right. */
export interface Product {
  readonly kind: 'product';
  readonly node: number;
  readonly left: readonly Clause[];
  readonly right: readonly Clause[];
  /** Row by row, a row for each clause on the left. */
  readonly fates: readonly number[];
  readonly kept: number;
}

/** A conjunct of the whole is done, and gives the clauses `from` up to `to`. */
export interface Harvest {
  readonly kind: 'harvest';
  readonly node: number;
  readonly from: number;
  readonly to: number;
  /** How many more it had, which earlier conjuncts gave already. */
  readonly repeats: number;
}

/** The limit that was reached, and for a multiplication the size of its two sides. */
export type Overflow =
  | { readonly limit: 'leaves' }
  | { readonly limit: 'pairs' | 'literals'; readonly node: number; readonly left: number; readonly right: number };

export interface Distribution {
  readonly formula: Formula;
  readonly root: Signed;
  readonly forecast: ReturnType<typeof forecast>;
  /** Empty if it is too large. */
  readonly nnf: readonly NnfNode[];
  readonly work: readonly (Product | Harvest)[];
  /** With an overflow, only those found before it. */
  readonly clauses: Clauses;
  /** The node of the formula that each clause comes from. */
  readonly constraintNodes: readonly number[];
  readonly overflow?: Overflow;
}

export function distribute(formula: Formula, goal: Goal): Distribution {
  const root = 2 * rootOf(formula) + Number(goal === 'valid');
  const counted = forecast(formula, root);
  const nnf = counted.leaves > MOST_NNF_LEAVES ? [] : negationNormalForm(formula, root);
  const multiplier = new Multiplier(nnf);
  const builder = new ClausesBuilder();
  const constraintNodes: number[] = [];
  const known = new Set<string>();
  for (const node of nnf.length === 0 ? [] : chainOf(nnf, 0, 'and')) {
    const clauses = multiplier.clausesOf(node);
    if (!clauses) break;
    const from = builder.count;
    for (const clause of clauses.filter((each) => isNew(known, each))) {
      for (const literal of clause) builder.addLiteral(literal);
      builder.endClause();
      constraintNodes.push(nnf[node].core >> 1);
    }
    const to = builder.count;
    multiplier.work.push({ kind: 'harvest', node, from, to, repeats: clauses.length - (to - from) });
  }
  const overflow: Overflow | undefined = nnf.length === 0 ? { limit: 'leaves' } : multiplier.overflow;
  const { work } = multiplier;
  return { formula, root, forecast: counted, nnf, work, clauses: builder.build(), constraintNodes, overflow };
}

/** The operands of a chain of one connective, from left to right. Any other node is a chain of one. */
export function chainOf(nnf: readonly NnfNode[], top: number, kind: NnfNode['kind']): number[] {
  const operands: number[] = [];
  for (const pending = [top]; pending.length > 0; ) {
    const node = pending.pop() as number;
    if (nnf[node].kind === kind) pending.push(...nnf[node].operands.toReversed());
    else operands.push(node);
  }
  return operands;
}

/** A disjunction of literals and constants as clauses: none if it is always true. */
function asClauses(literals: Iterable<Literal>): Clause[] {
  const distinct = new Set(literals);
  distinct.delete(FALSE);
  const clause = [...distinct];
  return distinct.has(TRUE) || clause.some((literal) => distinct.has(negate(literal))) ? [] : [clause];
}

function isNew(known: Set<string>, clause: Clause): boolean {
  return known.size < known.add(Int32Array.from(clause).sort().join()).size;
}

/** Operands of a chain of disjunctions, up to the node `last`. */
interface Factor {
  readonly clauses: Clause[];
  readonly last: number;
}

class Multiplier {
  readonly work: (Product | Harvest)[] = [];
  overflow?: Overflow;
  private readonly nnf: readonly NnfNode[];
  private literalsLeft = MOST_LITERALS_MULTIPLIED;

  constructor(nnf: readonly NnfNode[]) {
    this.nnf = nnf;
  }

  /** Undefined on an overflow. */
  clausesOf(top: number): Clause[] | undefined {
    const { nnf } = this;
    const chains: { node: number; operands: number[] }[] = [];
    const isLeaf = (node: number): boolean => nnf[node].kind === 'literal';
    for (const pending = isLeaf(top) ? [] : [top]; pending.length > 0; ) {
      const node = pending.pop() as number;
      const operands = chainOf(nnf, node, nnf[node].kind);
      chains.push({ node, operands });
      for (const operand of operands) if (!isLeaf(operand)) pending.push(operand);
    }
    const done = new Map<number, Clause[]>();
    const resultOf = (node: number): Clause[] => done.get(node) ?? asClauses([nnf[node].literal]);
    for (const { node, operands } of chains.reverse()) {
      if (nnf[node].kind === 'and') done.set(node, operands.flatMap(resultOf));
      else {
        const [first, ...rest] = this.factorsOf(operands, resultOf);
        let product: Clause[] | undefined = first.clauses;
        for (const { clauses, last } of rest) {
          if (!product?.length) break;
          // In preorder, the lowest node above both is the first above the later that comes before the earlier.
          let above = last;
          while (above > operands[0]) above = nnf[above].parent;
          product = this.multiply(above, product, clauses);
        }
        if (!product) return undefined;
        done.set(node, product);
      }
    }
    return resultOf(top);
  }

  /** Literals that stand side by side are one clause already, and so one factor. */
  private factorsOf(operands: readonly number[], resultOf: (node: number) => Clause[]): Factor[] {
    const factors: Factor[] = [];
    let run: Literal[] = [];
    operands.forEach((node, at) => {
      const { kind, literal } = this.nnf[node];
      if (kind === 'literal') run.push(literal);
      else factors.push({ clauses: resultOf(node), last: node });
      if (run.length === 0 || this.nnf[operands[at + 1]]?.kind === 'literal') return;
      factors.push({ clauses: asClauses(run), last: node });
      run = [];
    });
    return factors;
  }

  private multiply(node: number, left: Clause[], right: Clause[]): Clause[] | undefined {
    if (right.length === 0) return [];
    const sizeOf = (clauses: Clause[]): number => clauses.reduce((sum, clause) => sum + 1 + clause.length, 0);
    this.literalsLeft -= sizeOf(left) * right.length + sizeOf(right) * left.length - 2 * left.length * right.length;
    const hasTooManyPairs = left.length * right.length > MOST_PAIRS;
    if (hasTooManyPairs || this.literalsLeft < 0) {
      this.overflow = { limit: hasTooManyPairs ? 'pairs' : 'literals', node, left: left.length, right: right.length };
      return undefined;
    }
    const kept: Clause[] = [];
    const known = new Set<string>();
    const fateOf = ([clause]: Clause[]): number => {
      if (!clause) return Fate.tautology;
      if (!isNew(known, clause)) return Fate.repeat;
      kept.push(clause);
      return Fate.kept;
    };
    const fates = left.flatMap((a) => right.map((b) => fateOf(asClauses([...a, ...b]))));
    this.work.push({ kind: 'product', node, left, right, fates, kept: kept.length });
    return kept;
  }
}

/** Why distribution stopped, as a clause that can follow "because". */
export function describeOverflow(overflow: Overflow): string {
  const count = (number: number): string => number.toLocaleString('en');
  if (overflow.limit === 'leaves')
    return `the negation normal form would have more than ${count(MOST_NNF_LEAVES)} literals`;
  if (overflow.limit === 'literals')
    return `multiplying out would write more than ${count(MOST_LITERALS_MULTIPLIED)} literals`;
  return `${count(overflow.left)} clauses times ${count(overflow.right)} would be more than ${count(MOST_PAIRS)}`;
}
