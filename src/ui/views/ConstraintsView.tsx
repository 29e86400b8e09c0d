import type { ReactElement, ReactNode } from 'react';
import type { ConstraintRow } from '../../explain/constraints.ts';
import { formatCount } from '../../explain/text.ts';
import { ItemButton } from '../parts/items.tsx';
import { Formula } from '../parts/MathText.tsx';
import { RowWindow } from '../parts/RowWindow.tsx';
import { byValue } from '../parts/reuse.ts';
import { inspect, termUnder } from '../state/inspection.ts';
import { useStore } from '../state/store.ts';
import { useView } from '../state/views.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { onlyConverts } from './convert/only-converts.ts';
import './constraints.css';

export function ConstraintsView(): ReactNode {
  const view = useView('constraints');
  const isCrowded = useStore(({ info }) => info?.hasFormula);
  const isResolving = useStore(({ info }) => info?.pictures === 'dp' || info?.settings.preprocess === 'true');
  const isConverting = useStore(onlyConverts);
  if (!view) return null;
  const { total, learned, rows, focus } = view;
  if (total === 0) return <p className="placeholder">There are none{isConverting && ' so far'}.</p>;
  return (
    <>
      <PaneTools>
        {!(isCrowded && learned > 0) && formatCount(total - learned)}
        {learned > 0 &&
          ` + ${formatCount(learned)}${isCrowded && learned > 99 ? '' : isResolving ? ' new' : ' learned'}`}
      </PaneTools>
      <RowWindow option="rows" total={total} rows={rows} focus={focus}>
        {(row) => <Row row={row} />}
      </RowWindow>
    </>
  );
}

const Row = byValue(function Row({
  row: { constraint, label, text, status, note, tone, step, learnedAt },
}: {
  row: ConstraintRow;
}): ReactElement {
  return (
    <ItemButton
      className={`constraint ${tone} ${note ? 'learned' : ''}`}
      data-constraint={constraint}
      onClick={(event) =>
        inspect(event, { constraint: { constraint, label }, term: termUnder(event, text), step, learnedAt })
      }
    >
      <span className="constraint-label">{label}</span>
      <Formula text={text} />
      <span className="constraint-status">
        {status}
        {status && note && ' · '}
        {note}
      </span>
    </ItemButton>
  );
});
