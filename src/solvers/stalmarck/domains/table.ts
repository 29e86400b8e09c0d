/**
 * Truth tables over at most three open classes, as eight bits. A domain's best rule for a constraint on its own is to
 * list the rows that are still possible and to keep whatever it can say of all of them.
 */
import { FALSE, isConstant, type Literal, negate, TRUE } from '../../../logic/literal.ts';
import type { Partition } from '../../../logic/partition.ts';
import { gate } from '../../../logic/relation.ts';
import type { Fact } from '../../../logic/rules.ts';
import { CONTRADICTION } from '../../../trace/inference.ts';
import type { Ground } from './propagator.ts';

export const ALL_ROWS = 0xff;
const COLUMNS = [0xaa, 0xcc, 0xf0];

export interface Table {
  /** Positive representatives, rising. */
  readonly columns: readonly Literal[];
  readonly rows: number;
}

/** The rows in which a representative or a constant is true. */
export function rowsWhere(columns: readonly Literal[], literal: Literal): number {
  const rows = isConstant(literal) ? ALL_ROWS : COLUMNS[columns.indexOf(literal & ~1)];
  return literal & 1 ? rows ^ ALL_ROWS : rows;
}

/** `combine` gets the rows in which each literal is true. Undefined for more than three open classes. */
export function tabulate(
  literals: ArrayLike<Literal>,
  partition: Partition,
  combine: (rows: number[]) => number,
): Table | undefined {
  const columns: Literal[] = [];
  for (let i = 0; i < literals.length; i++) {
    const column = partition.find(literals[i]) & ~1;
    if (column !== TRUE && !columns.includes(column) && columns.push(column) > 3) return undefined;
  }
  columns.sort((a, b) => a - b);
  const rows: number[] = [];
  for (let i = 0; i < literals.length; i++) rows.push(rowsWhere(columns, partition.find(literals[i])));
  return { columns, rows: combine(rows) & ALL_ROWS };
}

const anyOf = (rows: number[]): number => rows.reduce((any, each) => any | each, 0);

/** The table of a clause or triplet, unless it is too wide or no longer rules anything out. */
export function tableOf({ encoding, partition, meter, counts }: Ground, index: number): Table | undefined {
  let table: Table | undefined;
  counts.visits++;
  meter.charge(40);
  if (encoding.form === 'clauses') {
    const { starts, literals } = encoding.clauses;
    for (let at = starts[index]; at < starts[index + 1]; at++)
      if (partition.find(literals[at]) === TRUE) return undefined;
    table = tabulate(literals.subarray(starts[index], starts[index + 1]), partition, anyOf);
  } else {
    const { kinds, literals } = encoding.triplets;
    table = tabulate(
      literals.subarray(3 * index, 3 * index + 3),
      partition,
      ([p, q, r]) => ~(p ^ gate(kinds[index], q, r)),
    );
  }
  return table?.rows === ALL_ROWS ? undefined : table;
}

/** The rows in which a ≡ b is false. */
export const rowsAgainst = (columns: readonly Literal[], [a, b]: Fact): number =>
  rowsWhere(columns, a) ^ rowsWhere(columns, b);

/** A value or an equivalence that holds in every row, or CONTRADICTION if there is no row. */
export function factIn({ columns, rows }: Table): Fact | undefined {
  if (rows === 0) return CONTRADICTION;
  for (let i = 0; i < columns.length; i++) {
    if ((rows & ~COLUMNS[i]) === 0) return [columns[i], TRUE];
    if ((rows & COLUMNS[i]) === 0) return [columns[i], FALSE];
  }
  for (let i = 1; i < columns.length; i++) {
    for (let j = 0; j < i; j++) {
      if ((rows & (COLUMNS[i] ^ COLUMNS[j])) === 0) return [columns[i], columns[j]];
      if ((rows & ~(COLUMNS[i] ^ COLUMNS[j])) === 0) return [columns[i], negate(columns[j])];
    }
  }
  return undefined;
}

/** Those of the tables that are needed to rule out all of `rows`. */
export function needed<Each extends { readonly rows: number }>(tables: readonly Each[], rows: number): Each[] {
  let kept = [...tables];
  for (const table of tables) {
    const others = kept.filter((each) => each !== table);
    if (others.reduce((left, each) => left & each.rows, rows) === 0) kept = others;
  }
  return kept;
}
