/** The `most` items of highest rank, in the order in which they came. Among equals the earlier stay. */
export function highest<T>(items: ArrayLike<T>, most: number, rank: (item: T) => number): T[] {
  if (items.length <= most) return Array.from(items);
  const ranks = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) ranks[i] = rank(items[i]);
  const top = largest(ranks, most);
  let ties = top.lastIndexOf(top[0]) + 1;
  const kept: T[] = [];
  for (let i = 0; i < items.length && most > 0; i++) {
    if (ranks[i] > top[0] || (ranks[i] === top[0] && ties-- > 0)) kept.push(items[i]);
  }
  return kept;
}

/** Rising. The values are met in scattered order, so that few have to be inserted even where they rise or fall. */
function largest(values: Float64Array, count: number): Float64Array {
  const top = new Float64Array(count).fill(Number.NEGATIVE_INFINITY);
  const stride = Math.ceil(Math.sqrt(values.length));
  for (let first = stride - 1; first >= 0; first--) {
    for (let i = first; i < values.length; i += stride) {
      if (!(values[i] > top[0])) continue;
      let place = 0;
      for (; place + 1 < count && top[place + 1] < values[i]; place++) top[place] = top[place + 1];
      top[place] = values[i];
    }
  }
  return top;
}
