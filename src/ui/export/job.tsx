import { type ReactElement, useEffect, useRef, useState } from 'react';

export interface Job {
  readonly signal: AbortSignal;
  /** Says how far it has come. */
  report(progress: string): void;
}

/** Does the work, and returns what to say of it. */
export type Work = (job: Job) => Promise<string> | string;

interface Jobs {
  /** A button that starts some work. One runs at a time. */
  button(face: string, work: Work, options?: { name?: string; isOff?: boolean }): ReactElement;
  readonly status: ReactElement;
}

/** Work that shows its progress and its failure, and stops when it is cancelled or its form is closed. */
export function useJobs(): Jobs {
  const [state, setState] = useState({ text: '', isBusy: false, hasFailed: false });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const start = async (work: Work): Promise<void> => {
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    const report = (text: string): void => setState({ text, isBusy: true, hasFailed: false });
    report('Working…');
    try {
      setState({ text: await work({ signal, report }), isBusy: false, hasFailed: false });
    } catch (error) {
      const why = (error as Error).message || 'its worker stopped, or could not be loaded';
      setState({
        text: signal.aborted ? 'Cancelled.' : `Nothing was exported: ${why}.`,
        isBusy: false,
        hasFailed: !signal.aborted,
      });
    }
    running.current = undefined;
  };
  return {
    // A busy button is not disabled, or it would lose the focus.
    button: (face, work, { name, isOff } = {}) => (
      <button type="button" className="button" aria-label={name} disabled={isOff} onClick={() => start(work)}>
        {face}
      </button>
    ),
    status: (
      <div className="export-status">
        <p role="status" aria-label="Export" className={state.hasFailed ? 'failed' : undefined}>
          {state.text}
        </p>
        {state.isBusy && (
          <button type="button" className="button" onClick={() => running.current?.abort()}>
            Cancel
          </button>
        )}
      </div>
    ),
  };
}
