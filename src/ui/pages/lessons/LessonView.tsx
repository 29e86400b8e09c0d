import { ArrowLeft, ArrowRight, Presentation } from 'lucide-react';
import { type ReactElement, type ReactNode, type Ref, useEffect, useRef } from 'react';
import type { Lesson } from '../../../course/lessons/lesson.ts';
import { marksOf } from '../../../course/lessons/progress.ts';
import { startPresenting } from '../../state/presenting.ts';
import { linkTo, setParams, useRoute } from '../../state/route.ts';
import { cursorOf, useStore } from '../../state/store.ts';
import { Bench } from './Bench.tsx';
import { Credits, Onward } from './Ending.tsx';
import { LessonShow } from './LessonShow.tsx';
import { Question } from './Question.tsx';
import { useProgress } from './saved-progress.ts';
import { type Reading, useReading } from './use-reading.ts';
import { isRunOf } from './use-scene.ts';
import { Paragraphs } from './Words.tsx';
import './lesson.css';

interface LessonViewProps {
  readonly lesson: Lesson;
  /** What can be done with a lesson that is not built in. */
  readonly action?: ReactNode;
}

export function LessonView({ lesson, action }: LessonViewProps): ReactElement {
  const params = useRoute((route) => route.params);
  const presenting = useStore((store) => store.presenting);
  const progress = useProgress((store) => store.progress);
  const { pages } = lesson;
  const index = Math.min(Math.max(Number.parseInt(params.p, 10) || 1, 1), pages.length) - 1;
  const reading = useReading(lesson, index);
  const paramsAt = (to: number): typeof params => ({ ...params, p: String(to + 1) });
  const turnTo = (to: number): void => setParams(paramsAt(to), { replace: presenting });
  const text = useRef<HTMLElement>(null);
  const turned = useRef(reading.page);
  // A new page is read from its top.
  useEffect(() => {
    if (turned.current !== reading.page) text.current?.focus();
    turned.current = reading.page;
  }, [reading.page]);
  if (presenting) return <LessonShow lesson={lesson} index={index} reading={reading} turnTo={turnTo} />;
  const isLast = index === pages.length - 1;
  return (
    <div className="lesson">
      <section className="pane lesson-text" aria-label="Lesson">
        <div className="lesson-head">
          <h2>{lesson.title}</h2>
          {action}
          <button type="button" className="button icon" aria-label="Present" title="Present" onClick={startPresenting}>
            <Presentation size={16} />
          </button>
        </div>
        <nav className="lesson-pages" aria-label="Pages of this lesson">
          {pages.map((page, i) => (
            <a
              key={paramsAt(i).p}
              href={linkTo(paramsAt(i))}
              className={marksOf(progress, lesson, page).includes('shown') ? 'read' : undefined}
              aria-label={`Page ${i + 1}: ${page.title}`}
              aria-current={i === index ? 'page' : undefined}
              title={page.title}
            >
              {i + 1}
            </a>
          ))}
        </nav>
        <PageText key={index} ref={text} reading={reading}>
          {(index === 0 || (isLast && !reading.isAsking)) && <Credits lesson={lesson} />}
        </PageText>
        <div className="lesson-turn">
          <button type="button" className="button" disabled={index === 0} onClick={() => turnTo(index - 1)}>
            <ArrowLeft size={15} /> Previous
          </button>
          {isLast && !reading.isAsking ? (
            <Onward lesson={lesson} />
          ) : (
            <button
              type="button"
              className={reading.isAsking ? 'button' : 'button primary'}
              onClick={() => (reading.isAsking ? reading.setRevealed(true) : turnTo(index + 1))}
            >
              {reading.isAsking ? 'Show the answer' : 'Next page'} <ArrowRight size={15} />
            </button>
          )}
        </div>
      </section>
      <Bench reading={reading} />
    </div>
  );
}

interface PageTextProps {
  readonly reading: Reading;
  readonly ref: Ref<HTMLElement>;
  readonly children: ReactNode;
}

function PageText({ reading, ref, children }: PageTextProps): ReactElement {
  const { page, isAsking, given, step, restore } = reading;
  const { predict, setup } = page;
  const hasWandered = useStore((store) => step !== undefined && (cursorOf(store) !== step || !isRunOf(setup, store)));
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (predict && (given.length > 0 || !isAsking)) outcome.current?.scrollIntoView({ block: 'nearest' });
  }, [predict, given, isAsking]);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <article className="lesson-page" ref={ref} tabIndex={0} aria-label={page.title}>
        <h3>{page.title}</h3>
        <Paragraphs texts={page.text} />
        {predict && <Question predict={predict} reading={reading} />}
        <div ref={outcome} className="outcome" aria-live="polite">
          {predict && !isAsking && <Paragraphs texts={predict.text} />}
        </div>
        {children}
      </article>
      {hasWandered && (
        <button type="button" className="button lesson-return" onClick={restore}>
          Return to this page’s step
        </button>
      )}
    </>
  );
}
