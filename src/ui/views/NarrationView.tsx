import type { ReactNode } from 'react';
import { formatCount, type Narration } from '../../explain/text.ts';
import { Sentences } from '../parts/MathText.tsx';
import { faultOf } from '../state/examination.ts';
import { getState, useStore } from '../state/store.ts';
import { askWhy } from '../state/why.ts';
import { changeMethod } from '../state/work.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { ChoicePicker } from './ChoicePicker.tsx';
import { onlyConverts } from './convert/only-converts.ts';
import './narration.css';

/** The step's narration, unless that would announce an answer whose check has failed. */
export function useNarration(): Narration | undefined {
  const frame = useStore((store) => store.frame);
  const fault = useStore(faultOf);
  const isAnswer = frame && ['sat', 'unsat'].includes(frame.moment);
  return fault && isAnswer ? { title: 'No answer', prose: [`The run ends here, but ${fault}.`] } : frame?.narration;
}

export function NarrationView(): ReactNode {
  const frame = useStore((store) => store.frame);
  const playing = useStore((store) => store.playing);
  const narration = useNarration();
  const isCovered = useStore(({ viewOptions: { maximised = 'narration' } }) => maximised !== 'narration');
  return (
    <div className={frame ? 'narration' : undefined}>
      {frame && (
        <PaneTools>
          <h2>{narration?.title}</h2>
          <span>step {formatCount(frame.step)}</span>
        </PaneTools>
      )}
      {/* It is there before the first step and between runs: a live region that is new is not announced. */}
      <div className="narration-text" aria-live={playing ? 'off' : 'polite'} aria-atomic tabIndex={isCovered ? -1 : 0}>
        {/* Its return announces the step at which playing stops. */}
        {frame && !playing && <span className="unseen">{`${formatCount(frame.step)}. ${narration?.title}.`}</span>}
        <p>{narration && <Sentences prose={narration.prose} />}</p>
        {frame?.step === 0 && <OpeningHint />}
      </div>
      {frame && (
        <div className="narration-actions">
          <button
            type="button"
            className="button"
            disabled={!frame.hasWhy}
            onClick={() => askWhy({ step: frame.step })}
          >
            Why?
          </button>
          <ChoicePicker />
        </div>
      )}
    </div>
  );
}

function OpeningHint(): ReactNode {
  const namesCnf = useStore((store) => store.info?.namesCnf && !onlyConverts(store));
  const keepClauses = (): void => changeMethod({ settings: { ...getState().method.settings, encoding: 'distribute' } });
  return namesCnf ? (
    <p className="hint">
      It is in CNF already:{' '}
      <button type="button" className="link" onClick={keepClauses}>
        use its own clauses
      </button>
    </p>
  ) : (
    <p className="hint">
      Press <kbd>→</kbd> to step, or paste your own problem.
    </p>
  );
}
