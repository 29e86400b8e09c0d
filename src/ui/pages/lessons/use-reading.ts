import { useEffect, useMemo, useState } from 'react';
import type { Answer, Lesson, Page } from '../../../course/lessons/lesson.ts';
import { pageMarked } from '../../../course/lessons/progress.ts';
import { synchronise } from './saved-progress.ts';
import { type Staging, useScene } from './use-scene.ts';

/** One page of a lesson as it is being read. */
export interface Reading extends Staging {
  readonly page: Page;
  readonly views: Page['views'];
  /** The prediction is still open. */
  readonly isAsking: boolean;
  /** The answers given to it so far. */
  readonly given: readonly Answer[];
  readonly answer: (answer: Answer) => void;
  readonly setRevealed: (isRevealed: boolean) => void;
}

export function useReading(lesson: Lesson, index: number): Reading {
  const page = lesson.pages[index];
  const fresh = { page, given: [] as readonly Answer[], isRevealed: false };
  const [kept, keep] = useState(fresh);
  // Every visit asks afresh.
  if (kept.page !== page) keep(fresh);
  const { given, isRevealed } = kept.page === page ? kept : fresh;
  const isAsking = page.predict !== undefined && !isRevealed;
  const scene = useMemo(() => {
    const { setup, at, views, predict } = page;
    if (!predict || isAsking) return { setup, at, views, isVeiled: isAsking };
    return { setup, at: predict.reveal, views: predict.views ?? views, isVeiled: false };
  }, [page, isAsking]);
  useEffect(() => {
    if (!isAsking) synchronise((progress) => pageMarked(progress, lesson, page, 'shown'));
  }, [lesson, page, isAsking]);
  return {
    ...useScene(scene),
    page,
    views: scene.views,
    isAsking,
    given,
    answer: (answer) => {
      synchronise((progress) => pageMarked(progress, lesson, page, answer.objection ? 'missed' : 'solved'));
      keep({ page, given: [...given, answer], isRevealed: !answer.objection });
    },
    setRevealed: (next) => keep({ page, given: next ? given : [], isRevealed: next }),
  };
}
