import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FASTEST } from '../../run/setup.ts';
import { type Notice, notify, type Store, useStore } from '../state/store.ts';
import { changeMethod } from '../state/work.ts';

const MOST_VARIABLES_TO_TEACH = 100;
const PATIENCE_MS = 1500;

const FAST_OFFER: Notice = {
  tone: 'info',
  text: 'This problem is large for a teaching preset.',
  action: { label: 'Solve with CDCL, fast', perform: () => changeMethod(FASTEST) },
};

function isTooLargeToTeach({ info, status }: Store): boolean {
  if (!info || !status || status.phase === 'finished' || info.method.settings.preset === FASTEST.settings.preset)
    return false;
  return info.inputVariables > MOST_VARIABLES_TO_TEACH || status.solveMs > PATIENCE_MS;
}

/** Away from the workbench only errors are shown. Its other notices wait until the user is back. */
export function NoticeBar({ onlyErrors = false }: { onlyErrors?: boolean }): ReactNode {
  const runId = useStore(({ info }) => info?.id);
  const [declinedFor, decline] = useState<number>();
  const offersFast = useStore(isTooLargeToTeach) && declinedFor !== runId;
  const own = useStore((store) => store.notice);
  const notice = offersFast && own?.tone !== 'error' ? FAST_OFFER : own;
  if (!notice || (onlyErrors && notice.tone !== 'error')) return null;
  return (
    <div className={`notice ${notice.tone}`} role="alert">
      <span>{notice.text}</span>
      {notice.link && (
        <a className="link" href={notice.link.href} target="_blank" rel="noreferrer">
          {notice.link.label}
        </a>
      )}
      {notice.action && (
        <button type="button" className="button" onClick={notice.action.perform}>
          {notice.action.label}
        </button>
      )}
      <button
        type="button"
        className="quiet"
        aria-label="Dismiss"
        onClick={() => (notice === FAST_OFFER ? decline(runId) : notify())}
      >
        <X size={16} />
      </button>
    </div>
  );
}
