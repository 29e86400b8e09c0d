import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { FASTEST } from '../../run/setup.ts';
import { type Notice, notify, type Store, setState, useStore } from '../state/store.ts';
import { changeMethod } from '../state/work.ts';
import './notices.css';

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
  const notice = useStore((store) => store.notice);
  const undo = useStore((store) => store.undo);
  if (onlyErrors) return notice?.tone === 'error' && <Bar notice={notice} dismiss={() => notify()} />;
  return (
    <div className="notices">
      {notice && <Bar notice={notice} dismiss={() => notify()} />}
      {undo && <Bar notice={undo} dismiss={() => setState({ undo: undefined })} />}
      {offersFast && <Bar notice={FAST_OFFER} dismiss={() => decline(runId)} />}
    </div>
  );
}

function Bar({ notice, dismiss }: { notice: Notice; dismiss(): void }): ReactElement {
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
      <button type="button" className="quiet" aria-label="Dismiss" onClick={dismiss}>
        <X size={16} />
      </button>
    </div>
  );
}
