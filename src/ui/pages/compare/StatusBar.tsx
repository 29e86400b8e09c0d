import { type ReactElement, type ReactNode, useState } from 'react';
import { formatCount } from '../../../explain/text.ts';
import { areLinked, MOST_CHARACTERS_LINKED } from '../../../run/compare/address.ts';
import { CopyRow } from '../../header/CopyRow.tsx';
import { Flyout } from '../../parts/Flyout.tsx';
import type { Request } from './request.ts';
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

export function ShareButton({ request }: { request: Request }): ReactElement {
  return (
    <Flyout label="Share" button="Share" align="end">
      <SharedLink request={request} />
    </Flyout>
  );
}

function SharedLink({ request }: { request: Request }): ReactElement {
  const [message, setMessage] = useState('');
  const { files } = request.plan.experiment;
  const leftOut = areLinked(files).flatMap((isLinked, i) => (isLinked ? [] : files[i].name));
  return (
    <div className="share">
      <p className="help">The link holds the set-up. Whoever opens it computes the results afresh.</p>
      <CopyRow label="Link" text={location.href} onMessage={setMessage} />
      {leftOut.length > 0 && (
        <p>
          A link has room for {formatCount(MOST_CHARACTERS_LINKED)} characters of files, so send these with it:{' '}
          {leftOut.join(', ')}.
        </p>
      )}
      <p className="help" aria-live="polite">
        {message}
      </p>
    </div>
  );
}
