import { type ReactElement, useState } from 'react';
import { MOST } from '../../../course/practice/catalogue.ts';
import { formatCount } from '../../../explain/text.ts';
import { Flyout, FlyoutClose } from '../../parts/Flyout.tsx';
import { getState } from '../../state/store.ts';

interface OwnProblemProps {
  readonly input?: string;
  /** With nothing, exercises are made from seeds again. */
  readonly onChange: (input?: string) => void;
}

export function OwnProblem({ input, onChange }: OwnProblemProps): ReactElement {
  const [draft, setDraft] = useState(input ?? '');
  const isTooLong = draft.length > MOST.characters;
  return (
    <Flyout
      label="Your own problem"
      button={input === undefined ? 'Use your own problem' : 'Change your problem'}
      align="end"
    >
      <div className="own-problem">
        <textarea
          aria-label="Formula or clauses"
          rows={6}
          spellCheck={false}
          placeholder="(a -> b) & (b -> c) -> (a -> c)"
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
        <p className="help" aria-live="polite">
          {isTooLong
            ? `That is too long: an exercise takes at most ${formatCount(MOST.characters)} characters.`
            : 'A formula, clauses or DIMACS, small enough to work through by hand.'}
        </p>
        <div className="practice-buttons">
          <FlyoutClose
            className="button primary"
            disabled={draft.trim() === '' || isTooLong}
            onClick={() => onChange(draft)}
          >
            Practise on it
          </FlyoutClose>
          <button
            type="button"
            className="button"
            onClick={() => setDraft(getState().input.slice(0, MOST.characters + 1))}
          >
            Take the workbench’s text
          </button>
          {input !== undefined && (
            <FlyoutClose className="button" onClick={() => onChange()}>
              Go back to made-up problems
            </FlyoutClose>
          )}
        </div>
      </div>
    </Flyout>
  );
}
