import type { FormEvent, ReactElement } from 'react';
import { create } from 'zustand';
import { LIMITS, nameOf, type OwnLesson } from '../../course/library/format.ts';
import { newLesson, withPage } from '../../course/library/own-lesson.ts';
import { counted, formatCount } from '../../explain/text.ts';
import { changeItem, saveItem } from '../state/library.ts';
import { cursorOf, getState, useStore } from '../state/store.ts';
import { currentSetup } from '../state/work.ts';
import { BookmarkFields, type Fields } from './BookmarkFields.tsx';
import { editorLink, LibraryNotices, useOwnLessons } from './LibraryParts.tsx';

const NEW = 'new';
const BLANK: Fields = { title: '', question: '', note: '' };

/** It outlives the panel, so that a stray click loses no note. */
const useDraft = create<Fields & { lesson?: string; name: string }>(() => ({ ...BLANK, name: '' }));

/** Adds the step on show to one of the user's own lessons. */
export default function BookmarkPanel(): ReactElement {
  const draft = useDraft();
  const lessons = useOwnLessons();
  const step = useStore(cursorOf);
  const isRunnable = useStore(({ inSync, refusal }) => inSync && !refusal);
  const entry = draft.lesson === NEW ? undefined : (lessons.find(({ id }) => id === draft.lesson) ?? lessons.at(-1));
  const pages = entry?.item.pages.length ?? 0;
  const defaultTitle = `Step ${formatCount(step)}`;
  const add = (event: FormEvent): void => {
    event.preventDefault();
    const { tabs, viewOptions } = getState();
    const views = [
      viewOptions.maximised ?? tabs.picture ?? 'picture',
      tabs.constraints ?? 'constraints',
      tabs.state ?? 'state',
    ];
    const page = { title: draft.title || defaultTitle, step, views, question: draft.question, note: draft.note };
    const added = (lesson: OwnLesson): OwnLesson => withPage(lesson, currentSetup(), page);
    const id = entry ? changeItem(entry, added) : saveItem(added(newLesson(draft.name || 'My lesson')));
    if (id) useDraft.setState({ ...BLANK, name: '', lesson: id });
  };
  return (
    <form className="share" onSubmit={add}>
      <p className="help">Step {formatCount(step)}, with the views on show, becomes a page of your own lesson.</p>
      <label className="labelled">
        <span>Lesson</span>
        <select value={entry?.id ?? NEW} onChange={({ target }) => useDraft.setState({ lesson: target.value })}>
          {lessons.map(({ id, item }) => (
            <option key={id} value={id}>
              {nameOf(item)}
            </option>
          ))}
          <option value={NEW}>A new lesson</option>
        </select>
      </label>
      {!entry && (
        <label className="labelled">
          <span>Its name</span>
          <input
            placeholder="My lesson"
            maxLength={LIMITS.name}
            value={draft.name}
            onChange={({ target }) => useDraft.setState({ name: target.value })}
          />
        </label>
      )}
      <BookmarkFields fields={draft} defaultTitle={defaultTitle} onChange={useDraft.setState} />
      <div className="bookmark-actions">
        <span aria-live="polite">
          {entry && <a href={editorLink(entry.id)}>Edit and share its {counted(pages, 'page')}</a>}
        </span>
        <button type="submit" className="button primary" disabled={!isRunnable || pages >= LIMITS.pages}>
          Add page
        </button>
      </div>
      {!isRunnable && <p className="help">The input has no run to bookmark.</p>}
      {pages >= LIMITS.pages && <p className="help">A lesson has at most {LIMITS.pages} pages.</p>}
      <LibraryNotices />
    </form>
  );
}
