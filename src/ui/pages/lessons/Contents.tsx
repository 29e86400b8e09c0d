import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { LESSONS, PARTS } from '../../../course/lessons/catalogue.ts';
import { GLOSSARY } from '../../../course/lessons/glossary.ts';
import { type Lesson, minutesOf } from '../../../course/lessons/lesson.ts';
import { pagesMarked, pageToResume } from '../../../course/lessons/progress.ts';
import { SOURCES, type SourceId } from '../../../course/lessons/sources.ts';
import { cleared } from '../../../course/practice/progress.ts';
import { counted } from '../../../explain/text.ts';
import { ImportButton, LessonRows, useOwnLessons } from '../../library/LibraryParts.tsx';
import { Flyout, FlyoutClose } from '../../parts/Flyout.tsx';
import { linkTo } from '../../state/route.ts';
import { Citation } from './Ending.tsx';
import { synchronise, useProgress } from './saved-progress.ts';
import './contents.css';

export function Contents(): ReactElement {
  const hasProgress = useProgress(({ progress }) => Object.keys(progress.exercises).length > 0);
  const own = useOwnLessons();
  return (
    <div className="scrolls">
      <div className="contents">
        <div className="contents-head">
          <div>
            <h2>Learn how solvers think</h2>
            <p>Short texts beside a live solver. You predict, then it shows. Your progress stays on this device.</p>
          </div>
          <ImportButton />
          <Flyout label="Clear progress" button="Clear progress" align="end" disabled={!hasProgress}>
            <div className="share">
              <p>This forgets which pages were read on this device. Your own lessons stay.</p>
              <FlyoutClose className="button" onClick={() => synchronise(cleared)}>
                Forget it all
              </FlyoutClose>
            </div>
          </Flyout>
        </div>
        {own.length > 0 && (
          <section aria-label="Your own lessons">
            <h3>Your own lessons</h3>
            <LessonRows />
          </section>
        )}
        {PARTS.map(({ title, lessons }) => (
          <section key={title} aria-label={title}>
            <h3>{title}</h3>
            <div className="lesson-cards">
              {lessons.map((lesson) => (
                <Card key={lesson.id} lesson={lesson} />
              ))}
            </div>
          </section>
        ))}
        <h3>Make your own</h3>
        <p>
          On the workbench, press Bookmark at each step that you want to show. The bookmarks become a lesson that plays
          like these.
        </p>
        <h3>Sources</h3>
        <ul>
          {(Object.keys(SOURCES) as SourceId[]).map((source) => (
            <li key={source}>
              <Citation source={source} />
            </li>
          ))}
        </ul>
        <details>
          <summary>Glossary</summary>
          <dl>
            {Object.entries(GLOSSARY).map(([term, meaning]) => (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </details>
      </div>
    </div>
  );
}

function Card({ lesson }: { lesson: Lesson }): ReactElement {
  const progress = useProgress((store) => store.progress);
  const { id, title, summary, pages } = lesson;
  const read = pagesMarked(progress, lesson, 'shown');
  const predictions = pages.filter(({ predict }) => predict).length;
  return (
    <a className="lesson-card" href={linkTo({ lesson: id, p: String(pageToResume(progress, lesson) + 1) })}>
      <h4>
        <span>{LESSONS.indexOf(lesson) + 1}</span> {title}
      </h4>
      <p>{summary}</p>
      {read === pages.length ? (
        <span className="help done">
          <Check size={13} /> Done · {pagesMarked(progress, lesson, 'solved')} of {predictions} right first time
        </span>
      ) : (
        <span className="help">
          {read > 0 && `${read} of `}
          {counted(pages.length, 'page')} · about {minutesOf(lesson)} minutes
        </span>
      )}
    </a>
  );
}
