import type { ReactElement } from 'react';
import { IsAsking } from '../../parts/asking.ts';
import { useWorkbenchKeys } from '../../state/keys.ts';
import { useStore } from '../../state/store.ts';
import { Transport } from '../../transport/Transport.tsx';
import { NARRATION } from '../../workbench/arrangement.ts';
import { tabNamed, tabsIn, useSlots } from '../../workbench/named-tabs.ts';
import { Pane, type Tab } from '../../workbench/Pane.tsx';
import type { Reading } from './use-reading.ts';
import '../../workbench/player.css';
import './bench.css';

/** The live workbench, cut down to the views that a page names. */
export function Bench({ reading: { views, isReady, isAsking, fault } }: { reading: Reading }): ReactElement {
  useWorkbenchKeys();
  const slots = useSlots();
  const hasRun = useStore(({ info }) => info !== undefined);
  const [picture, beside, below] = [views[0], views[1] ?? 'constraints', views[2] ?? views[0]].map((name) =>
    tabNamed(slots, name),
  );
  const isPlaced = ({ id }: Tab): boolean => [picture, beside, below].some((tab) => tab.id === id);
  const others = (slot: string): Tab[] => tabsIn(slots, slot).filter((tab) => !isPlaced(tab) && tab.id !== 'structure');
  const argument = others('reference').filter(({ id }) => id === 'argument');
  if (fault || !hasRun) {
    return (
      <p className="placeholder" role="alert">
        {fault}
      </p>
    );
  }
  return (
    <div className={`player bench ${isAsking ? 'veiled' : ''}`} aria-busy={!isReady}>
      <IsAsking value={isAsking}>
        <div className="bench-panes">
          <div className="bench-pictures">
            <Pane id="picture" tabs={[picture, ...others('picture')]} />
            {below.id !== picture.id && below.id !== beside.id && <Pane id="below" tabs={[below]} />}
          </div>
          <div className="bench-side">
            {beside.id !== picture.id && <Pane id="reference" tabs={[beside, ...argument]} />}
            <Pane id="narration" tabs={[NARRATION]} />
          </div>
        </div>
      </IsAsking>
      <div className="player-bar">
        <Transport discreet />
      </div>
    </div>
  );
}
