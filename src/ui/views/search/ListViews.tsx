import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { counted, type MathText, type Prose, say } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula, Sentences } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { goTo } from '../../state/time.ts';
import { useView } from '../../state/views.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import './clause-rows.css';

interface Row {
  readonly step: number;
  readonly text: MathText;
  readonly note: Prose;
}

/** Clauses one under another, the last being this step's. */
function ClauseRows({ rows }: { rows: readonly Row[] }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const latest = rows.at(-1)?.step;
  useEffect(() => (latest ? reveal(() => scroller.current?.querySelector('.now')) : undefined), [latest]);
  return (
    <Scroller ref={scroller}>
      <ol className="clause-rows">
        {rows.map(({ step, text, note }) => (
          <li key={step}>
            <ItemButton className={step === latest ? 'constraint now' : 'constraint'} onClick={() => goTo(step)}>
              <Formula text={text} />
              <span className="constraint-status">
                <Sentences prose={note} />
              </span>
            </ItemButton>
          </li>
        ))}
      </ol>
    </Scroller>
  );
}

export function ResolutionView(): ReactNode {
  const chain = useView('resolution');
  if (!chain) return null;
  return (
    <>
      <PaneTools>{chain.hidden > 0 && `after ${counted(chain.hidden, 'earlier row')}`}</PaneTools>
      <ClauseRows rows={chain.rows.map(({ step, clause, how }) => ({ step, text: clause, note: how }))} />
    </>
  );
}

export function VisitsView(): ReactNode {
  const visits = useView('watches');
  if (!visits) return null;
  return (
    <>
      <PaneTools>
        <span>
          <Sentences prose={visits.heading} />
        </span>
      </PaneTools>
      <ClauseRows
        rows={visits.rows.map(({ step, text, outcome, constraint, label }) => ({
          step,
          text,
          note: say`${{ constraint, label }}: ${outcome}`,
        }))}
      />
    </>
  );
}
