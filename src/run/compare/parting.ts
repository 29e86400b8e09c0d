/** The first step at which two runs on one problem do something different. */
import { narrate } from '../../explain/frame.ts';
import { type Recording, Scene } from '../../explain/scene.ts';
import type { Narration } from '../../explain/text.ts';
import type { Problem } from '../../logic/problem.ts';
import { eventAt } from '../../trace/read.ts';
import { Run } from '../run.ts';
import type { Method } from '../setup.ts';

const MOST_STEPS_COMPARED = 1_000_000;

export type Parting =
  | { readonly step: number; readonly narrations: readonly Narration[] }
  /** They agree on so many steps: on all, or on all that were compared. */
  | { readonly agreed: number; readonly toTheEnd: boolean };

/** What a step does, without why: two runs that give one literal a value for different reasons still agree. */
function deedAt({ history, instance }: Recording, step: number): string {
  const event = eventAt(history.log, step);
  const keys = (literals: ArrayLike<number>): string[] => Array.from(literals, (each) => instance.names.key(each));
  return JSON.stringify([
    event.kind,
    'literal' in event && keys([event.literal]),
    'fact' in event && keys(event.fact ?? []).sort(),
    'facts' in event && keys(event.facts),
    'literals' in event && keys(event.literals).sort(),
    'opening' in event && event.opening,
    'level' in event && event.level,
    'topic' in event && event.topic,
    'verdict' in event && event.verdict,
  ]);
}

function reaches(run: Run, step: number): boolean {
  const { history } = run.recording as Recording;
  while (history.lastStep < step && !run.verdict && !history.log.full) run.advance(0);
  return history.lastStep >= step;
}

export async function partingOf(problem: Problem, methods: readonly Method[]): Promise<Parting> {
  const options = { record: true, maxSteps: MOST_STEPS_COMPARED };
  const runs = await Promise.all(methods.map((method) => Run.start(problem, method, options)));
  const [left, right] = runs.map(({ recording }) => recording as Recording);
  let step = 1;
  for (; runs.every((run) => reaches(run, step)); step++) {
    if (deedAt(left, step) !== deedAt(right, step))
      return { step, narrations: [left, right].map((recording) => narrate(Scene.at(recording, step))) };
  }
  return { agreed: step - 1, toTheEnd: eventAt(left.history.log, step - 1).kind === 'finish' };
}
