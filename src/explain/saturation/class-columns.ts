import { IntList } from '../../logic/int-list.ts';
import { positive, type Variable, variableOf } from '../../logic/literal.ts';
import type { Partition } from '../../logic/partition.ts';

/**
 * The constant's class and all others of two or more, each known by its first variable, its column. Only the classes on
 * show are ever listed, since there may be a million members.
 */
export class ClassColumns {
  /** Rising, and the column of each. */
  private readonly variables = new IntList();
  private readonly columns = new IntList();
  private readonly partition?: Partition;

  /** With no partition there are no classes. */
  constructor(partition: Partition | undefined, variableCount: number) {
    this.partition = partition;
    if (!partition) return;
    const firsts = new Int32Array(variableCount + 1);
    for (let variable = 0; variable <= variableCount; variable++) {
      if (variable > 0 && partition.sizeOf(positive(variable)) === 1) continue;
      const root = variableOf(partition.find(positive(variable)));
      if (root > 0) firsts[root] ||= variable;
      this.variables.push(variable);
      this.columns.push(firsts[root]);
    }
  }

  /** The members of all classes together. */
  get size(): number {
    return this.variables.length;
  }

  forEach(visit: (variable: Variable, column: Variable) => void): void {
    for (let i = 0; i < this.size; i++) visit(this.variables.items[i], this.columns.items[i]);
  }

  /** The literals of each class in one of these columns, signed so that the first is positive. */
  inColumns(columns: readonly Variable[]): Int32Array[] {
    const classes = new Map(columns.map((column) => [column, new IntList()]));
    const signOf = (variable: Variable): number => (this.partition?.find(positive(variable)) ?? 0) & 1;
    this.forEach((variable, column) => {
      classes.get(column)?.push(positive(variable) ^ signOf(variable) ^ signOf(column));
    });
    return [...classes.values()].filter(({ length }) => length > 0).map((members) => members.view());
  }
}
