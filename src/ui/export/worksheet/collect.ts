import { type ExerciseId, KINDS } from '../../../course/practice/catalogue.ts';
import type { Question, Solution } from '../../../course/practice/exercise.ts';
import { candidatesFor, type SheetPlan } from '../../../course/practice/worksheet.ts';
import { counted } from '../../../explain/text.ts';
import type { Tutor } from '../../../worker/tutor.ts';

export interface SheetExercise {
  readonly id: ExerciseId;
  readonly question: Question;
  readonly solution: Solution;
}

export interface Exercises {
  readonly plan: SheetPlan;
  readonly exercises: readonly SheetExercise[];
  /** Why there are fewer than were asked for. */
  readonly shortfalls: readonly string[];
}

/** The exercises of a plan, in the catalogue's order, no two alike. */
export async function collect(plan: SheetPlan, tutor: Pick<Tutor, 'pose' | 'reveal'>): Promise<Exercises> {
  const exercises: SheetExercise[] = [];
  const shortfalls: string[] = [];
  for (const { id: kind, title } of KINDS.filter(({ id }) => plan.kinds.includes(id))) {
    const seen = new Set<string>();
    let refusal: string | undefined;
    for (const id of candidatesFor(kind, plan)) {
      const posed = await tutor.pose(id);
      if ('refusal' in posed) refusal = posed.refusal;
      else if (seen.size < seen.add(JSON.stringify(posed.question)).size)
        exercises.push({ id, question: posed.question, solution: await tutor.reveal(id) });
      if (seen.size === plan.each || refusal) break;
    }
    if (seen.size === 0) shortfalls.push(`“${title}” is left out. ${refusal}`);
    else if (seen.size < plan.each) shortfalls.push(`“${title}” has only ${counted(seen.size, 'exercise')}.`);
  }
  return { plan, exercises, shortfalls };
}
