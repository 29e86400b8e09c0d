import { Tooltip } from 'radix-ui';
import { type ReactElement, useMemo } from 'react';
import { LESSONS } from '../../../course/lessons/catalogue.ts';
import type { OwnLesson } from '../../../course/library/format.ts';
import { lessonFromLink, playable } from '../../../course/library/own-lesson.ts';
import { LibraryNotices, useOwnLessons } from '../../library/LibraryParts.tsx';
import { findItem, saveItem } from '../../state/library.ts';
import { linkTo, useRoute } from '../../state/route.ts';
import { Trouble } from '../parts/Trouble.tsx';
import { Contents } from './Contents.tsx';
import { LessonEditor } from './LessonEditor.tsx';
import { LessonView } from './LessonView.tsx';
import { useProgress } from './saved-progress.ts';

function fromLink(packed: string): OwnLesson | string {
  try {
    return lessonFromLink(packed);
  } catch (error) {
    return `The lesson in this link cannot be opened: ${(error as Error).message}. Your own work is unchanged.`;
  }
}

/** What the route asks for, or why that cannot be shown. */
function useContent(): ReactElement | string {
  const { lesson: id, own, edit, z } = useRoute((route) => route.params);
  const entry = useOwnLessons().find((each) => each.id === (edit ?? own));
  const shared = useMemo(() => (z === undefined ? undefined : fromLink(z)), [z]);
  const item = typeof shared === 'object' ? shared : entry?.item;
  const played = useMemo(() => item && playable(item), [item]);
  if (typeof shared === 'string') return shared;
  if (id !== undefined) {
    const lesson = LESSONS.find((each) => each.id === id);
    return lesson ? <LessonView lesson={lesson} /> : `This version of Dilemma has no lesson “${id.slice(0, 40)}”.`;
  }
  if (entry && edit !== undefined) return <LessonEditor entry={entry} />;
  if (!item || !played) {
    if ((edit ?? own) === undefined) return <Contents />;
    return 'This lesson is not on this device: it was deleted, or was made elsewhere. Share a lesson by the link in its editor.';
  }
  if (played.pages.length === 0) return 'This lesson has no pages.';
  const keptAs = entry?.id ?? findItem(item)?.id;
  const action = keptAs ? (
    <a className="button" href={linkTo({ edit: keptAs })}>
      Edit
    </a>
  ) : (
    <button type="button" className="button" onClick={() => saveItem(item)}>
      Keep a copy
    </button>
  );
  return <LessonView lesson={played} action={action} />;
}

export default function LessonsPage(): ReactElement {
  const content = useContent();
  const trouble = useProgress((store) => store.trouble);
  return (
    <Tooltip.Provider delayDuration={150}>
      <Trouble>{typeof content === 'string' && content}</Trouble>
      <Trouble>{trouble}</Trouble>
      <LibraryNotices />
      {typeof content === 'string' ? <Contents /> : content}
    </Tooltip.Provider>
  );
}
