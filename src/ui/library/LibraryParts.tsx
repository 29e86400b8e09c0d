import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { FILE_ENDING, nameOf, type OwnLesson } from '../../course/library/format.ts';
import { counted } from '../../explain/text.ts';
import { formatRoute } from '../../run/link.ts';
import { download } from '../parts/download.ts';
import { type Entry, exportItems, importFile, removeItem, report, useLibrary } from '../state/library.ts';
import './library.css';

export const editorLink = (id: string): string => formatRoute({ page: 'lessons', params: { edit: id } });

export const useOwnLessons = (): Entry<OwnLesson>[] =>
  useLibrary(({ entries }) => entries).filter((entry): entry is Entry<OwnLesson> => entry.item.kind === 'lesson');

/** What could not be stored, and what became of the last thing done. */
export function LibraryNotices(): ReactElement {
  const { entries, report: latest } = useLibrary();
  const unsaved = entries.filter(({ isUnsaved }) => isUnsaved).map(({ item }) => item);
  return (
    <>
      {unsaved.length > 0 && (
        <div className="notice error" role="alert">
          <span>
            This browser’s storage is full or blocked, so only this tab has{' '}
            {unsaved.map((item) => `“${nameOf(item)}”`).join(', ')}.
          </span>
          <button type="button" className="button" onClick={() => exportItems(unsaved)}>
            Export now
          </button>
        </div>
      )}
      {latest && (
        <div className={`notice ${latest.tone}`} role="alert">
          <span>{latest.text}</span>
          {latest.undo && (
            <button type="button" className="button" onClick={latest.undo}>
              Undo
            </button>
          )}
          <button type="button" className="quiet" aria-label="Dismiss" onClick={() => report()}>
            <X size={16} />
          </button>
        </div>
      )}
    </>
  );
}

export function ImportButton(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => picker.current?.click()}>
        Import a file
      </button>
      <input
        type="file"
        accept=".json,application/json"
        hidden
        ref={picker}
        onChange={({ target }) => {
          if (target.files?.[0]) importFile(target.files[0]);
          target.value = '';
        }}
      />
    </>
  );
}

/** `children` name the item and open it. */
export function ItemRow({ entry, children }: { entry: Entry; children: ReactNode }): ReactElement {
  return (
    <li aria-label={nameOf(entry.item)}>
      {children}
      <button type="button" className="button" onClick={() => exportItems([entry.item])}>
        Export
      </button>
      <button type="button" className="button" onClick={() => removeItem(entry)}>
        Delete
      </button>
    </li>
  );
}

export function LessonRows(): ReactElement {
  return (
    <ul className="items">
      {useOwnLessons().map((entry) => (
        <ItemRow key={entry.id} entry={entry}>
          <a className="item-name" href={formatRoute({ page: 'lessons', params: { own: entry.id } })}>
            {nameOf(entry.item)}
          </a>
          <span className="help">{counted(entry.item.pages.length, 'page')}</span>
          <a className="button" href={editorLink(entry.id)}>
            Edit
          </a>
        </ItemRow>
      ))}
    </ul>
  );
}

export function UnreadableRows(): ReactElement {
  return (
    <ul className="items">
      {useLibrary(({ unreadable }) => unreadable).map(({ id, text, why }) => (
        <li key={id}>
          <span className="item-fault">A stored item cannot be read: {why}. It is left as it is.</span>
          <button type="button" className="button" onClick={() => download(`unreadable${FILE_ENDING}`, text)}>
            Export
          </button>
        </li>
      ))}
    </ul>
  );
}
