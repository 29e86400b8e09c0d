import { type ReactElement, type ReactNode, useState } from 'react';
import { CopyRow } from '../../header/CopyRow.tsx';

interface ShareLinkProps {
  /** What the link holds. */
  readonly help: string;
  readonly address?: string;
  readonly children?: ReactNode;
}

/** What a page's Share button opens. */
export function ShareLink({ help, address = location.href, children }: ShareLinkProps): ReactElement {
  const [message, setMessage] = useState('');
  return (
    <div className="share">
      <p className="help">{help}</p>
      <CopyRow label="Link" text={address} onMessage={setMessage} />
      {children}
      <p className="help" aria-live="polite">
        {message}
      </p>
    </div>
  );
}
