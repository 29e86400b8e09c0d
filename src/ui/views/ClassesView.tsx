import { Fragment, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { ClassCell, ClassRow } from '../../explain/saturation/classes.ts';
import { counted, formatCount, plainMath } from '../../explain/text.ts';
import { reveal } from '../parts/after-paint.ts';
import { ItemButton } from '../parts/items.tsx';
import { Formula } from '../parts/MathText.tsx';
import { measure } from '../parts/measure.ts';
import { Scroller } from '../parts/Scroller.tsx';
import { useSize } from '../parts/use-size.ts';
import { inspect } from '../state/inspection.ts';
import { useView } from '../state/views.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { fitClasses } from './fit-classes.ts';
import './classes.css';

const ROW_NAMES = { known: 'known', first: '', second: '', both: 'in both' };

export function ClassesView(): ReactNode {
  const view = useView('classes');
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => view && reveal(() => scroller.current?.querySelector('.member.new')), [view]);
  const { textWidth } = useSize(scroller);
  if (!view) return <Scroller ref={scroller} />;
  const aligned = view.rows.length > 1;
  const { rows, columns, hiddenColumns, scale } = aligned
    ? fitClasses(view, textWidth, measure)
    : { ...view, scale: 1 };
  return (
    <Scroller ref={scroller}>
      <PaneTools>
        {hiddenColumns > 0 && `${counted(hiddenColumns, 'more class', 'more classes')} · `}negated classes hidden
      </PaneTools>
      <div
        className={aligned ? 'classes aligned' : 'classes'}
        style={
          aligned
            ? {
                zoom: scale,
                gridTemplateColumns: `repeat(${columns.length + 1}, max-content) minmax(max-content, 1fr)`,
              }
            : undefined
        }
      >
        {rows.map((row) => (
          <Fragment key={row.role}>
            {row.role === 'both' && <hr />}
            <div className={`class-row-name ${row.role}`}>
              <Formula text={row.assumption ?? [ROW_NAMES[row.role]]} />
            </div>
            {row.collapsed ? (
              <div className="collapsed">
                <Formula text={['⊥']} /> contradiction: 0 ≡ 1, so all is one class
              </div>
            ) : (
              <Cells row={row} columns={aligned ? columns : row.cells.map(({ column }) => column)} />
            )}
          </Fragment>
        ))}
      </div>
    </Scroller>
  );
}

function Cells({
  row: { cells, alone, hiddenAlone },
  columns,
}: {
  row: ClassRow;
  columns: readonly number[];
}): ReactElement {
  return (
    <>
      {columns.map((column) => {
        const cell = cells.find((each) => each.column === column);
        return cell ? <Class key={column} cell={cell} /> : <div key={column} />;
      })}
      <div className="alone" title="Each of these is alone in its class">
        {alone.map((term) => (
          <Formula key={term.variable} text={[term]} />
        ))}
        {hiddenAlone > 0 && (
          <span className="more">
            {alone.length > 0 ? `+${formatCount(hiddenAlone)}` : `${formatCount(hiddenAlone)} alone`}
          </span>
        )}
      </div>
    </>
  );
}

function Class({ cell: { column, members, hidden, involved } }: { cell: ClassCell }): ReactElement {
  const text = members.map(({ piece }) => plainMath([piece])).join(' ≡ ');
  return (
    <fieldset className={`class ${column === 0 ? 'constant' : ''} ${involved ? 'involved' : ''}`} aria-label={text}>
      {members.map(({ piece, isNew, step, known }) => (
        <ItemButton
          key={plainMath([piece])}
          className={isNew ? 'member new' : 'member'}
          data-variable={typeof piece === 'string' ? undefined : piece.variable}
          disabled={step === undefined}
          onClick={(event) => typeof piece !== 'string' && inspect(event, { term: piece, step, known })}
        >
          <Formula text={[piece]} />
        </ItemButton>
      ))}
      {hidden > 0 && <span className="more">+{formatCount(hidden)}</span>}
    </fieldset>
  );
}
