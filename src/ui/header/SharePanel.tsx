import { type ReactElement, useEffect, useState } from 'react';
import { formatCount } from '../../explain/text.ts';
import { formatLink, playerLink, withView } from '../../run/link.ts';
import { cursorOf, getState } from '../state/store.ts';
import { currentSetup } from '../state/work.ts';
import { CopyRow } from './CopyRow.tsx';

/** Mail and chat programs begin to cut links about here. */
const LONG_LINK = 8000;

/** A link has its quotes and angle brackets escaped already. */
const iframeFor = (address: string): string =>
  `<iframe src="${address.replaceAll('&', '&amp;')}" title="Dilemma" width="100%" height="600" style="border: 0" loading="lazy"></iframe>`;

export default function SharePanel(): ReactElement {
  const [step] = useState(() => cursorOf(getState()));
  const [address, setAddress] = useState('');
  const [view] = useState(() => getState().tabs.picture);
  const [message, setMessage] = useState('');
  const frame = address && iframeFor(playerLink(address, view));
  useEffect(() => {
    formatLink(currentSetup(), step).then(
      (fragment) => setAddress(new URL(fragment, location.href).href),
      (error: Error) => setMessage(error.message),
    );
  }, [step]);
  return (
    <div className="share">
      <p className="help">
        A link to step {formatCount(step)} of this run. The problem travels inside the link; no server sees it.
      </p>
      <CopyRow label="Link" text={address && withView(address, view)} onMessage={setMessage} />
      <p className="help">The same step in a compact player, for a course page:</p>
      <CopyRow label="Embed code" text={frame} secondary="Copy the embed code" onMessage={setMessage} />
      <p className="help" aria-live="polite">
        {message}{' '}
        {address.length > LONG_LINK &&
          `It has ${formatCount(address.length)} characters, and some programs cut long links.`}
      </p>
    </div>
  );
}
