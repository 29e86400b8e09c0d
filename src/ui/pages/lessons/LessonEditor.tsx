import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { LIMITS, type OwnLesson } from '../../../course/library/format.ts';
import {
  lessonLink,
  withoutPage,
  withPage,
  withPageChanged,
  withPageMoved,
} from '../../../course/library/own-lesson.ts';
import { formatCount } from '../../../explain/text.ts';
import { descriptorOf } from '../../../solvers/registry.ts';
import { BookmarkFields } from '../../library/BookmarkFields.tsx';
import { Flyout } from '../../parts/Flyout.tsx';
import { changeItem, type Entry, exportItems, report } from '../../state/library.ts';
import { linkTo } from '../../state/route.ts';
import { ShareLink } from '../parts/ShareLink.tsx';
import '../parts/landing.css';
import './lesson-editor.css';

/** Mail and chat programs begin to cut links about here. */
const LONG_LINK = 8000;

/** Every change is saved as it is made. */
export function LessonEditor({ entry }: { entry: Entry<OwnLesson> }): ReactElement {
  const { id, item } = entry;
  const list = useRef<HTMLOListElement>(null);
  const [moved, setMoved] = useState<{ to: number }>();
  useEffect(() => {
    if (moved) list.current?.children[moved.to]?.querySelector('a')?.focus();
  }, [moved]);
  const move = (from: number, to: number): void => {
    changeItem(entry, (lesson) => withPageMoved(lesson, from, to));
    setMoved({ to });
  };
  const remove = (index: number): void => {
    const page = item.pages[index];
    changeItem(entry, (lesson) => withoutPage(lesson, index));
    const undo = () =>
      changeItem(entry, (lesson) =>
        withPageMoved(withPage(lesson, item.runs[page.run], page), lesson.pages.length, index),
      );
    report({ tone: 'info', text: `Page ${index + 1} is deleted.`, undo });
  };
  return (
    <div className="scrolls">
      <section className="landing lesson-editor" aria-label="Lesson editor">
        <h2 className="unseen">Lesson editor</h2>
        <div className="landing-head">
          <input
            aria-label="Name of the lesson"
            maxLength={LIMITS.name}
            value={item.name}
            onChange={({ target }) => changeItem(entry, (lesson) => ({ ...lesson, name: target.value }))}
          />
          <Flyout label="Share the lesson" button="Share" align="end" disabled={item.pages.length === 0}>
            <ShareLesson lesson={item} />
          </Flyout>
          <button type="button" className="button" onClick={() => exportItems([item])}>
            Export
          </button>
          <a className="button primary" href={linkTo({ own: id })}>
            Play
          </a>
        </div>
        <p className="help">Changes are saved as you make them. To add a page, press Bookmark on the workbench.</p>
        <ol ref={list}>
          {item.pages.map((page, index) => {
            const number = String(index + 1);
            const { algorithm, input } = item.runs[page.run];
            const tools = [
              { label: `Move page ${number} up`, Icon: ArrowUp, act: () => move(index, index - 1), isOff: index === 0 },
              {
                label: `Move page ${number} down`,
                Icon: ArrowDown,
                act: () => move(index, index + 1),
                isOff: index === item.pages.length - 1,
              },
              { label: `Delete page ${number}`, Icon: Trash2, act: () => remove(index) },
            ];
            return (
              <li className="landing-card" key={number} aria-label={`Page ${number}`}>
                <div className="editor-row">
                  <a href={linkTo({ own: id, p: number })}>Page {number}</a>
                  <span className="help">
                    {descriptorOf(algorithm).title}, step {formatCount(page.step)}: <code>{input.slice(0, 120)}</code>
                  </span>
                  {tools.map(({ label, Icon, act, isOff }) => (
                    <button
                      key={label}
                      type="button"
                      className="button icon"
                      aria-label={label}
                      title={label}
                      disabled={isOff}
                      onClick={act}
                    >
                      <Icon size={15} />
                    </button>
                  ))}
                </div>
                <BookmarkFields
                  fields={page}
                  onChange={(change) => changeItem(entry, (lesson) => withPageChanged(lesson, index, change))}
                />
              </li>
            );
          })}
        </ol>
      </section>
    </div>
  );
}

function ShareLesson({ lesson }: { lesson: OwnLesson }): ReactElement {
  const [fragment] = useState(() => lessonLink(lesson));
  if (!fragment) return <p>This lesson is too large for a link. Export it, and share the file.</p>;
  const address = new URL(fragment, location.href).href;
  return (
    <ShareLink help="The whole lesson, as it is now, travels inside the link; no server sees it." address={address}>
      {address.length > LONG_LINK && (
        <p>It has {formatCount(address.length)} characters, so the file is safer to send.</p>
      )}
    </ShareLink>
  );
}
