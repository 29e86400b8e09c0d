import type { ReactNode } from 'react';
import { formatCount } from '../../explain/text.ts';
import { Sentences } from '../parts/MathText.tsx';
import { useStore } from '../state/store.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { ChoicePicker } from './ChoicePicker.tsx';
import './narration.css';

export function NarrationView(): ReactNode {
  const frame = useStore((store) => store.frame);
  const playing = useStore((store) => store.playing);
  if (!frame) return null;
  return (
    <div className="narration">
      <PaneTools>
        <h2>{frame.narration.title}</h2>
        <span>step {formatCount(frame.step)}</span>
      </PaneTools>
      <div className="narration-text" aria-live={playing ? 'off' : 'polite'} aria-atomic>
        <p>
          <Sentences prose={frame.narration.prose} />
        </p>
        {frame.step === 0 && (
          <p className="hint">
            Press <kbd>→</kbd> to step, or paste your own problem.
          </p>
        )}
      </div>
      <div className="narration-actions">
        <ChoicePicker />
      </div>
    </div>
  );
}
