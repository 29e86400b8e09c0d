import { ExternalLink } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { formatLink } from '../../run/link.ts';
import { cursorOf, useStore } from '../state/store.ts';
import { Inspector } from './Inspector.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { Player } from './Player.tsx';
import { SidePlayer } from './SidePlayer.tsx';
import { SIDE_NAME } from './side.ts';

const isSide = frameElement?.getAttribute('name')?.startsWith(SIDE_NAME);

/** All that `embed=1` shows. */
export default function Embedded(): ReactElement {
  return (
    <>
      <h1 className="unseen" id="place">
        {isSide ? `${frameElement?.getAttribute('data-place')} player` : 'Dilemma'}
      </h1>
      <NoticeBar />
      {isSide ? (
        <SidePlayer />
      ) : (
        <Player>
          <FullLink />
        </Player>
      )}
      <Inspector />
    </>
  );
}

function FullLink(): ReactElement {
  const input = useStore((store) => store.input);
  const method = useStore((store) => store.method);
  const step = useStore(cursorOf);
  const [fragment, setFragment] = useState('#');
  useEffect(() => {
    formatLink({ ...method, input }, 0).then(setFragment, () => setFragment('#'));
  }, [input, method]);
  const href = fragment === '#' ? fragment : `${fragment}&step=${step}`;
  return (
    <a className="button icon" href={href} target="_blank" rel="noreferrer" title="Open in Dilemma">
      <ExternalLink size={15} />
      <span className="unseen">Open in Dilemma</span>
    </a>
  );
}
