import { memo, type ReactElement, useEffect, useState } from 'react';
import { formatCount } from '../../explain/text.ts';
import type { NextChoice } from '../../run/next-choice.ts';
import { Flyout, FlyoutClose } from '../parts/Flyout.tsx';
import { Formula } from '../parts/MathText.tsx';
import { ask } from '../state/solver.ts';
import { cursorOf, useStore } from '../state/store.ts';
import { changeMethod, choose } from '../state/work.ts';

const FILTER_FROM = 24;

/** Lets the user make the solver's next choice. The run goes on from there. */
export const ChoicePicker = memo(function ChoicePicker(): ReactElement {
  const hasChosen = useStore(({ method }) => method.choose !== '');
  const inSync = useStore((store) => store.inSync);
  return (
    <div className="narration-actions">
      <Flyout label="Choose the next split" button="Choose the next split" disabled={!inSync}>
        <Offer />
      </Flyout>
      {hasChosen && (
        <button type="button" className="quiet" onClick={() => changeMethod({})}>
          Forget my choices
        </button>
      )}
    </div>
  );
});

function Offer(): ReactElement {
  const step = useStore(cursorOf);
  const [filter, setFilter] = useState('');
  const [next, setNext] = useState<NextChoice | null>();
  useEffect(() => {
    ask((api) => api.nextChoice(step, filter)).then(setNext);
  }, [step, filter]);

  if (next === undefined) return <p className="help">Looking…</p>;
  if (next === null) return <p className="help">No split follows this step. Go back to an earlier one to choose.</p>;
  return (
    <div className="offer">
      <p className="help">
        {next.step === step + 1 ? 'The next step splits.' : `The next split is at step ${formatCount(next.step)}.`} Pick
        an open variable; the solver’s own pick is outlined.
      </p>
      {(next.total > FILTER_FROM || filter !== '') && (
        <input
          type="search"
          aria-label="Find a variable"
          placeholder="Find a variable"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      <div className="offer-list">
        {next.offered.map(({ key, term, isSolvers }) => (
          <FlyoutClose
            key={key}
            className={isSolvers ? 'button solvers' : 'button'}
            onClick={() => choose(next.number, key, next.step)}
          >
            <Formula text={[term]} />
          </FlyoutClose>
        ))}
      </div>
      {next.total > next.offered.length && (
        <p className="help">
          Showing {next.offered.length} of {formatCount(next.total)}.
        </p>
      )}
    </div>
  );
}
