import type { ReactElement } from 'react';
import { answerWord } from '../../explain/question.ts';
import { counted, formatCount } from '../../explain/text.ts';
import { faultOf, stopExamining } from '../state/examination.ts';
import { resumeRun, stopRun } from '../state/running.ts';
import { lastStepOf, type Store, useStore } from '../state/store.ts';
import { onlyConverts } from '../views/convert/only-converts.ts';
import { workDone } from '../views/work-done.ts';

function checkText({ info, status, examination: { check, crossCheck } }: Store): string | undefined {
  if (status?.verdict !== 'UNSAT')
    return status?.model && (info?.method.goal === 'valid' ? 'checked' : 'model checked');
  if (typeof check !== 'object') return 'checking…';
  if (check.state !== 'checked') return `not checked: ${check.reason}`;
  return crossCheck ? 'cross-checked by CDCL' : 'proof checked';
}

function resultText(store: Store): string {
  const { info, status, reading, refusal } = store;
  if (reading) return 'Reading…';
  if (refusal) return refusal.kind === 'bad-input' ? 'No result: see the error' : 'No run';
  if (!info || !status) return '';
  if (faultOf(store)) return 'No answer: a check failed';
  const { phase, verdict, depth, counts } = status;
  if (onlyConverts(store)) {
    if (!verdict) return phase === 'running' ? 'Converting…' : 'Stopped';
    return status.gaveUp ? 'Not converted: too large' : `Converted · ${counted(info.constraints, 'clause')}`;
  }
  const effort = depth === undefined ? undefined : `depth ${depth}`;
  if (!verdict) return `${phase === 'running' ? 'Solving…' : 'Stopped ·'} ${effort ?? workDone(info, counts)}`;
  return [answerWord(info.method.goal, verdict), effort, checkText(store)].filter(Boolean).join(' · ');
}

function stop(): void {
  stopExamining();
  stopRun();
}

/** Where the cursor is, and how the run ends: like the timeline beside it, this looks past the cursor. */
export function Progress(): ReactElement {
  const step = useStore(({ frame }) => frame?.step ?? 0);
  const lastStep = useStore(lastStepOf);
  const result = useStore(resultText);
  const phase = useStore(({ status }) => status?.phase);
  const isBusy = useStore(({ reading }) => reading !== undefined) || phase === 'running';
  const isExamining = useStore(({ examination: { check, task } }) => check === 'checking' || task !== undefined);
  const isFaulty = useStore(faultOf) !== undefined;
  return (
    <div className="progress">
      <div className="progress-text">
        <div>
          Step <strong>{formatCount(step)}</strong> of {formatCount(lastStep)}
        </div>
        <output aria-label="Result" aria-busy={isBusy} className={isFaulty ? 'failed' : phase}>
          {result}
        </output>
      </div>
      {phase === 'stopped' && !isBusy ? (
        <button type="button" className="button" onClick={resumeRun}>
          Continue
        </button>
      ) : (
        <button type="button" className="button" disabled={!isBusy && !isExamining} onClick={stop}>
          Stop
        </button>
      )}
    </div>
  );
}
