/**
 * The domain `implications`: the classes, and an order a → b between them. At a fixed point the arrows have no cycle
 * and none leads from a literal to its negation, so a → b follows from the state exactly when a path says so.
 */
import { Arrows } from '../../../logic/arrows.ts';
import { constraintCount } from '../../../logic/encoding.ts';
import { FALSE, type Literal, negate, positive, TRUE } from '../../../logic/literal.ts';
import type { Relation } from '../../../logic/relation.ts';
import { MOST } from '../../../trace/saturation-asides.ts';
import type { Work } from '../../search/meter.ts';
import { type Outcome, Outgrown } from '../domain.ts';
import { BitMatrix } from './bit-matrix.ts';
import type { Ground } from './propagator.ts';
import { type Common, type Held, type Premise, Relations } from './relations.ts';
import { ALL_ROWS, factIn, needed, rowsAgainst, rowsWhere, type Table, tableOf, tabulate } from './table.ts';

/** A state's order: by literal, the row of `matrix` that holds every b for which a → b follows. */
interface Order {
  readonly matrix: BitMatrix;
  readonly rows: Int32Array;
}

export class Implications extends Relations<Order> {
  constructor(ground: Ground) {
    super(ground, 'implications');
  }

  protected *infer(): Work<Outcome | undefined> {
    const { partition, encoding, meter } = this.ground;
    if (encoding.variableCount > MOST.variables) throw new Outgrown('variables');
    for (const held of this.held) {
      if (meter.spend(20)) yield;
      if (partition.find(held.relation[0]) === FALSE || partition.find(held.relation[1]) === TRUE) continue;
      const fact = factIn(tabulate(held.relation, partition, ([a, b]) => ~a | b) as Table);
      if (fact) return this.conclude('chain', [held], fact);
    }
    const { arrows, reach, cycle } = this.closure();
    const way = (a: Literal, b: Literal): Held[] => (arrows.path(a, b) as number[]).map((index) => this.held[index]);
    if (cycle)
      return this.conclude('chain', [...way(cycle[0], cycle[1]), ...way(cycle[1], cycle[0])], [cycle[0], cycle[1]]);
    for (const literal of arrows.from.keys()) {
      if (reach.has(literal, negate(literal)))
        return this.conclude('chain', way(literal, negate(literal)), [literal, FALSE]);
    }
    if (meter.spent) yield;
    return yield* this.readConstraints(reach, way);
  }

  /** What each constraint adds, given the order among its own literals. */
  private *readConstraints(reach: BitMatrix, way: (a: Literal, b: Literal) => Held[]): Work<Outcome | undefined> {
    const found = new Set<string>();
    for (let index = 0; index < constraintCount(this.ground.encoding); index++) {
      const table = tableOf(this.ground, index);
      if (this.ground.meter.spend(table ? 40 : 0)) yield;
      if (!table) continue;
      const { columns } = table;
      const pairs = implicationsOver(columns);
      const known = pairs.filter(({ a, b }) => reach.has(a, b));
      const rows = known.reduce((left, pair) => left & pair.rows, table.rows);
      const premisesAgainst = (wrong: number): Premise[] => [
        index,
        ...needed(known, table.rows & wrong).flatMap(({ a, b }) => way(a, b)),
      ];
      const fact = factIn({ columns, rows });
      if (fact) return this.conclude('local', premisesAgainst(rowsAgainst(columns, fact)), fact);
      for (const { a, b, rows: allowed } of pairs) {
        if ((rows & ~allowed) !== 0 || reach.has(a, b) || found.has(`${a} ${b}`)) continue;
        found.add(`${a} ${b}`);
        this.keep('local', premisesAgainst(~allowed), asWritten(a, b));
      }
    }
    return found.size > 0 ? 'open' : undefined;
  }

  /** Which representative leads to which, unless two lead to each other. Each gains the rows of those it leads to. */
  private closure(reach = new BitMatrix(2 * this.ground.encoding.variableCount + 2)): {
    arrows: Arrows;
    reach: BitMatrix;
    cycle?: Relation;
  } {
    const { partition, encoding, meter } = this.ground;
    const arrows = new Arrows(
      this.held.map(({ relation }) => relation),
      partition,
    );
    const finished = new Map<Literal, boolean>();
    const visit = (literal: Literal): Relation | undefined => {
      finished.set(literal, false);
      for (const { to } of arrows.from.get(literal) ?? []) {
        const cycle = finished.has(to) ? undefined : visit(to);
        if (cycle || !finished.get(to)) return cycle ?? [literal, to];
        reach.add(literal, to);
        reach.addRow(literal, to);
      }
      finished.set(literal, true);
      return undefined;
    };
    meter.charge(encoding.variableCount + this.held.length * (8 + (encoding.variableCount >> 5)));
    for (const literal of arrows.from.keys()) {
      const cycle = finished.has(literal) ? undefined : visit(literal);
      if (cycle) return { arrows, reach, cycle };
    }
    return { arrows, reach };
  }

  protected describeBranch(): Order {
    const { partition, encoding } = this.ground;
    const size = 2 * encoding.variableCount + 2;
    const matrix = new BitMatrix(size);
    const rows = new Int32Array(size).map((_, literal) => partition.find(literal));
    for (let literal = 0; literal < size; literal++) matrix.add(rows[literal], literal);
    for (let literal = 0; literal < size; literal++) {
      matrix.add(FALSE, literal);
      if (rows[literal] === literal) matrix.addRow(literal, TRUE);
    }
    this.closure(matrix);
    return { matrix, rows };
  }

  /** The intersection of the two orders. Of its new arrows, only those with no literal in between need keeping. */
  protected join(first: Order, second: Order): Common {
    const { partition, encoding, meter } = this.ground;
    const size = 2 * encoding.variableCount + 2;
    const literals = Array.from({ length: size }, (_, literal) => literal).filter(
      (literal) => literal >= positive(1) && partition.find(literal) === literal,
    );
    const [open, after] = [new BitMatrix(size), new BitMatrix(size)];
    for (const literal of literals) open.add(0, literal);
    for (const a of literals) {
      after.addRow(a, 0, open);
      for (const { matrix, rows } of [first, second]) after.keepOnly(a, matrix, rows[a]);
      after.remove(a, a);
    }
    meter.charge((literals.length * literals.length) >> 4);
    const known = this.describeBranch().matrix;
    const added: Relation[] = [];
    for (const a of literals) {
      // c → b holds exactly when ¬b → ¬c does.
      for (const b of after.columnsNotIn(a, known))
        if (a < b && !after.meetsNegated(a, negate(b))) added.push(asWritten(a, b));
    }
    return { added };
  }
}

/** Of an implication and its contrapositive, the one with fewer negations. */
const asWritten = (a: Literal, b: Literal): Relation => (a & b & 1 ? [negate(b), negate(a)] : [a, b]);

/** Every implication between two columns, without contrapositives, and the rows that it allows. */
function implicationsOver(columns: readonly Literal[]): { a: Literal; b: Literal; rows: number }[] {
  const pairs = [];
  for (let j = 1; j < columns.length; j++) {
    for (let i = 0; i < j; i++) {
      for (let signs = 0; signs < 4; signs++) {
        const [a, b] = [columns[i] ^ (signs & 1), columns[j] ^ (signs >> 1)];
        pairs.push({ a, b, rows: (~rowsWhere(columns, a) | rowsWhere(columns, b)) & ALL_ROWS });
      }
    }
  }
  return pairs;
}
