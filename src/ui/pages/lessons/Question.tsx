import { Check, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Answer, Prediction } from '../../../course/lessons/lesson.ts';
import type { Reading } from './use-reading.ts';
import { Value, Words } from './Words.tsx';

/** A prediction's question and answers, and why the latest answer was wrong. */
export function Question({ predict, reading }: { predict: Prediction; reading: Reading }): ReactElement {
  const { isAsking, given, answer } = reading;
  const objection = isAsking ? given.at(-1)?.objection : undefined;
  const isRight = given.some((each) => !each.objection);
  const standingOf = (each: Answer): string => {
    if (each.objection) return given.includes(each) ? 'wrong' : '';
    return isAsking ? '' : 'right';
  };
  return (
    <fieldset className="question" aria-label="Prediction">
      <p>
        <strong>Predict.</strong> <Words text={predict.question} />
      </p>
      <div className="answers">
        {predict.answers.map((each) => (
          <button
            key={each.claim.shown}
            type="button"
            className={`button ${standingOf(each)}`}
            aria-disabled={!isAsking}
            onClick={() => isAsking && answer(each)}
          >
            {standingOf(each) === 'right' && <Check size="1em" aria-label="Right:" />}
            {standingOf(each) === 'wrong' && <X size="1em" aria-label="Wrong:" />}
            <span>
              <Value claim={each.claim} />
            </span>
          </button>
        ))}
      </div>
      <div role="status">
        {objection && (
          <p className="objection">
            <span className="unseen">Not yet. </span>
            <Words text={objection} />
          </p>
        )}
        {isRight && <p className="unseen">Right.</p>}
      </div>
    </fieldset>
  );
}
