import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { formatCount } from '../../explain/text.ts';
import { getState } from '../state/store.ts';
import { setViewOptions } from '../state/views.ts';
import { afterPaint } from './after-paint.ts';
import { Scroller } from './Scroller.tsx';
import { typeScale } from './use-size.ts';

/** Padding, and a line of type. Were it guessed too low, the row in focus could seem in view when it is not. */
const rowHeight = (): number => Math.round(10 + 22 * typeScale());
/** Rows are asked for in whole pages, so that most scrolling needs no new frame. */
const PAGE = 16;
/** A change in the count makes the list place all its rows again, so the count grows in leaps. */
const GROWTH = 4096;
/** No browser scrolls a box of any height: Firefox stops at about 550,000 rows. */
const PART = 100_000;

interface RowWindowProps<Row> {
  /** The view option that tells the worker which rows are wanted. */
  readonly option: 'rows' | 'variableRows';
  readonly total: number;
  readonly rows: readonly Row[];
  /** The row to bring into view. */
  readonly focus?: number;
  readonly children: (row: Row) => ReactNode;
}

/** A list of any length, of which only the rows in view are computed and drawn. */
export function RowWindow<Row extends { index: number }>(props: RowWindowProps<Row>): ReactElement {
  const { total, focus } = props;
  // The list keeps to the part that the user chose until the row in focus changes.
  const [chosen, setChosen] = useState({ part: Math.floor((focus ?? 0) / PART), focus });
  if (focus !== chosen.focus) setChosen({ part: focus === undefined ? chosen.part : Math.floor(focus / PART), focus });
  const starts = Array.from({ length: Math.ceil(total / PART) }, (_, part) => part * PART);
  const first = starts[chosen.part] ?? starts.at(-1) ?? 0;
  const isHere = focus !== undefined && focus >= first && focus < first + PART;
  return (
    <>
      <Part
        key={first}
        {...props}
        first={first}
        total={Math.min(total - first, PART)}
        focus={isHere ? focus - first : undefined}
      />
      {starts.length > 1 && (
        <select
          className="quiet footnote"
          aria-label="Part of the list"
          value={first / PART}
          onChange={({ target }) => setChosen({ part: Number(target.value), focus })}
        >
          {starts.map((start, part) => (
            <option key={start} value={part}>
              Rows {formatCount(start + 1)} to {formatCount(Math.min(start + PART, total))}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

/** `total` and `focus` count from the row `first`. */
function Part<Row extends { index: number }>({
  option,
  first,
  total,
  rows,
  focus,
  children,
}: RowWindowProps<Row> & { readonly first: number }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const [height] = useState(rowHeight);
  const list = useVirtualizer({
    count: Math.ceil(total / GROWTH) * GROWTH,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 2,
    useFlushSync: false,
  });
  const items = list.getVirtualItems().filter(({ index }) => index < total);
  const from = first + Math.floor((items[0]?.index ?? 0) / PAGE) * PAGE;
  const to = first + (Math.floor((items.at(-1)?.index ?? PAGE) / PAGE) + 1) * PAGE;
  useEffect(() => {
    const asked = getState().viewOptions[option];
    if (from < asked.from || to > asked.to) setViewOptions({ [option]: { from: from - PAGE, to: to + PAGE } });
  }, [from, to, option]);

  useEffect(() => {
    const { startIndex = 0, endIndex = 0 } = list.range ?? {};
    if (focus === undefined || (focus > startIndex && focus < endIndex)) return undefined;
    const align = focus >= startIndex - 1 && focus <= endIndex + 1 ? 'auto' : 'center';
    return afterPaint(() => list.scrollToIndex(focus, { align }));
  }, [focus, list]);

  const byIndex = new Map(rows.map((row) => [row.index - first, row]));
  return (
    <Scroller ref={scroller}>
      <ul className="constraints" style={{ height: list.measurementsCache[total - 1]?.end }}>
        {items.map(({ index, start }) => (
          <li key={index} data-index={index} ref={list.measureElement} style={{ transform: `translateY(${start}px)` }}>
            {byIndex.has(index) && children(byIndex.get(index) as Row)}
          </li>
        ))}
      </ul>
    </Scroller>
  );
}
