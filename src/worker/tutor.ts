import type { ExerciseId } from '../course/practice/catalogue.ts';
import type { Answer, Exercise, Grade, Question, Solution } from '../course/practice/exercise.ts';
import { makeExercise } from '../course/practice/make.ts';
import { replayLink } from '../course/practice/replay.ts';
import { Unsuitable } from '../course/practice/source.ts';
import type { Prose } from '../explain/text.ts';
import { Mortal } from './mortal.ts';

export type Posed = { readonly question: Question; readonly hintCount: number } | { readonly refusal: string };

export interface Revealed extends Solution {
  /** Opens the exercise in the workbench. */
  readonly link: string;
}

/** The practice page's worker. Hints and solutions stay here until they are asked for. */
export class Tutor extends Mortal {
  private last?: { readonly key: string; readonly exercise: Promise<Exercise> };

  async pose(id: ExerciseId): Promise<Posed> {
    try {
      const { question, hints } = await this.exercise(id);
      return { question, hintCount: hints.length };
    } catch (error) {
      if (error instanceof Unsuitable) return { refusal: error.message };
      throw error;
    }
  }

  async grade(id: ExerciseId, answer: Answer): Promise<Grade> {
    return (await this.exercise(id)).grade(answer);
  }

  async hints(id: ExerciseId, count: number): Promise<Prose[]> {
    return (await this.exercise(id)).hints.slice(0, count);
  }

  async reveal(id: ExerciseId): Promise<Revealed> {
    const { solution, replay } = await this.exercise(id);
    return { ...solution, link: await replayLink(replay) };
  }

  /** Every call names its exercise, so a new worker can take over at any time. */
  private exercise(id: ExerciseId): Promise<Exercise> {
    const key = JSON.stringify(id);
    if (this.last?.key !== key) this.last = { key, exercise: makeExercise(id) };
    return this.last.exercise;
  }
}
