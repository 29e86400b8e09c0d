import { formatRoute, MAX_LINK_LENGTH } from '../../run/link.ts';
import { pack, unpack } from '../../run/packing.ts';
import { isSameSetup } from '../../run/same-setup.ts';
import type { Setup } from '../../run/setup.ts';
import { SetupError } from '../../solvers/settings.ts';
import type { Lesson, Page, Text } from '../lessons/lesson.ts';
import { hash } from '../practice/catalogue.ts';
import { type Bookmark, nameOf, type OwnLesson, readItems, writeItems } from './format.ts';

export const newLesson = (name: string): OwnLesson => ({ kind: 'lesson', name, runs: [], pages: [] });

/** Pages on one run share it, so a large problem is stored once. */
export function withPage(lesson: OwnLesson, setup: Setup, page: Omit<Bookmark, 'run'>): OwnLesson {
  const known = lesson.runs.findIndex((run) => isSameSetup(run, setup));
  const runs = known < 0 ? [...lesson.runs, setup] : lesson.runs;
  return { ...lesson, runs, pages: [...lesson.pages, { ...page, run: known < 0 ? runs.length - 1 : known }] };
}

export const withoutPage = (lesson: OwnLesson, index: number): OwnLesson =>
  lesson.pages
    .toSpliced(index, 1)
    .reduce((kept, page) => withPage(kept, lesson.runs[page.run], page), newLesson(lesson.name));

export const withPageChanged = (lesson: OwnLesson, index: number, change: Partial<Bookmark>): OwnLesson => ({
  ...lesson,
  pages: lesson.pages.map((page, i) => (i === index ? { ...page, ...change } : page)),
});

export function withPageMoved(lesson: OwnLesson, from: number, to: number): OwnLesson {
  const { pages } = lesson;
  return pages[from] && pages[to]
    ? { ...lesson, pages: pages.toSpliced(from, 1).toSpliced(to, 0, pages[from]) }
    : lesson;
}

/** A note has no markup: a blank line starts a paragraph, and all else is text. */
const paragraphsOf = (note: string): Text[] =>
  note
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim() !== '')
    .map((paragraph) => [paragraph]);

function pageOf({ title, step, views, question, note }: Bookmark, setup: Setup): Page {
  const page = { title: title.trim() || 'Untitled page', setup, views };
  if (question.trim() === '') return { ...page, at: { step }, text: paragraphsOf(note) };
  const predict = { question: [question], answers: [], reveal: { step }, text: paragraphsOf(note) };
  return { ...page, at: { step: Math.max(step - 1, 0) }, text: [], predict };
}

export const playable = (lesson: OwnLesson): Lesson => ({
  id: `own-${hash(lesson.name).toString(36)}`,
  title: nameOf(lesson),
  sources: [],
  pages: lesson.pages.map((page) => pageOf(page, lesson.runs[page.run])),
});

/** The room that a link needs for its page's number. */
const PAGE_FIELD = 10;

/** The fragment that carries the whole lesson, or undefined if that would be too long. */
export function lessonLink(lesson: OwnLesson): string | undefined {
  const fragment = formatRoute({ page: 'lessons', params: { z: pack(writeItems([lesson])) } });
  return fragment.length + PAGE_FIELD <= MAX_LINK_LENGTH ? fragment : undefined;
}

/** Reads a link's `z`. It throws as `readItems` does. */
export function lessonFromLink(packed: string): OwnLesson {
  const [item] = readItems(unpack(packed));
  if (item?.kind !== 'lesson') throw new SetupError('it holds no lesson');
  return item;
}
