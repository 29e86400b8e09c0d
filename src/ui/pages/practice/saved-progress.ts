import type { ExerciseId } from '../../../course/practice/catalogue.ts';
import { cleared, type Mark, marked } from '../../../course/practice/progress.ts';
import { keepProgress } from '../../state/kept-progress.ts';

export const { useProgress, synchronise } = keepProgress('dilemma.practice');

export const mark = (id: ExerciseId, what: Exclude<Mark, 'unaided'>): void =>
  synchronise((progress) => marked(progress, id, what));

export const clearProgress = (): void => synchronise(cleared);
