import { type Mark, merged, type Progress } from '../practice/progress.ts';
import type { Lesson, Page } from './lesson.ts';

/** A page is known by its title, so that progress outlasts a change in the order of pages. */
const keyOf = (lesson: Lesson, page: Page): string => `${lesson.id} ${page.title}`;

export const marksOf = ({ exercises }: Progress, lesson: Lesson, page: Page): readonly Mark[] =>
  exercises[keyOf(lesson, page)] ?? [];

/** A page is `shown` once all of it was. Its prediction is `solved` or `missed` by the first answer ever given. */
export function pageMarked(
  progress: Progress,
  lesson: Lesson,
  page: Page,
  mark: 'shown' | 'solved' | 'missed',
): Progress {
  if (mark !== 'shown' && marksOf(progress, lesson, page).length > 0) return progress;
  return merged(progress, { ...progress, exercises: { [keyOf(lesson, page)]: [mark] } });
}

export const pagesMarked = (progress: Progress, lesson: Lesson, mark: Mark): number =>
  lesson.pages.filter((page) => marksOf(progress, lesson, page).includes(mark)).length;

/** The index of the first page not yet shown, or 0 when all were. */
export const pageToResume = (progress: Progress, lesson: Lesson): number =>
  Math.max(
    lesson.pages.findIndex((page) => !marksOf(progress, lesson, page).includes('shown')),
    0,
  );
