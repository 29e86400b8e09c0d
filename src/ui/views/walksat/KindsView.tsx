import type { ReactNode } from 'react';
import { counted, formatCount } from '../../../explain/text.ts';
import type { FlipKind } from '../../../explain/walksat/progress.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { PaneTools } from '../../workbench/Pane.tsx';
import { MARKS } from './kinds.ts';
import { useView } from './picks.ts';
import './walksat.css';

const MEANINGS: readonly (readonly [FlipKind, string])[] = [
  ['free', 'breaks nothing'],
  ['greedy', 'breaks the fewest'],
  ['noisy', 'any, to escape a trap'],
];

export function KindsView(): ReactNode {
  const view = useView('kinds');
  if (!view) return null;
  return (
    <Scroller>
      <PaneTools>{view.tries > 0 && `in ${counted(view.tries, 'try', 'tries')} so far`}</PaneTools>
      <ul className="flip-kinds">
        {MEANINGS.map(([kind, meaning]) => (
          <li key={kind} className={kind === view.now ? 'constraint now' : 'constraint'}>
            <strong>
              {MARKS[kind]} {kind}
            </strong>
            <span className="help">{meaning}</span>
            <span className="flip-count">{formatCount(view.counts[kind])}</span>
          </li>
        ))}
      </ul>
    </Scroller>
  );
}
