import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import type { ConstraintRow } from '../../explain/constraints.ts';
import { formatCount } from '../../explain/text.ts';
import { Formula } from '../parts/MathText.tsx';
import { Scroller } from '../parts/Scroller.tsx';
import { getState } from '../state/store.ts';
import { goTo } from '../state/time.ts';
import { setViewOptions, useView } from '../state/views.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import './constraints.css';

const ROW_HEIGHT = 32;
/** Rows are asked for in whole pages, so that most scrolling needs no new frame. */
const PAGE = 16;

export function ConstraintsView(): ReactNode {
  const view = useView('constraints');
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: view?.total ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 2,
    useFlushSync: false,
  });
  const items = list.getVirtualItems();
  const from = Math.floor((items[0]?.index ?? 0) / PAGE) * PAGE;
  const to = (Math.floor((items.at(-1)?.index ?? PAGE) / PAGE) + 1) * PAGE;
  useEffect(() => {
    const { rows } = getState().viewOptions;
    if (from < rows.from || to > rows.to) setViewOptions({ rows: { from: from - PAGE, to: to + PAGE } });
  }, [from, to]);

  const focus = view?.focus;
  useLayoutEffect(() => {
    const { startIndex = 0, endIndex = 0 } = list.range ?? {};
    if (focus === undefined || (focus > startIndex && focus < endIndex)) return;
    list.scrollToIndex(focus, { align: focus >= startIndex - 1 && focus <= endIndex + 1 ? 'auto' : 'center' });
  }, [focus, list]);

  const rows = new Map(view?.rows.map((row) => [row.index, row]));
  return (
    <Scroller ref={scroller}>
      <PaneTools>{view && formatCount(view.total)}</PaneTools>
      {view?.total === 0 && <p className="placeholder">There are none.</p>}
      <ul className="constraints" style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start }) => (
          <li key={index} data-index={index} ref={list.measureElement} style={{ transform: `translateY(${start}px)` }}>
            <Row row={rows.get(index)} />
          </li>
        ))}
      </ul>
    </Scroller>
  );
}

function Row({ row }: { row?: ConstraintRow }): ReactNode {
  if (!row) return null;
  const { index, label, text, status, tone, step } = row;
  return (
    <button
      type="button"
      className={`constraint ${tone} ${step === undefined ? '' : 'has-step'}`}
      data-constraint={index}
      title={step === undefined ? undefined : `Go to step ${formatCount(step)}, where it was used`}
      onClick={() => step !== undefined && goTo(step)}
    >
      <span className="constraint-label">{label}</span>
      <Formula text={text} />
      <span className="constraint-status">{status}</span>
    </button>
  );
}
