import type { Random } from '../random.ts';

/** `count` different numbers below `bound`, in random order: a Fisher–Yates shuffle that stores only what it moved. */
export function sample(random: Random, count: number, bound: number): number[] {
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, place) => {
    const source = place + random.below(bound - place);
    const drawn = moved.get(source) ?? source;
    moved.set(source, moved.get(place) ?? place);
    return drawn;
  });
}
