import { Random } from '../../logic/random.ts';
import { Unreadable } from './answers/scanner.ts';
import { type ExerciseId, hash, KINDS, type KindId } from './catalogue.ts';
import type { Answer, Exercise, Grade } from './exercise.ts';
import type { Candidate, Kind } from './kind.ts';
import { eliminate } from './kinds/eliminate.ts';
import { intersect } from './kinds/intersect.ts';
import { learn } from './kinds/learn.ts';
import { propagate } from './kinds/propagate.ts';
import { refute } from './kinds/refute.ts';
import { rule } from './kinds/rule.ts';
import { triplets } from './kinds/triplets.ts';
import { Source, Unsuitable } from './source.ts';

const BY_ID: Readonly<Record<KindId, Kind>> = { triplets, rule, intersect, refute, propagate, learn, eliminate };
const TRIES = { invented: 3000, own: 100 };
/** On the student's own problem the best of all would be the same for every seed, so it is the best of a few. */
const OWN_CANDIDATES = 5;

/** The exercise that an id names. Throws Unsuitable, worded for the student, where their own problem gives none. */
export async function makeExercise({ kind: id, level, seed, input }: ExerciseId): Promise<Exercise> {
  const kind = BY_ID[id];
  const random = new Random(hash(`${id} ${level} ${seed}`));
  const own = input === undefined ? undefined : new Source({ text: input });
  const ownTries = KINDS.some((each) => each.id === id && each.onePerFormula) ? 1 : TRIES.own;
  let best: Candidate | undefined;
  let candidates = 0;
  for (let tries = own ? ownTries : TRIES.invented; tries > 0 && best?.misfit !== 0; tries--) {
    const candidate = await kind.pose(own ?? new Source(kind.invent(random, level)), random, level);
    if (!candidate) continue;
    if (!best || candidate.misfit < best.misfit) best = candidate;
    if (own && ++candidates === OWN_CANDIDATES) break;
  }
  if (!best) throw new Unsuitable(kind.needs);
  const exercise = best.build();
  return { ...exercise, grade: (answer) => gradeOrRefuse(exercise, answer) };
}

function gradeOrRefuse({ question, grade }: Exercise, answer: Answer): Grade {
  const blank = question.fields.findIndex((_, field) => !answer[field]?.trim());
  if (blank >= 0) return { result: 'unread', reason: [`“${question.fields[blank].label}” is empty.`], field: blank };
  try {
    return grade(answer);
  } catch (error) {
    if (error instanceof Unreadable) return { result: 'unread', reason: [error.message], field: error.field };
    throw error;
  }
}
