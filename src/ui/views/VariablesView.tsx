import type { ReactNode } from 'react';
import { formatCount } from '../../explain/text.ts';
import { ItemButton } from '../parts/items.tsx';
import { Formula, Sentences } from '../parts/MathText.tsx';
import { RowWindow } from '../parts/RowWindow.tsx';
import { inspect } from '../state/inspection.ts';
import { useView } from '../state/views.ts';
import { PaneTools } from '../workbench/Pane.tsx';

export function VariablesView(): ReactNode {
  const view = useView('variables');
  if (!view) return null;
  return (
    <>
      <PaneTools>{formatCount(view.total)}</PaneTools>
      <RowWindow option="variableRows" total={view.total} rows={view.rows}>
        {({ term, about, step }) => (
          <ItemButton
            className="constraint"
            data-variable={term.variable}
            onClick={(event) => inspect(event, { term, step })}
          >
            <Formula text={term.value === undefined ? [term] : [term, ` = ${Number(term.value)}`]} />
            <span className="constraint-status">
              <Sentences prose={about} />
            </span>
          </ItemButton>
        )}
      </RowWindow>
    </>
  );
}
