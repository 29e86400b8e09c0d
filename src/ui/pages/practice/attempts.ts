import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { ExerciseId } from '../../../course/practice/catalogue.ts';
import type { Answer, Figure, Grade } from '../../../course/practice/exercise.ts';
import { keyOf } from '../../../course/practice/progress.ts';
import type { Prose } from '../../../explain/text.ts';
import type { Posed, Revealed, Tutor } from '../../../worker/tutor.ts';
import { Connection } from '../../state/connection.ts';
import { mark } from './saved-progress.ts';

/** The student's work on one exercise. It lasts as long as the tab, so Back from the workbench finds it as it was. */
export interface Attempt {
  readonly posed?: Posed;
  readonly answer: Answer;
  /** Of the answer as it was last checked. */
  readonly grade?: Grade;
  readonly figures?: readonly Figure[];
  readonly hints: readonly Prose[];
  readonly solution?: Revealed;
  readonly failure?: string;
}

const FRESH: Attempt = { answer: [], hints: [] };

const useAttempts = create<Readonly<Record<string, Attempt>>>(() => ({}));
const attemptAt = (id: ExerciseId): Attempt => useAttempts.getState()[keyOf(id)] ?? FRESH;

export const useAttempt = (id: ExerciseId): Attempt => useAttempts((attempts) => attempts[keyOf(id)] ?? FRESH);

const update = (id: ExerciseId, change: Partial<Attempt>): void =>
  useAttempts.setState({ [keyOf(id)]: { ...attemptAt(id), ...change } });

let connection: Connection<Tutor> | undefined;

/** Asks the worker, and applies the change that its answer makes. A lost worker is replaced at the next call. */
async function consult(id: ExerciseId, action: (tutor: Remote<Tutor>) => Promise<Partial<Attempt>>): Promise<void> {
  if (!connection || connection.lost) {
    const worker = new Worker(new URL('../../../worker/tutoring.ts', import.meta.url), { type: 'module' });
    connection = new Connection<Tutor>(worker, () => {});
  }
  try {
    update(id, { ...(await connection.call(action)), failure: undefined });
  } catch (error) {
    update(id, { failure: (error as Error).message || 'its worker stopped, or could not be loaded' });
  }
}

export function pose(id: ExerciseId): void {
  if (!attemptAt(id).posed) consult(id, async (tutor) => ({ posed: await tutor.pose(id) }));
}

export function write(id: ExerciseId, field: number, text: string): void {
  update(id, { answer: Object.assign([...attemptAt(id).answer], { [field]: text }) });
}

export function check(id: ExerciseId): Promise<void> {
  return consult(id, async (tutor) => {
    const grade = await tutor.grade(id, attemptAt(id).answer);
    if (grade.result === 'wrong') mark(id, 'missed');
    if (grade.result !== 'right') return { grade, figures: grade.figures };
    mark(id, 'solved');
    const solution = await tutor.reveal(id);
    return { grade, solution, figures: grade.figures ?? solution.figures };
  });
}

/** Where each key is a move. */
export function play(id: ExerciseId, moves: string): void {
  write(id, 0, moves);
  if (moves.trim() === '') update(id, { grade: undefined, figures: undefined });
  else check(id);
}

export function askForHint(id: ExerciseId): Promise<void> {
  return consult(id, async (tutor) => {
    const hints = await tutor.hints(id, attemptAt(id).hints.length + 1);
    mark(id, 'hinted');
    return { hints };
  });
}

export function giveUp(id: ExerciseId): Promise<void> {
  return consult(id, async (tutor) => {
    const solution = await tutor.reveal(id);
    mark(id, 'shown');
    return { solution, grade: undefined, figures: solution.figures };
  });
}
