import { type ReactNode, useEffect, useRef } from 'react';
import { formatCount } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { Formula } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { PaneTools } from '../../workbench/Pane.tsx';
import { useView } from './picks.ts';
import './knuth.css';

export function WatchersView(): ReactNode {
  const view = useView('watchers');
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => (view ? reveal(() => list.current?.querySelector('.now, .conflict')) : undefined), [view]);
  if (view === undefined) return null;
  if (view === null) return <p className="placeholder">No watch is false at this step.</p>;
  if (view.rows.length === 0) {
    return (
      <p className="placeholder">
        No clause watches <Formula text={view.literal} />, so making it false costs nothing.
      </p>
    );
  }
  return (
    <Scroller>
      <PaneTools>
        <span className="watchers-of">
          of <Formula text={view.literal} />
        </span>
      </PaneTools>
      <ul className="watchers" ref={list}>
        {view.rows.map(({ constraint, label, text, outcome, tone }) => (
          <li key={constraint} className={`constraint ${tone}`} data-constraint={constraint}>
            <span className="constraint-label">{label}</span>
            <Formula text={text} />
            <span className="constraint-status">{outcome}</span>
          </li>
        ))}
      </ul>
      {view.hidden > 0 && <p className="footnote">and {formatCount(view.hidden)} more</p>}
    </Scroller>
  );
}
