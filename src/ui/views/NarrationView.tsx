import type { ReactNode } from 'react';
import { formatCount } from '../../explain/text.ts';
import { Sentences } from '../parts/MathText.tsx';
import { faultOf } from '../state/examination.ts';
import { useStore } from '../state/store.ts';
import { askWhy } from '../state/why.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { ChoicePicker } from './ChoicePicker.tsx';
import './narration.css';

export function NarrationView(): ReactNode {
  const frame = useStore((store) => store.frame);
  const playing = useStore((store) => store.playing);
  const fault = useStore(faultOf);
  if (!frame) return null;
  const isAnswer = ['sat', 'unsat'].includes(frame.moment);
  const { title, prose } =
    fault && isAnswer ? { title: 'No answer', prose: [`The run ends here, but ${fault}.`] } : frame.narration;
  return (
    <div className="narration">
      <PaneTools>
        <h2>{title}</h2>
        <span>step {formatCount(frame.step)}</span>
      </PaneTools>
      <div className="narration-text" aria-live={playing ? 'off' : 'polite'} aria-atomic>
        <p>
          <Sentences prose={prose} />
        </p>
        {frame.step === 0 && (
          <p className="hint">
            Press <kbd>→</kbd> to step, or paste your own problem.
          </p>
        )}
      </div>
      <div className="narration-actions">
        <button type="button" className="button" disabled={!frame.hasWhy} onClick={() => askWhy({ step: frame.step })}>
          Why?
        </button>
        <ChoicePicker />
      </div>
    </div>
  );
}
