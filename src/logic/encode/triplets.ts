import type { TripletKind, Triplets } from '../encoding.ts';
import { type Formula, type NodeKind, operandsOf, rootOf } from '../formula.ts';
import { IntList } from '../int-list.ts';
import { type Literal, negate, positive, TRUE } from '../literal.ts';

type TripletForm = 'and-iff' | 'implication';

/** Triplet i defines the fresh variable `inputCount + 1 + i`. */
export interface Naming {
  readonly triplets: Triplets;
  /** The literal that stands for each node. */
  readonly nodeLiterals: Int32Array;
  /** The node that each triplet comes from. */
  readonly tripletNodes: Int32Array;
}

/** Gives each binary connective a fresh name, in preorder, and the triplet that defines it. */
export function nameSubformulas(formula: Formula, inputCount: number, form: TripletForm, share: boolean): Naming {
  const shapes = share ? shapeNumbers(formula, inputCount) : undefined;
  const { kinds, first, second, third } = formula;
  const firstTriplets = new Int32Array(formula.size).fill(-1);
  const owners = new IntList();
  let count = 0;
  for (const pending = IntList.from([rootOf(formula)]); pending.length > 0; ) {
    const node = pending.pop();
    const needed = tripletsFor(formula.kinds[node], form);
    if (needed > 0) {
      if (firstTriplets[shapes?.[node] ?? node] >= 0) continue;
      firstTriplets[shapes?.[node] ?? node] = count;
      count += needed;
      owners.push(node);
    }
    if (third[node] >= 0) pending.push(third[node]);
    if (second[node] >= 0) pending.push(second[node]);
    if (kinds[node] !== 'atom') pending.push(first[node]);
  }

  const nodeLiterals = new Int32Array(formula.size);
  formula.kinds.forEach((kind, node) => {
    if (kind === 'atom') nodeLiterals[node] = formula.first[node];
    else if (kind === 'not') nodeLiterals[node] = negate(nodeLiterals[formula.first[node]]);
    else nodeLiterals[node] = positive(inputCount + 1 + firstTriplets[shapes?.[node] ?? node]);
  });

  const writer = new TripletWriter(form, count);
  const tripletNodes = new Int32Array(count);
  for (const node of owners.view()) {
    const from = writer.kinds.length;
    const c = third[node] < 0 ? TRUE : nodeLiterals[third[node]];
    writer.define(kinds[node], nodeLiterals[node], nodeLiterals[first[node]], nodeLiterals[second[node]], c);
    for (let triplet = from; triplet < writer.kinds.length; triplet++) tripletNodes[triplet] = node;
  }
  return { triplets: { count, kinds: writer.kinds, literals: writer.literals }, nodeLiterals, tripletNodes };
}

function tripletsFor(kind: NodeKind, form: TripletForm): number {
  if (kind === 'atom' || kind === 'not') return 0;
  return kind === 'ite' || (form === 'implication' && (kind === 'iff' || kind === 'xor')) ? 3 : 1;
}

/** For each connective, the first node that is written the same way, double negations aside. */
function shapeNumbers(formula: Formula, inputCount: number): Int32Array {
  const firstOfShape = new Map<string, number>();
  const shapes = new Int32Array(formula.size);
  const signed = new Int32Array(formula.size);
  formula.kinds.forEach((kind, node) => {
    if (kind === 'atom') signed[node] = formula.first[node];
    else if (kind === 'not') signed[node] = negate(signed[formula.first[node]]);
    else {
      const key = `${kind} ${operandsOf(formula, node).map((operand) => signed[operand])}`;
      if (!firstOfShape.has(key)) firstOfShape.set(key, node);
      shapes[node] = firstOfShape.get(key) as number;
      signed[node] = positive(inputCount + 1 + shapes[node]);
    }
  });
  return shapes;
}

class TripletWriter {
  readonly kinds: TripletKind[] = [];
  readonly literals: Int32Array;
  private readonly form: TripletForm;

  constructor(form: TripletForm, count: number) {
    this.form = form;
    this.literals = new Int32Array(3 * count);
  }

  /** A connective that takes three triplets uses the two names after its own for its halves. */
  define(kind: NodeKind, name: Literal, a: Literal, b: Literal, c: Literal): void {
    const [left, right] = [name + 2, name + 4];
    if (kind === 'and') this.and(name, a, b);
    else if (kind === 'or') this.implies(name, negate(a), b);
    else if (kind === 'implies') this.implies(name, a, b);
    else if (kind === 'ite') {
      this.implies(name, negate(left), right);
      this.and(left, a, b);
      this.and(right, negate(a), c);
    } else if (this.form === 'and-iff') this.write('iff', kind === 'xor' ? negate(name) : name, a, b);
    else {
      this.and(kind === 'xor' ? negate(name) : name, left, right);
      this.implies(left, a, b);
      this.implies(right, b, a);
    }
  }

  private and(p: Literal, a: Literal, b: Literal): void {
    if (this.form === 'and-iff') this.write('and', p, a, b);
    else this.write('implies', negate(p), a, negate(b));
  }

  private implies(p: Literal, a: Literal, b: Literal): void {
    if (this.form === 'implication') this.write('implies', p, a, b);
    else this.write('and', negate(p), a, negate(b));
  }

  private write(kind: TripletKind, p: Literal, q: Literal, r: Literal): void {
    const at = 3 * this.kinds.length;
    this.literals[at] = p;
    this.literals[at + 1] = q;
    this.literals[at + 2] = r;
    this.kinds.push(kind);
  }
}
