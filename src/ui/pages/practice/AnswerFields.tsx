import { Fragment, type KeyboardEvent, type ReactElement, useEffect, useId, useRef, useState } from 'react';
import type { ExerciseId } from '../../../course/practice/catalogue.ts';
import type { Key, Question } from '../../../course/practice/exercise.ts';
import { Formula } from '../../parts/MathText.tsx';
import { type Attempt, check, play, write } from './attempts.ts';

interface AnswerFieldsProps {
  readonly id: ExerciseId;
  readonly question: Question;
  readonly attempt: Attempt;
}

/** The focus starts in the first field, so the task is read out with it. */
export const PROMPT_ID = 'practice-prompt';

/** A field of more lines takes a list, so there Enter starts the next line. */
const MOST_LINES_CHECKED_BY_ENTER = 2;

export function AnswerFields({ id, question, attempt }: AnswerFieldsProps): ReactElement {
  const { fields, isPlayed } = question;
  const { answer, grade, solution } = attempt;
  const prefix = useId();
  const areas = useRef<(HTMLTextAreaElement | null)[]>([]);
  const [active, setActive] = useState(0);
  const faulty = grade?.result === 'wrong' || grade?.result === 'unread' ? grade.field : undefined;

  // On a touch screen the focus would raise a keyboard over the exercise.
  useEffect(() => {
    if (matchMedia('(pointer: fine)').matches) areas.current[0]?.focus({ preventScroll: true });
  }, []);

  const press = ({ types, replaces }: Key): void => {
    const area = areas.current[active] as HTMLTextAreaElement;
    if (isPlayed) {
      play(id, `${area.value.replace(/\S$/, '$& ')}${types}`);
      return;
    }
    area.setRangeText(types, area.selectionStart, area.selectionEnd, 'end');
    write(id, active, replaces ? types : area.value);
  };
  const onKeyDown = (event: KeyboardEvent, field: number): void => {
    const checks =
      event.ctrlKey || event.metaKey || (fields[field].lines <= MOST_LINES_CHECKED_BY_ENTER && !event.shiftKey);
    if (event.key !== 'Enter' || !checks || event.nativeEvent.isComposing || solution) return;
    event.preventDefault();
    const blank = fields.findIndex((_, other) => other > field && !answer[other]?.trim());
    if (blank < 0) check(id);
    else areas.current[blank]?.focus();
  };
  return (
    <div className="answer-fields">
      {fields.map(({ label, help, lines }, field) => (
        <Fragment key={label}>
          <label htmlFor={`${prefix}${field}`}>{label}</label>
          <textarea
            id={`${prefix}${field}`}
            ref={(area) => {
              areas.current[field] = area;
            }}
            rows={lines}
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            readOnly={solution !== undefined}
            aria-invalid={field === faulty}
            aria-describedby={`${field === 0 ? PROMPT_ID : ''} ${prefix}${field}help`}
            value={answer[field] ?? ''}
            onFocus={() => setActive(field)}
            onKeyDown={(event) => onKeyDown(event, field)}
            onChange={({ target }) => write(id, field, target.value)}
          />
          <p id={`${prefix}${field}help`} className={field === active && !solution ? 'help' : 'unseen'}>
            {help}
          </p>
        </Fragment>
      ))}
      {!solution && (
        <div className="answer-keys">
          {fields[active].keys.map((key) => (
            // With a keyboard these are typed, so they are no stops for Tab. A click leaves the caret where it is.
            <button
              key={key.types}
              type="button"
              className="button"
              tabIndex={-1}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => press(key)}
            >
              <Formula text={[key.face]} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
