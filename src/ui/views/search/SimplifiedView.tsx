import { type ReactNode, useEffect, useRef } from 'react';
import { formatCount } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { Formula } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { useView } from '../../state/views.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import './simplified.css';

export function SimplifiedView(): ReactNode {
  const view = useView('simplified');
  const list = useRef<HTMLUListElement>(null);
  useEffect(
    () => view && reveal(() => list.current?.querySelector('.empty') ?? list.current?.querySelector('.now')),
    [view],
  );
  if (!view) return null;
  const { clauses, left, total, isWhole } = view;
  return (
    <Scroller>
      <PaneTools>
        {formatCount(left)} of {formatCount(total)} clauses left
        {!isWhole && left > 0 && `; the ${clauses.length} shortest`}
      </PaneTools>
      <ul className="board" ref={list}>
        {clauses.map(({ index, text, state, now }) => (
          <li key={index} className={`${state} ${now ? 'now' : ''}`} data-constraint={index}>
            <Formula text={['(', ...text, ')']} />
          </li>
        ))}
      </ul>
    </Scroller>
  );
}
