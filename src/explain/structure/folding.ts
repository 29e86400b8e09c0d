import { type Part, type Parts, sizeOf } from './parts.ts';

/** One variable, or several folded into one. Its first place is its name. */
export interface Item extends Part {
  /** A folded part can be looked into; a folded cut has no inside. */
  readonly kind: 'variable' | 'part' | 'cut';
}

/** A part as it is drawn. With no sides, its items are all of it, and they cut nothing. */
export interface Region extends Part {
  /** 1 for the outermost cut, 2 for the cuts of its sides, and so on. */
  readonly nesting: number;
  items: readonly Item[];
  sides: readonly Region[];
}

/** How many clauses join two items. */
export interface Link {
  readonly ends: readonly [number, number];
  readonly clauses: number;
}

/** What a region may cost to draw, in units of one variable. */
const FOLD_COST = 4;
const MOST_NAMED_IN_A_CUT = 20;

const named = ({ from, to }: Part): Item[] =>
  Array.from({ length: to - from }, (_, i) => ({ kind: 'variable', from: from + i, to: from + i + 1 }));

/** A small part costs less to draw than to fold, so it is never left folded. */
const foldedCost = (part: Part): number => Math.min(sizeOf(part), FOLD_COST);

/** Opens parts from the outside in, while there is room. The step plays no part, so nothing moves. */
export function fold(parts: Parts, top: Part, nesting: number, room: number): Region {
  const closed = (part: Part, at: number): Region => ({
    ...part,
    nesting: at,
    items: [{ ...part, kind: 'part' }],
    sides: [],
  });
  const root = closed(top, nesting);
  let left = room - foldedCost(root);
  for (const pending = [root]; pending.length > 0; ) {
    const region = pending.sort((a, b) => b.nesting - a.nesting || sizeOf(a) - sizeOf(b)).pop() as Region;
    const { cut, sides } = parts.split(region);
    const rest = sides.reduce((sum, side) => sum + foldedCost(side), 0) - foldedCost(region);
    const names = sizeOf(cut) <= FOLD_COST || (sizeOf(cut) <= MOST_NAMED_IN_A_CUT && sizeOf(cut) + rest <= left);
    // In a problem too large to name all of, names go to small cuts, and the room saved shows more of the nesting.
    const isNamed = names && (sizeOf(top) <= room || sizeOf(cut) <= room / 4);
    const cost = rest + (isNamed ? sizeOf(cut) : FOLD_COST);
    if (cost > left && sizeOf(top) > room) continue;
    left -= cost;
    region.items = isNamed ? named(cut) : [{ ...cut, kind: 'cut' }];
    region.sides = sides.map((side) => closed(side, region.nesting + Number(sizeOf(cut) > 0)));
    pending.push(...region.sides);
  }
  return root;
}

export const itemsOf = ({ items, sides }: Region): Item[] => [...items, ...sides.flatMap(itemsOf)];

/** By the items' indices, the strongest first. Clauses that lead out of the top region count only for what they join inside it. */
export function linksBetween(parts: Parts, items: readonly Item[]): Link[] {
  const { count, starts, literals } = parts.clauses;
  const itemAt = new Int32Array(parts.variables.length).fill(-1);
  for (const [index, { from, to }] of items.entries()) itemAt.fill(index, from, to);
  const counts = new Int32Array(items.length ** 2);
  const met: number[] = [];
  for (let clause = 0; clause < count; clause++) {
    met.length = 0;
    for (let k = starts[clause]; k < starts[clause + 1]; k++) {
      const item = itemAt[parts.placeOf(literals[k])];
      if (item < 0 || met.includes(item)) continue;
      for (const other of met) counts[Math.min(item, other) * items.length + Math.max(item, other)]++;
      met.push(item);
    }
  }
  const links = Array.from(
    counts,
    (clauses, at): Link => ({ ends: [Math.floor(at / items.length), at % items.length], clauses }),
  );
  return links.filter(({ clauses }) => clauses > 0).sort((a, b) => b.clauses - a.clauses);
}
