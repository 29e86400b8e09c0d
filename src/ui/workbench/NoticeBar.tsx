import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { notify, useStore } from '../state/store.ts';

export function NoticeBar(): ReactNode {
  const notice = useStore((store) => store.notice);
  if (!notice) return null;
  return (
    <div className={`notice ${notice.tone}`} role="alert">
      <span>{notice.text}</span>
      {notice.action && (
        <button type="button" className="button" onClick={notice.action.perform}>
          {notice.action.label}
        </button>
      )}
      <button type="button" className="quiet" aria-label="Dismiss" onClick={() => notify()}>
        <X size={16} />
      </button>
    </div>
  );
}
