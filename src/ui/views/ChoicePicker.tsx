import { memo, type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { formatCount } from '../../explain/text.ts';
import type { NextChoice } from '../../run/next-choice.ts';
import { Flyout, FlyoutClose } from '../parts/Flyout.tsx';
import { Formula } from '../parts/MathText.tsx';
import { ask } from '../state/solver.ts';
import { cursorOf, getState, type Store, useStore } from '../state/store.ts';
import { changeMethod, choose } from '../state/work.ts';
import { onlyConverts } from './convert/only-converts.ts';
import { searchesLocally } from './work-done.ts';

const FILTER_FROM = 24;

function choiceWord({ info }: Store): string {
  if (info?.pictures === 'dp') return 'elimination';
  return info?.family === 'search' ? 'decision' : 'split';
}

/** Lets the user make the solver's next choice. The run goes on from there. */
export const ChoicePicker = memo(function ChoicePicker(): ReactNode {
  const hasChosen = useStore(({ method }) => method.choose !== '');
  const inSync = useStore((store) => store.inSync);
  const kind = useStore(choiceWord);
  if (useStore((store) => onlyConverts(store) || searchesLocally(store))) return null;
  return (
    <Flyout label={`Choose the next ${kind}`} button={`Choose the next ${kind}`} disabled={!inSync}>
      <div className="offer">
        <Offer />
        {hasChosen && (
          <FlyoutClose className="button" onClick={() => changeMethod({})}>
            Forget my choices
          </FlyoutClose>
        )}
      </div>
    </Flyout>
  );
});

/** DP opens no levels, so its choices are not on the trail, and a view of its own lists them. */
async function askForOffers(step: number, filter: string): Promise<NextChoice | null | undefined> {
  const { info, viewOptions } = getState();
  if (info?.pictures !== 'dp') return ask((api) => api.nextChoice(step, filter));
  const frame = await ask((api) => api.frame(step, ['offers'], { ...viewOptions, picked: { offers: filter } }));
  return frame?.views.offers as NextChoice | null | undefined;
}

function Offer(): ReactElement {
  const step = useStore(cursorOf);
  const kind = useStore(choiceWord);
  const [filter, setFilter] = useState('');
  const [next, setNext] = useState<NextChoice | null>();
  useEffect(() => {
    askForOffers(step, filter).then(setNext);
  }, [step, filter]);

  if (next === undefined) return <p className="help">Looking…</p>;
  if (next === null) return <p className="help">No {kind} follows this step. Go back to an earlier one to choose.</p>;
  return (
    <div className="offer">
      <p className="help">
        The next {kind} is at step {formatCount(next.step)}. Pick one to make it yours; the solver’s own is outlined.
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
