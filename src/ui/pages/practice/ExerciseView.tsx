import { ArrowLeft, ArrowRight, Download } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { paramsOf } from '../../../course/practice/address.ts';
import { type ExerciseId, KINDS, LEVELS } from '../../../course/practice/catalogue.ts';
import { keyOf, nextAfter } from '../../../course/practice/progress.ts';
import { Flyout } from '../../parts/Flyout.tsx';
import { Sentences } from '../../parts/MathText.tsx';
import { linkTo, setParams } from '../../state/route.ts';
import { ShareLink } from '../parts/ShareLink.tsx';
import { PROMPT_ID } from './AnswerFields.tsx';
import { AnswerPane } from './AnswerPane.tsx';
import { pose, useAttempt } from './attempts.ts';
import { Figures } from './Figures.tsx';
import { Givens } from './Givens.tsx';
import { OwnProblem } from './OwnProblem.tsx';
import { useProgress } from './saved-progress.ts';

const FigureDialog = lazy(() => import('../../export/worksheet/FigureDialog.tsx'));

/** In the place of the first field, which would have taken it. */
const takeFocus = (element: HTMLElement | null): void => element?.focus();

export function ExerciseView({ id }: { id: ExerciseId }): ReactElement {
  const attempt = useAttempt(id);
  const progress = useProgress((store) => store.progress);
  const { posed, failure } = attempt;
  const kind = KINDS.find((each) => each.id === id.kind) ?? KINDS[0];
  const isOwn = id.input !== undefined;
  const next = isOwn && kind.onePerFormula ? undefined : linkTo(paramsOf(nextAfter(progress, id)));
  const [exports, setExports] = useState(false);
  useEffect(() => pose(id), [id]);
  const figures = posed && 'question' in posed ? (attempt.figures ?? posed.question.figures) : [];
  return (
    <>
      <div className="exercise-head">
        <a
          className="button icon"
          href={linkTo(id.input === undefined ? {} : { input: id.input })}
          title="All exercises"
        >
          <ArrowLeft size={15} />
          <span className="unseen">All exercises</span>
        </a>
        <h2>{kind.title}</h2>
        <span className="help">
          {isOwn ? 'your problem, no.' : 'no.'} {id.seed}
          {progress.exercises[keyOf(id)]?.includes('solved') && ' · solved'}
        </span>
        <nav className="levels" aria-label="Levels">
          {LEVELS.map((level) => (
            <a
              key={level}
              href={linkTo(paramsOf(level === id.level ? id : nextAfter(progress, { ...id, level, seed: 0 })))}
              aria-current={level === id.level}
            >
              Level {level}
            </a>
          ))}
        </nav>
        <OwnProblem input={id.input} onChange={(input) => setParams(paramsOf({ ...id, input }))} />
        <button
          type="button"
          className="button icon"
          aria-label="Export"
          title="Export a figure"
          disabled={figures.length === 0}
          onClick={() => setExports(true)}
        >
          <Download size={16} />
        </button>
        <Suspense>
          {exports && <FigureDialog figures={figures} seed={id.seed} onClose={() => setExports(false)} />}
        </Suspense>
        <Flyout label="Share" button="Share" align="end">
          <ShareLink help="A link to this very exercise, without your answer." />
        </Flyout>
        {next && (
          <a className="button" href={next}>
            Another <ArrowRight size={15} />
          </a>
        )}
      </div>
      {failure && (
        <p className="notice error" role="alert">
          The exercise failed: {failure}. Your answer is kept; try again.
          {!posed && (
            <button type="button" className="button" onClick={() => pose(id)}>
              Try again
            </button>
          )}
        </p>
      )}
      {!posed && !failure && <p className="placeholder">Making the exercise…</p>}
      {posed && 'refusal' in posed && (
        <div className="refusal" role="alert" tabIndex={-1} ref={takeFocus}>
          <h3>Your problem gives no exercise of this kind</h3>
          <p>{posed.refusal}</p>
          <pre>{id.input}</pre>
        </div>
      )}
      {posed && 'question' in posed && (
        <>
          <p className="prompt" id={PROMPT_ID}>
            <Sentences prose={posed.question.prompt} />
          </p>
          <div className={figures.length > 0 ? 'exercise' : 'exercise without-figures'}>
            <Givens givens={posed.question.givens} />
            {figures.length > 0 && <Figures figures={figures} />}
            <AnswerPane id={id} attempt={attempt} {...posed} next={next} />
          </div>
        </>
      )}
    </>
  );
}
