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
import { linkTo } from '../../state/route.ts';
import { Cards, ClearProgress, Landing } from '../parts/Landing.tsx';
import { Citation } from './Ending.tsx';
import { synchronise, useProgress } from './saved-progress.ts';
import './contents.css';

export function Contents(): ReactElement {
  const hasProgress = useProgress(({ progress }) => Object.keys(progress.exercises).length > 0);
  const own = useOwnLessons();
  return (
    <Landing
      title="Learn how solvers think"
      summary="Short texts beside a live solver. You predict, then it shows. Your progress stays on this device."
      actions={
        <>
          <ImportButton />
          <ClearProgress
            warning="This forgets which pages were read on this device. Your own lessons stay."
            hasProgress={hasProgress}
            onClear={() => synchronise(cleared)}
          />
        </>
      }
    >
      {own.length > 0 && (
        <section aria-label="Your own lessons">
          <h3>Your own lessons</h3>
          <LessonRows />
        </section>
      )}
      {PARTS.map(({ title, lessons }) => (
        <Cards key={title} title={title}>
          {lessons.map((lesson) => (
            <Card key={lesson.id} lesson={lesson} />
          ))}
        </Cards>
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
      <details className="glossary">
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
    </Landing>
  );
}

function Card({ lesson }: { lesson: Lesson }): ReactElement {
  const progress = useProgress((store) => store.progress);
  const { id, title, summary, pages } = lesson;
  const read = pagesMarked(progress, lesson, 'shown');
  const predictions = pages.filter(({ predict }) => predict).length;
  return (
    <a
      className="landing-card lesson-card"
      href={linkTo({ lesson: id, p: String(pageToResume(progress, lesson) + 1) })}
    >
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
