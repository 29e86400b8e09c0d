import { createHash } from 'node:crypto';
import { eventsOf } from './runs.ts';

/** A run's length and digest after a title, and then its first steps. */
export function goldenText(title, run, linesKept) {
  const lines = eventsOf(run).map((event) => Object.values(event).map(String).join(' ').trim());
  const digest = createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 16);
  return [`${title}${lines.length - 1} steps, digest ${digest}`, ...lines.slice(0, linesKept)].join('\n');
}
