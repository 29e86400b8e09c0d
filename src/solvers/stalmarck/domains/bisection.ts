/**
 * Balanced bisection of constraints, so that the halves share few variables. A breadth-first order is cut at its
 * narrowest point in the middle third, and single moves then improve the cut while both halves keep a third.
 */
import type { Variable } from '../../../logic/literal.ts';
import type { Meter, Work } from '../../search/meter.ts';

export interface Item {
  readonly variables: readonly Variable[];
}

const PASSES = 3;

/** Takes two items or more. Neither half is empty. */
export function* bisect<Each extends Item>(items: readonly Each[], meter: Meter): Work<[Each[], Each[]]> {
  const users = new Map<Variable, Each[]>();
  for (const item of items) {
    for (const variable of item.variables) {
      if (!users.get(variable)?.push(item)) users.set(variable, [item]);
    }
    if (meter.spend(8 * item.variables.length)) yield;
  }
  // The first walk ends at the rim of the graph, and a walk from the rim crosses it in narrow layers.
  const row = yield* walk((yield* walk(items, users, meter)).reverse(), users, meter);

  const onLeft = new Map<Variable, number>();
  const left = new Set<Each>();
  const isShared = (variable: Variable, count: number): number =>
    Number(count > 0 && count < (users.get(variable) as Each[]).length);
  /** By how much the number of shared variables would change. */
  const cost = (item: Each): number =>
    item.variables.reduce((sum, variable) => {
      const count = onLeft.get(variable) ?? 0;
      return sum + isShared(variable, count + (left.has(item) ? -1 : 1)) - isShared(variable, count);
    }, 0);
  const move = (item: Each): void => {
    const change = left.delete(item) ? -1 : 1;
    if (change > 0) left.add(item);
    for (const variable of item.variables) onLeft.set(variable, (onLeft.get(variable) ?? 0) + change);
  };

  const least = Math.ceil(items.length / 3);
  let best = { size: least, shared: Number.POSITIVE_INFINITY };
  for (let size = 1, shared = 0; size <= items.length - least; size++) {
    shared += cost(row[size - 1]);
    move(row[size - 1]);
    if (size >= least && shared < best.shared) best = { size, shared };
    if (meter.spend(16 * row[size - 1].variables.length)) yield;
  }
  for (let size = left.size; size > best.size; size--) move(row[size - 1]);

  for (let pass = 0; pass < PASSES; pass++) {
    for (const item of row) {
      const remaining = left.has(item) ? left.size : items.length - left.size;
      if (remaining > least && cost(item) < 0) move(item);
      if (meter.spend(8 * item.variables.length)) yield;
    }
  }
  const halves: [Each[], Each[]] = [items.filter((item) => left.has(item)), items.filter((item) => !left.has(item))];
  return left.has(items[0]) ? halves : [halves[1], halves[0]];
}

function* walk<Each extends Item>(seeds: readonly Each[], users: Map<Variable, Each[]>, meter: Meter): Work<Each[]> {
  const row: Each[] = [];
  const reached = new Set<Each>();
  const crossed = new Set<Variable>();
  const reach = (item: Each): void => {
    if (!reached.has(item)) row.push(item);
    reached.add(item);
  };
  for (let next = 0, seed = 0; next < seeds.length; next++) {
    while (next === row.length) reach(seeds[seed++]);
    for (const variable of row[next].variables) {
      if (!crossed.has(variable)) users.get(variable)?.forEach(reach);
      crossed.add(variable);
    }
    if (meter.spend(16 * row[next].variables.length)) yield;
  }
  return row;
}
