import type { Link } from './folding.ts';

/**
 * The links that are always drawn: all of a sparse graph's. A dense one keeps a strongest spanning forest, so that
 * nothing looks independent that is not, and then its strongest other links while there is room.
 */
export function linksDrawn(itemCount: number, links: readonly Link[]): ReadonlySet<Link> {
  if (links.length <= Math.min(Math.max(2.5 * itemCount, 24), 64)) return new Set(links);
  const drawn = new Set<Link>();
  let components = Array.from({ length: itemCount }, (_, item) => item);
  for (const link of links) {
    const [a, b] = link.ends.map((end) => components[end]);
    if (a === b) continue;
    components = components.map((each) => (each === a ? b : each));
    drawn.add(link);
  }
  for (const link of links) if (drawn.size < Math.min(itemCount, 24)) drawn.add(link);
  return drawn;
}
