import { createElement, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { MathText } from '../../../explain/text.ts';
import { MOST_TABLE_VARIABLES } from '../../../explain/truth-table.ts';
import { Formula, inOrder } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { useView } from '../../state/views.ts';

const heads = (texts: readonly MathText[]): ReactElement =>
  inOrder(
    texts.map((text, i) =>
      createElement('th', { className: i === 0 ? 'begins' : undefined }, createElement(Formula, { text })),
    ),
  );

const cells = (bits: string): ReactElement =>
  inOrder(
    [...bits].map((bit, i) => createElement('td', { className: `is-${bit === '1'} ${i === 0 ? 'begins' : ''}` }, bit)),
  );

export function TruthTableView(): ReactNode {
  const table = useView('table');
  const body = useRef<HTMLTableSectionElement>(null);
  const current = table?.rows.findIndex(({ isModel }) => isModel) ?? -1;
  useEffect(() => {
    body.current?.children[current]?.scrollIntoView({ block: 'center' });
  }, [current]);
  if (!table)
    return (
      table === null && (
        <p className="placeholder">A truth table is drawn for up to {MOST_TABLE_VARIABLES} variables.</p>
      )
    );
  return (
    <>
      <Scroller>
        <table className="truth-table">
          <thead>
            <tr>
              {heads(table.variables)}
              {heads(table.parts)}
              <th className="begins">the whole</th>
            </tr>
          </thead>
          <tbody ref={body}>
            {table.rows.map(({ values, parts, result, isModel }) => (
              <tr key={values} aria-current={isModel || undefined}>
                {cells(values)}
                {cells(parts)}
                {cells(String(Number(result)))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p className="footnote">
        True in {table.rows.filter(({ result }) => result).length} of {table.rows.length} rows.
      </p>
    </>
  );
}
