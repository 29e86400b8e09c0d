import type { ReactElement, ReactNode } from 'react';
import type { Request } from './request.ts';
import { ShareButton } from './ShareButton.tsx';
import { formatSeconds } from './wording.ts';

interface StatusBarProps {
  readonly request: Request;
  /** How much is done, where that is known. */
  readonly share?: number;
  readonly text: string;
  readonly elapsedMs: number;
  readonly isRunning: boolean;
  readonly onStop: () => void;
  readonly onRunAgain: () => void;
  readonly onContinue?: () => void;
  readonly children?: ReactNode;
}

export function StatusBar(props: StatusBarProps): ReactElement {
  const { request, share, text, elapsedMs, isRunning, onStop, onRunAgain, onContinue, children } = props;
  const idle = onContinue ? { name: 'Continue', act: onContinue } : { name: 'Run again', act: onRunAgain };
  const { name, act } = isRunning ? { name: 'Stop', act: onStop } : idle;
  return (
    <div className="status-bar">
      <button type="button" className="button" onClick={() => act()}>
        {name}
      </button>
      {share !== undefined && <progress aria-label="Done" value={share} />}
      <output aria-label="Progress" aria-busy={isRunning}>
        {text} · {formatSeconds(elapsedMs)}
      </output>
      {children}
      <ShareButton request={request} />
    </div>
  );
}
