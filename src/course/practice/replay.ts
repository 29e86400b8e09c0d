import type { Recording } from '../../explain/scene.ts';
import { formatLink } from '../../run/link.ts';
import { Run } from '../../run/run.ts';
import { DEFAULT_METHOD } from '../../run/setup.ts';
import { type Event, eventAt } from '../../trace/read.ts';
import type { Replay } from './exercise.ts';
import { Source } from './source.ts';

/** An exercise is about the start of a run, and the rest of that run may be long. */
const MOST_STEPS = 5000;

/** The first steps of the run, by the real solver. */
export async function eventsOf({ input, method }: Replay): Promise<Event[]> {
  const run = await Run.start(new Source({ text: input }).problem, { ...DEFAULT_METHOD, ...method }, { record: true });
  const { history } = run.recording as Recording;
  while (history.lastStep < MOST_STEPS && !run.advance(0));
  return Array.from({ length: Math.min(history.lastStep, MOST_STEPS) + 1 }, (_, step) => eventAt(history.log, step));
}

/** The fragment that opens an exercise in the workbench, at the step that it is about. */
export async function replayLink(replay: Replay): Promise<string> {
  const step = replay.opensAt ? (await eventsOf(replay)).findIndex(replay.opensAt) : 0;
  return formatLink({ ...DEFAULT_METHOD, ...replay.method, input: replay.input }, Math.max(step, 0));
}
