import type { Rect } from '../../parts/camera.ts';

/** How far an edge may bow to one side, tried in this order. */
const BOWS = [0, 24, -24, 48, -48, 76, -76, 110, -110];
const SAMPLES = 24;
const CLEARANCE = 3;

const middleOf = ({ x, y, width, height }: Rect): [number, number] => [x + width / 2, y + height / 2];

/** The straightest curve between two nodes among those that pass behind the fewest others, and stay in the picture. */
export function edgePath(from: Rect, to: Rect, nodes: readonly Rect[], bounds: Rect): string {
  const [[x1, y1], [x2, y2]] = [middleOf(from), middleOf(to)];
  const length = Math.hypot(x2 - x1, y2 - y1);
  const others = nodes.filter((node) => node !== from && node !== to);
  let best = { path: '', faults: Infinity };
  for (const bow of BOWS) {
    const [cx, cy] = [(x1 + x2) / 2 + (bow * (y1 - y2)) / length, (y1 + y2) / 2 + (bow * (x2 - x1)) / length];
    let faults = 0;
    for (let t = 1 / SAMPLES; t < 1; t += 1 / SAMPLES) {
      const along = (a: number, c: number, b: number): number => (1 - t) ** 2 * a + 2 * t * (1 - t) * c + t ** 2 * b;
      const [x, y] = [along(x1, cx, x2), along(y1, cy, y2)];
      const covers = (rect: Rect): boolean =>
        Math.abs(x - rect.x - rect.width / 2) < rect.width / 2 + CLEARANCE &&
        Math.abs(y - rect.y - rect.height / 2) < rect.height / 2 + CLEARANCE;
      if (others.some(covers) || !covers(bounds)) faults++;
    }
    if (faults < best.faults) best = { path: `M${x1} ${y1}Q${cx} ${cy} ${x2} ${y2}`, faults };
    if (faults === 0) break;
  }
  return best.path;
}
