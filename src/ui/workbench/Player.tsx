import type { ReactElement, ReactNode } from 'react';
import { Transport } from '../transport/Transport.tsx';
import { Workbench } from './Workbench.tsx';
import './player.css';

/** The live workbench in little room: one view, the narration and the transport. `children` end the transport's row. */
export function Player({ children }: { children?: ReactNode }): ReactElement {
  return (
    <div className="player">
      <Workbench compact />
      <div className="player-bar">
        <Transport />
        {children}
      </div>
    </div>
  );
}
