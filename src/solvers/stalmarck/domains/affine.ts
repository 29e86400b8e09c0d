/**
 * The domain `affine`: the classes, which are the xor equations over one or two variables, and equations over three.
 * Two equations are added only where their sum is as short, so this is less than Gaussian elimination.
 */
import { constraintCount } from '../../../logic/encoding.ts';
import { type Literal, negate, positive, TRUE } from '../../../logic/literal.ts';
import type { Relation } from '../../../logic/relation.ts';
import { MOST } from '../../../trace/saturation-asides.ts';
import type { Work } from '../../search/meter.ts';
import { type Outcome, Outgrown } from '../domain.ts';
import type { Ground } from './propagator.ts';
import { type Common, type Held, type Mark, type Premise, Relations } from './relations.ts';
import { ALL_ROWS, factIn, needed, rowsAgainst, type Table, tableOf, tabulate } from './table.ts';

/** The rows of a table over three columns in which their xor is 1. */
const ODD = 0x96;

/** Literals are below this, so a few of them fit in one key. */
const BASE = 2 * MOST.variables + 2;
const keyOf = (literals: readonly Literal[]): number => literals.reduce((key, literal) => key * BASE + literal, 0);
const pairKey = (a: Literal, b: Literal): number => Math.min(a, b) * BASE + Math.max(a, b);

/** A state, as far as xors go. */
interface Sums {
  find(literal: Literal): Literal;
  /** The representative or constant that equals a ⊕ b, if the state has one. */
  sum(a: Literal, b: Literal): Literal | undefined;
  /** A literal of every class that the branch has changed or written an equation on. */
  readonly touched: ReadonlySet<Literal>;
}

/** Constraints and equations over the same classes, read together. */
interface Group {
  readonly columns: readonly Literal[];
  readonly members: { readonly rows: number; readonly premise: Premise }[];
  rows: number;
}

export class Affine extends Relations<Sums> {
  constructor(ground: Ground) {
    super(ground, 'affine');
  }

  protected *infer(): Work<Outcome | undefined> {
    const { encoding, meter } = this.ground;
    if (encoding.variableCount > MOST.variables) throw new Outgrown('variables');
    const groups = new Map<number, Group>();
    const include = ({ columns, rows }: Table, premise: Premise): void => {
      const group = groups.get(keyOf(columns)) ?? { columns, members: [], rows: ALL_ROWS };
      if ((group.rows & ~rows) === 0) return;
      group.rows &= rows;
      group.members.push({ rows, premise });
      groups.set(keyOf(columns), group);
    };
    for (const held of this.held) {
      const table = this.tableOfEquation(held);
      const fact = factIn(table);
      if (fact) return this.conclude('equation', [held], fact);
      include(table, held);
      if (meter.spent) yield;
    }
    const { clash } = this.sums();
    if (clash) return this.conclude('sum', clash.equations, clash.fact);
    for (let index = 0; index < constraintCount(encoding); index++) {
      const table = tableOf(this.ground, index);
      if (table) include(table, index);
      if (meter.spent) yield;
    }
    return yield* this.readGroups(groups.values());
  }

  private *readGroups(groups: Iterable<Group>): Work<Outcome | undefined> {
    let outcome: Outcome | undefined;
    for (const { columns, members, rows } of groups) {
      if (this.ground.meter.spend(20)) yield;
      const premisesAgainst = (wrong: number): Premise[] => needed(members, wrong).map(({ premise }) => premise);
      const fact = factIn({ columns, rows });
      if (fact) return this.conclude('local', premisesAgainst(rowsAgainst(columns, fact)), fact);
      if ((rows !== ODD && rows !== (ODD ^ ALL_ROWS)) || typeof members[0].premise !== 'number') continue;
      this.keep('local', premisesAgainst(rows ^ ALL_ROWS), [columns[0], columns[1], columns[2] ^ Number(rows !== ODD)]);
      outcome = 'open';
    }
    return outcome;
  }

  private tableOfEquation({ relation }: Held): Table {
    this.ground.meter.charge(40);
    return tabulate(relation, this.ground.partition, ([a, b, c]) => a ^ b ^ c) as Table;
  }

  /** For each pair of classes in an equation, the third. Two thirds for one pair must be equal: that is a clash. */
  private sums(): {
    thirds: Map<number, { literal: Literal; held: Held }>;
    clash?: { equations: Held[]; fact: [Literal, Literal] };
  } {
    const thirds = new Map<number, { literal: Literal; held: Held }>();
    let clash: { equations: Held[]; fact: [Literal, Literal] } | undefined;
    for (const held of this.held) {
      const { columns, rows } = this.tableOfEquation(held);
      for (let i = 0; i < 3 && columns.length === 3; i++) {
        const key = pairKey(columns[(i + 1) % 3], columns[(i + 2) % 3]);
        const literal = columns[i] ^ Number(rows === ODD);
        const other = thirds.get(key);
        if (!other) thirds.set(key, { literal, held });
        else if ((other.literal ^ literal) > 1)
          clash ??= { equations: [other.held, held], fact: [literal, other.literal] };
      }
    }
    return { thirds, clash };
  }

  protected describeBranch(mark?: Mark): Sums {
    const { partition, encoding } = this.ground;
    const { thirds } = this.sums();
    const representatives = new Int32Array(2 * encoding.variableCount + 2).map((_, literal) => partition.find(literal));
    const changed = mark
      ? [
          ...Array.from(partition.moved.view().subarray(mark.moved), positive),
          ...this.held.slice(mark.held).flatMap(({ relation }) => relation),
        ]
      : [];
    return {
      find: (literal) => representatives[literal],
      touched: new Set(changed.flatMap((literal) => [literal & ~1, partition.find(literal) & ~1])),
      sum(a, b) {
        const x = representatives[a] & ~1;
        const y = representatives[b] & ~1;
        const sign = (representatives[a] ^ representatives[b]) & 1;
        // The positive constant is 1, and x ⊕ 1 is ¬x.
        if (x === y) return negate(TRUE) ^ sign;
        if (x === TRUE || y === TRUE) return negate(x | y) ^ sign;
        const third = thirds.get(pairKey(x, y));
        return third && third.literal ^ sign;
      },
    };
  }

  /** a ⊕ b = c holds in both branches when one class c is the sum in the first and in the second. */
  protected join(first: Sums, second: Sums): Common {
    const { partition, encoding, meter } = this.ground;
    const open = Array.from({ length: encoding.variableCount }, (_, i) => positive(i + 1)).filter(
      (literal) => partition.find(literal) === literal,
    );
    const classes = new Map(
      open.flatMap((each) => [each, negate(each)]).map((c) => [keyOf([first.find(c), second.find(c)]), c]),
    );
    const known = this.describeBranch();
    const added = new Map<number, Relation>();
    for (const a of open.filter((literal) => first.touched.has(literal))) {
      meter.charge(open.length);
      for (const b of open) {
        const inFirst = first.sum(a, b);
        const inSecond = inFirst === undefined ? undefined : second.sum(a, b);
        const c = inFirst === undefined || inSecond === undefined ? undefined : classes.get(inFirst * BASE + inSecond);
        if (c === undefined || known.sum(a, b) === c) continue;
        const [x, y, z] = [a, b, c & ~1].sort((p, q) => p - q);
        added.set(keyOf([x, y, z]), [x, y, negate(z) ^ (c & 1)]);
      }
    }
    return { added: [...added].sort(([p], [q]) => p - q).map(([, equation]) => equation) };
  }
}
