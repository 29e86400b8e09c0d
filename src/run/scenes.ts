import { type Recording, Scene } from '../explain/scene.ts';
import { formatCount } from '../explain/text.ts';
import type { Run } from './run.ts';

/** A recorded run from step 0 on. The solver stays only a slice ahead, so the first steps of an endless run come at once. */
export function* scenesOf(run: Run, milliseconds: number): Generator<Scene> {
  const recording = run.recording as Recording;
  const { history } = recording;
  const deadline = performance.now() + milliseconds;
  const inTime = (): boolean => performance.now() < deadline;
  for (let scene = Scene.at(recording, 0); ; scene = scene.next()) {
    const { step } = scene;
    yield scene;
    while (step === history.lastStep && !run.verdict && !history.log.full && inTime()) run.advance(0);
    if (step === history.lastStep || !inTime()) return;
  }
}

/** Why `scenesOf` ended at this step, unless it is the run's own end. */
export function whyUnfinished({ recording, verdict }: Run, step: number): string | undefined {
  const { lastStep, log } = (recording as Recording).history;
  if (step === lastStep && verdict && !log.full) return undefined;
  const why = step === lastStep && log.full ? 'no more can be recorded' : 'the time is up';
  return `the trace stops after ${formatCount(step)} steps, because ${why}`;
}
