import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LESSONS } from '../../src/course/lessons/catalogue.ts';
import { plainText } from '../../src/course/lessons/lesson.ts';
import { pageMarked, pagesMarked, pageToResume } from '../../src/course/lessons/progress.ts';
import { fileNameOf, LIMITS, readItems, writeItems } from '../../src/course/library/format.ts';
import {
  lessonFromLink,
  lessonLink,
  playable,
  withoutPage,
  withPage,
  withPageChanged,
  withPageMoved,
} from '../../src/course/library/own-lesson.ts';
import { readProgress } from '../../src/course/practice/progress.ts';
import { parseRoute } from '../../src/run/link.ts';
import { pack } from '../../src/run/packing.ts';
import { FIXTURES } from '../support/shared.ts';

const fixture = (name) => readFileSync(`${FIXTURES}/teaching/${name}`, 'utf8');
const FILE = fixture('library-v1.dilemma.json');
const [LESSON, WORK] = readItems(FILE);
const fromLink = (fragment) => lessonFromLink(parseRoute(fragment).params.z);

test('version 1 of the file, the link and the progress still read', () => {
  expect([LESSON, WORK]).toEqual(JSON.parse(FILE).items);
  expect(fromLink(fixture('lesson-link-v1.txt').trim())).toEqual(LESSON);
  const progress = readProgress(fixture('progress-v1.json'));
  const dpll = LESSONS.find(({ id }) => id === 'dpll');
  expect([pageToResume(progress, dpll), pagesMarked(progress, dpll, 'solved')]).toEqual([2, 1]);
  const missed = pageMarked(progress, dpll, dpll.pages[2], 'missed');
  expect(pagesMarked(pageMarked(missed, dpll, dpll.pages[2], 'solved'), dpll, 'solved')).toBe(1);
});

test('any name and note comes through a file and a link, and plays as plain text', () => {
  const marks = fc.constantFrom('<script>', '%', '_', '\\', '"', "'", '=', '&', '#', '[clause]', '\ud800', '😀', 'a');
  const text = fc.string({ unit: marks, minLength: 1, maxLength: 12 });
  const property = fc.property(text, text, (name, note) => {
    const lesson = withPageChanged({ ...LESSON, name }, 1, { note });
    expect(readItems(writeItems([lesson], 1))).toEqual([lesson]);
    expect(fromLink(lessonLink(lesson))).toEqual(lesson);
    expect(playable(lesson).pages[1].text).toEqual([[note]]);
    expect(fileNameOf(name)).toMatch(/^[a-z][a-z-]*\.dilemma\.json$/);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a question is asked one step before its page', () => {
  const [{ at, predict }] = playable(LESSON).pages;
  expect([at, predict.reveal, plainText(predict.text[1])]).toEqual([{ step: 11 }, { step: 12 }, 'A second paragraph.']);
});

test('pages keep their runs when they are added, moved and removed', () => {
  const longer = withPage(LESSON, { ...LESSON.runs[0] }, { ...LESSON.pages[1], title: 'Third' });
  const shape = ({ runs, pages }) => [runs.length, ...pages.map(({ title, run }) => `${title} ${runs[run].algorithm}`)];
  expect(shape(withPageMoved(longer, 2, 0))).toEqual([2, 'Third stalmarck', 'The merge stalmarck', 'A conflict cdcl']);
  expect(shape(withoutPage(LESSON, 0))).toEqual([1, 'A conflict cdcl']);
  expect(withPageMoved(longer, 0, -1)).toBe(longer);
});

test.each([
  ['cut short', FILE.slice(0, 300), /cut short/],
  ['some other JSON', '[1, 2]', /not a lesson or saved work/],
  ['null', 'null', /not a lesson or saved work/],
  ['newer', FILE.replace('"version": 1', '"version": 2'), /newer version.*2/],
  ['a negative step', FILE.replace('"step": 12', '"step": -1'), /damaged \(items\.0\.pages\.0\.step/],
  ['a missing run', FILE.replace('"run": 1', '"run": 2'), /names a run that is not there/],
  ['an unknown algorithm', FILE.replace('"cdcl"', '"oracle"'), /cannot run it.*oracle/],
  ['an unknown setting', FILE.replace('"phase"', '"moon"'), /cannot run it.*moon/],
  ['a long note', writeItems([withPageChanged(LESSON, 0, { note: 'x'.repeat(5001) })]), /note is longer than 5000/],
  ['many pages', writeItems([{ ...LESSON, pages: Array(201).fill(LESSON.pages[0]) }]), /more than 200/],
  ['oversized', ' '.repeat(LIMITS.bytes + 1), /larger than 20 MB/],
])('a file that is %s is refused with the reason', (_, text, reason) => {
  expect(() => readItems(text)).toThrow(reason);
});

test('a link that is cut short, or holds something else, is refused', () => {
  expect(() => fromLink(lessonLink(LESSON).slice(0, -30))).toThrow(/cut short/);
  expect(() => lessonFromLink(pack(writeItems([WORK])))).toThrow(/holds no lesson/);
});
