/** The `most` items of highest rank, in the order in which they came. */
export function highest<T>(items: readonly T[], most: number, rank: (item: T) => number): T[] {
  if (items.length <= most) return [...items];
  const ranks = Float64Array.from(items, rank);
  const least = most > 0 ? ranks.toSorted()[items.length - most] : Number.POSITIVE_INFINITY;
  let ties = most - ranks.reduce((above, each) => above + Number(each > least), 0);
  return items.filter((_, i) => ranks[i] > least || (ranks[i] === least && ties-- > 0));
}
