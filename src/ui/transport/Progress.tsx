import type { ReactElement } from 'react';
import { answerWord } from '../../explain/question.ts';
import { counted, formatCount } from '../../explain/text.ts';
import { resumeRun, stopRun } from '../state/solver.ts';
import { lastStepOf, type Store, useStore } from '../state/store.ts';

function resultText({ info, status, reading, refusal }: Store): string {
  if (reading) return 'Reading…';
  if (refusal) return 'No result: see the error';
  if (!info || !status) return '';
  const { phase, verdict, depth, counts, model } = status;
  if (phase === 'failed') return `Failed: ${status.failure}`;
  const effort = depth === undefined ? counted(counts.conflicts, 'conflict') : `depth ${depth}`;
  if (!verdict) return `${phase === 'running' ? 'Solving…' : 'Stopped ·'} ${effort}`;
  return `${answerWord(info.method.goal, verdict)} · ${effort}${model ? ' · model checked' : ''}`;
}

/** Where the cursor is, and how the run ends: like the timeline beside it, this looks past the cursor. */
export function Progress(): ReactElement {
  const step = useStore(({ frame }) => frame?.step ?? 0);
  const lastStep = useStore(lastStepOf);
  const result = useStore(resultText);
  const phase = useStore(({ status }) => status?.phase);
  const isBusy = useStore(({ reading }) => reading) || phase === 'running';
  return (
    <div className="progress">
      <div className="progress-text">
        <div>
          Step <strong>{formatCount(step)}</strong> of {formatCount(lastStep)}
        </div>
        <output aria-label="Result" aria-busy={isBusy} className={phase}>
          {result}
        </output>
      </div>
      {phase === 'stopped' && !isBusy ? (
        <button type="button" className="button" onClick={resumeRun}>
          Continue
        </button>
      ) : (
        <button type="button" className="button" disabled={!isBusy} onClick={stopRun}>
          Stop
        </button>
      )}
    </div>
  );
}
