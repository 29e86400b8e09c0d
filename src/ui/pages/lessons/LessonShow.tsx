import { type ReactElement, useState } from 'react';
import type { Lesson, Page, Text } from '../../../course/lessons/lesson.ts';
import { Stage } from '../../present/Stage.tsx';
import { StageNarration, StageWords } from '../../present/StageWords.tsx';
import './lesson-show.css';
import { stepBy } from '../../state/time.ts';
import { Question } from './Question.tsx';
import type { Reading } from './use-reading.ts';
import { Words } from './Words.tsx';

interface LessonShowProps {
  readonly lesson: Lesson;
  readonly index: number;
  readonly reading: Reading;
  readonly turnTo: (index: number) => void;
}

/** What one click shows: a paragraph, or the question. */
type Beat = Text | 'question';

/** The beats before the reveal, or those after it. */
function beatsOf({ text, predict }: Page, isAsking: boolean): readonly Beat[] {
  const beats = predict && isAsking ? [...text, 'question' as const] : (predict?.text ?? text);
  return beats.length > 0 ? beats : [[]];
}

/** A lesson, presented a paragraph at a time. */
export function LessonShow({ lesson, index, reading, turnTo }: LessonShowProps): ReactElement {
  const { page, isAsking, isReady, fault, setRevealed } = reading;
  const beats = beatsOf(page, isAsking);
  const [place, setPlace] = useState({ page, isAsking, beat: 0 });
  const beat = place.page === page && place.isAsking === isAsking ? place.beat : 0;
  const goToLastBeat = (to: Page): void => {
    const asks = to.predict !== undefined;
    setPlace({ page: to, isAsking: asks, beat: beatsOf(to, asks).length - 1 });
  };
  const next = (): void => {
    if (beat < beats.length - 1) setPlace({ page, isAsking, beat: beat + 1 });
    else if (isAsking) setRevealed(true);
    else if (index < lesson.pages.length - 1) turnTo(index + 1);
  };
  const back = (): void => {
    if (beat > 0) setPlace({ page, isAsking, beat: beat - 1 });
    else if (page.predict && !isAsking) {
      setRevealed(false);
      goToLastBeat(page);
    } else if (index > 0) {
      turnTo(index - 1);
      goToLastBeat(lesson.pages[index - 1]);
    }
  };
  const keys = {
    ArrowRight: ({ shiftKey }: KeyboardEvent) => (shiftKey ? stepBy(1) : next()),
    ArrowLeft: ({ shiftKey }: KeyboardEvent) => (shiftKey ? stepBy(-1) : back()),
  };
  const shown = beats[beat];
  const right = beat === 0 && !isAsking ? page.predict?.answers.find(({ objection }) => !objection) : undefined;
  return (
    <Stage
      onNext={next}
      onBack={back}
      keys={keys}
      isAsking={isAsking}
      place={`${index + 1}/${lesson.pages.length} · ${page.title}`}
      isBusy={!isReady || fault !== undefined}
    >
      <StageNarration />
      <StageWords className="asking lesson-beat" aria-label="Lesson" aria-live="polite">
        {fault && <p>{fault}</p>}
        {shown === 'question' ? (
          <>
            {/* A question leans on the paragraph before it. */}
            {page.text.length > 0 && (
              <p>
                <Words text={page.text[page.text.length - 1]} />
              </p>
            )}
            {page.predict && <Question predict={page.predict} reading={reading} />}
          </>
        ) : (
          <p>
            {right && (
              <strong>
                <Words text={['Answer: ', right.claim, '. ']} />
              </strong>
            )}
            <Words text={shown.length > 0 ? shown : [page.title]} />
          </p>
        )}
      </StageWords>
    </Stage>
  );
}
