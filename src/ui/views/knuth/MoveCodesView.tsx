import { type ReactNode, useEffect, useRef } from 'react';
import { formatCount, plainTerm } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { goTo } from '../../state/time.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { useView } from './picks.ts';
import './knuth.css';

const KINDS = ['first try', 'second try', 'forced'];

export function MoveCodesView(): ReactNode {
  const view = useView('codes');
  const list = useRef<HTMLOListElement>(null);
  const last = view?.moves.at(-1)?.step;
  useEffect(() => (last ? reveal(() => list.current?.lastElementChild) : undefined), [last]);
  if (!view) return null;
  const earlier = (view.moves[0]?.depth ?? 1) - 1;
  return (
    <>
      <PaneTools>depth {formatCount(view.depth)}</PaneTools>
      <Scroller>
        <ol className="move-codes" ref={list}>
          <li className="move-names" aria-hidden="true">
            <span>depth</span>
            <span>literal</span>
            <span>move</span>
          </li>
          {earlier > 0 && <li className="help">{formatCount(earlier)} earlier</li>}
          {view.moves.map(({ depth, step, term, code, tone }) => (
            <li key={depth}>
              <ItemButton
                className={`move kind-${code >> 1} is-${tone}`}
                aria-label={`Depth ${depth}: ${plainTerm(term)}, move ${code}, ${KINDS[code >> 1]}`}
                onClick={() => goTo(step)}
              >
                <span className="help">{formatCount(depth)}</span>
                <Formula text={[term]} />
                <span className="move-code">{tone === 'conflict' ? `${code} ✕` : code}</span>
              </ItemButton>
            </li>
          ))}
        </ol>
      </Scroller>
      <p className="footnote">0, 1 first try · 2, 3 second try · 4, 5 forced · even sets true, odd sets false</p>
    </>
  );
}
