import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { Rung } from '../../../explain/knuth-l/degrees.ts';
import { formatCount } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { Formula } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { PaneTools } from '../../workbench/Pane.tsx';
import { useView } from './picks.ts';

const SYMBOLS: Partial<Record<Rung['name'], string>> = { real: 'RT', near: 'NT', proto: 'PT' };

const symbolOf = ({ name, degree }: Rung): string => SYMBOLS[name] ?? formatCount(degree);

export function DegreesView(): ReactNode {
  const view = useView('degrees');
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => view && reveal(() => list.current?.querySelector('[aria-current]')), [view]);
  if (!view) return null;
  const { rungs, context } = view;
  const current = rungs.find(({ degree }) => degree === context);
  return (
    <Scroller>
      <PaneTools>{current && `fixed: every stamp from T = ${symbolOf(current)} up`}</PaneTools>
      <ol className="degrees" aria-label="The true literals by degree, highest first" ref={list}>
        {rungs.map((rung) => (
          <Step key={rung.degree} rung={rung} context={context} />
        ))}
      </ol>
    </Scroller>
  );
}

function Step({ rung, context }: { rung: Rung; context: number }): ReactElement {
  const { degree, name, terms, more, clash } = rung;
  const isForgotten = degree < context && name !== 'proto';
  return (
    <li className={isForgotten ? 'forgotten' : name} aria-current={degree === context ? 'step' : undefined}>
      <span className="degree">{symbolOf(rung)}</span>
      <span className="degree-name">{isForgotten ? 'forgotten' : name}</span>
      <span className="stamps">
        {more > 0 && <span className="more">{formatCount(more)} more</span>}
        {terms.map(({ term, now }) => (
          <Formula key={term.variable} text={[term]} className={now ? 'stamp now' : 'stamp'} />
        ))}
        {clash && <Formula text={['✕ ', clash]} className="stamp clash" />}
      </span>
    </li>
  );
}
