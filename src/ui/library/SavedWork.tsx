import { type FormEvent, type ReactElement, useState } from 'react';
import { LIMITS, nameOf, type SavedWork as Work } from '../../course/library/format.ts';
import { formatCount } from '../../explain/text.ts';
import { descriptorOf } from '../../solvers/registry.ts';
import { closeDialog, Modal } from '../parts/Modal.tsx';
import { changeItem, type Entry, exportItems, saveItem, useLibrary } from '../state/library.ts';
import { cursorOf, getState } from '../state/store.ts';
import { goTo } from '../state/time.ts';
import { currentSetup, replaceWork } from '../state/work.ts';
import { ImportButton, ItemRow, LessonRows, LibraryNotices, UnreadableRows } from './LibraryParts.tsx';

function open(work: Work): void {
  replaceWork(work.run, `“${nameOf(work)}”`);
  goTo(work.step);
  closeDialog();
}

/** Named work and the user's own lessons. Saving always adds, so nothing is overwritten. */
export default function SavedWork(): ReactElement {
  const entries = useLibrary((library) => library.entries);
  const works = entries.filter((entry): entry is Entry<Work> => entry.item.kind === 'work');
  const [name, setName] = useState('');
  const save = (event: FormEvent): void => {
    event.preventDefault();
    const named = name.trim() || new Date().toLocaleString();
    if (saveItem({ kind: 'work', name: named, run: currentSetup(), step: cursorOf(getState()) })) setName('');
  };
  return (
    <Modal title="Saved work">
      <div className="saved-work">
        <form className="share-row" onSubmit={save}>
          <input
            aria-label="Name for the current work"
            placeholder="A name for this problem, its settings and its step"
            maxLength={LIMITS.name}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <button type="submit" className="button primary">
            Save
          </button>
        </form>
        <LibraryNotices />
        <ul className="items">
          {works.toReversed().map((entry) => (
            <ItemRow key={entry.id} entry={entry}>
              <input
                className="item-name"
                aria-label="Name"
                maxLength={LIMITS.name}
                value={entry.item.name}
                onChange={({ target }) => changeItem(entry, (work) => ({ ...work, name: target.value }))}
              />
              <span className="help">
                {descriptorOf(entry.item.run.algorithm).title}, step {formatCount(entry.item.step)}
              </span>
              <button type="button" className="button" onClick={() => open(entry.item)}>
                Open
              </button>
            </ItemRow>
          ))}
        </ul>
        {entries.length > works.length && <h3>Your own lessons</h3>}
        <LessonRows />
        <UnreadableRows />
        <div className="bookmark-actions">
          <span className="help">
            All of this stays in this browser. Export it to keep it safe, or to take it elsewhere.
          </span>
          <ImportButton />
          <button
            type="button"
            className="button"
            disabled={entries.length === 0}
            onClick={() =>
              exportItems(
                entries.map(({ item }) => item),
                'everything',
              )
            }
          >
            Export all
          </button>
        </div>
      </div>
    </Modal>
  );
}
