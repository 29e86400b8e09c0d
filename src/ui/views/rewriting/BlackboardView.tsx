import { createElement, type ReactElement, useEffect, useRef } from 'react';
import type { Blackboard, Chip, ChipTable, Shelf } from '../../../explain/blackboard.ts';
import { formatCount } from '../../../explain/text.ts';
import { reveal } from '../../parts/after-paint.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula, inOrder, Sentences } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { goTo } from '../../state/time.ts';
import './blackboard.css';

function ChipView({ chip: { text, label, constraint, step, now, struck } }: { chip: Chip }): ReactElement {
  const props = { className: `chalk${now ? ' now' : ''}${struck ? ' struck' : ''}`, 'data-constraint': constraint };
  const content = (
    <>
      {text.length > 0 && createElement(struck ? 's' : 'span', null, <Formula text={text} />)}
      {label && <small>{label}</small>}
    </>
  );
  if (step === undefined) return <span {...props}>{content}</span>;
  return (
    <ItemButton {...props} onClick={() => goTo(step)}>
      {content}
    </ItemButton>
  );
}

const within = (tag: string, chip: Chip | null, scope?: string): ReactElement =>
  createElement(tag, { scope }, chip && <ChipView chip={chip} />);

function Table({ table: { label, columns, rows, note } }: { table: ChipTable }): ReactElement {
  const body = rows.map(({ head, cells }) =>
    createElement('tr', null, within('th', head, 'row'), ...cells.map((cell) => within('td', cell))),
  );
  return (
    <>
      <table aria-label={label} className={columns ? 'grid' : 'lines'}>
        {columns && (
          <thead>
            <tr>
              <td />
              {inOrder(columns.map((column) => within('th', column, 'col')))}
            </tr>
          </thead>
        )}
        <tbody>{inOrder(body)}</tbody>
      </table>
      {note && <p className="help">{note}</p>}
    </>
  );
}

function ShelfView({ shelf: { title, chips, total } }: { shelf: Shelf }): ReactElement {
  return (
    <div className="chalk-shelf">
      <p className="blackboard-title">
        <Sentences prose={title} />
        {total > chips.length && `: ${chips.length} of ${formatCount(total)}`}
      </p>
      <ul>{inOrder(chips.map((chip) => within('li', chip)))}</ul>
    </div>
  );
}

export function BlackboardView({ board, isRoomy }: { board: Blackboard; isRoomy?: boolean }): ReactElement {
  const { heading, table, shelves } = board;
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(
    () => board.table?.columns && reveal(() => scroller.current?.querySelector('td .now') ?? undefined),
    [board],
  );
  return (
    <Scroller className={isRoomy ? 'blackboard roomy' : 'blackboard'} ref={scroller}>
      {heading && (
        <p className="blackboard-title">
          <Sentences prose={heading} />
        </p>
      )}
      {table && <Table table={table} />}
      {inOrder(shelves.map((shelf) => createElement(ShelfView, { shelf })))}
    </Scroller>
  );
}
