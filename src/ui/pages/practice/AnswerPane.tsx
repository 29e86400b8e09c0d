import { Check, Lightbulb, X } from 'lucide-react';
import { createElement, type ReactElement, useEffect, useRef } from 'react';
import type { ExerciseId } from '../../../course/practice/catalogue.ts';
import type { Grade, Question } from '../../../course/practice/exercise.ts';
import type { Prose } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { Formula, inOrder, Sentences } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { AnswerFields } from './AnswerFields.tsx';
import { type Attempt, askForHint, check, giveUp, play } from './attempts.ts';
import './answer.css';

interface AnswerPaneProps {
  readonly id: ExerciseId;
  readonly attempt: Attempt;
  readonly question: Question;
  readonly hintCount: number;
  /** The link to the next exercise. */
  readonly next?: string;
}

const HEADLINES: Readonly<Record<Grade['result'], string>> = {
  right: 'Right.',
  wrong: 'Not yet.',
  unread: 'That could not be checked.',
  unfinished: '',
};

const items = (lines: readonly Prose[]): ReactElement =>
  inOrder(lines.map((prose) => createElement('li', null, createElement(Sentences, { prose }))));

export function AnswerPane({ id, attempt, question, hintCount, next }: AnswerPaneProps): ReactElement {
  const { answer, grade, hints, solution } = attempt;
  const [feedback, hintList] = [useRef<HTMLDivElement>(null), useRef<HTMLOListElement>(null)];
  const onward = useRef<HTMLDivElement>(null);
  useEffect(() => grade && reveal(() => feedback.current), [grade]);
  useEffect(() => reveal(() => hintList.current?.children[hints.length - 1]), [hints]);
  // The button that had the focus is gone.
  useEffect(() => solution && onward.current?.querySelector('a')?.focus({ preventScroll: true }), [solution]);
  return (
    <section className="practice-pane answering" aria-label="Answer">
      <Scroller>
        <AnswerFields id={id} question={question} attempt={attempt} />
        {solution ? (
          <div className="practice-buttons" ref={onward}>
            {next && (
              <a className="button primary" href={next}>
                Next exercise
              </a>
            )}
            <a className="button" href={solution.link}>
              Open in the workbench
            </a>
          </div>
        ) : (
          <div className="practice-buttons">
            <button type="button" className="button primary" onClick={() => check(id)}>
              Check
            </button>
            {question.isPlayed && (
              <button
                type="button"
                className="button"
                onClick={() => play(id, (answer[0] ?? '').replace(/\S+\s*$/, ''))}
              >
                Take back
              </button>
            )}
            <button
              type="button"
              className="button"
              onClick={() => (hints.length < hintCount ? askForHint(id) : giveUp(id))}
            >
              <Lightbulb size={14} />
              {hints.length < hintCount ? `Hint ${hints.length + 1} of ${hintCount}` : 'Show the solution'}
            </button>
          </div>
        )}
        <div role="status" aria-label="Feedback" ref={feedback}>
          {grade && (
            <p className={`feedback ${grade.result}`}>
              {grade.result === 'right' && <Check size={16} />}
              {grade.result === 'wrong' && <X size={16} />}
              <strong>{HEADLINES[grade.result]}</strong> <Sentences prose={grade.reason} />
            </p>
          )}
          {solution && grade?.result !== 'right' && (
            <>
              <h3>Solution</h3>
              <p className="model-answer">
                <Formula text={[solution.answer.join(';   ')]} />
              </p>
            </>
          )}
        </div>
        {solution ? (
          <>
            {grade?.result === 'right' && <h3>One way to get there</h3>}
            <ol className="worked">{items(solution.lines)}</ol>
          </>
        ) : (
          <ol className="hints" aria-label="Hints" aria-live="polite" ref={hintList}>
            {items(hints)}
          </ol>
        )}
      </Scroller>
    </section>
  );
}
