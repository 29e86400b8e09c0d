import { type ReactElement, useEffect, useRef, useState } from 'react';
import { nameOfMoment } from '../../explain/moments.ts';
import { formatCount } from '../../explain/text.ts';
import type { StepList, StepRow } from '../../run/step-list.ts';
import { reveal } from '../parts/after-paint.ts';
import { ItemButton } from '../parts/items.tsx';
import { Sentences } from '../parts/MathText.tsx';
import { Scroller } from '../parts/Scroller.tsx';
import { ask } from '../state/solver.ts';
import { lastStepOf, useStore } from '../state/store.ts';
import { goTo } from '../state/time.ts';

const PAGE = 60;

/** Where a page starts, and which way it is filled. */
interface Place {
  readonly from: number;
  readonly direction: 1 | -1;
}

interface Page {
  readonly rows: readonly StepRow[];
  readonly hasEarlier: boolean;
  readonly hasLater: boolean;
  /** While the search goes on: the step it has come to. */
  readonly searching?: number;
}

/** Fills a page scan by scan, showing what it has after each. Returns a function that stops it. */
function fillPage({ from, direction }: Place, query: string, show: (page: Page) => void): () => void {
  let stopped = false;
  const go = async (start: number, found: readonly StepRow[]): Promise<void> => {
    const list: StepList | undefined = await ask((api) => api.listSteps(start, direction, PAGE - found.length, query));
    if (stopped || !list) return;
    const rows = [...found, ...list.rows];
    const goesOn = list.resume !== undefined;
    const searching = goesOn && rows.length < PAGE ? list.resume : undefined;
    const [hasEarlier, hasLater] = direction > 0 ? [from > 0, goesOn] : [goesOn, true];
    show({ rows: rows.toSorted((a, b) => a.step - b.step), hasEarlier, hasLater, searching });
    if (searching !== undefined) go(searching, rows);
  };
  go(from, []);
  return () => {
    stopped = true;
  };
}

/** Every step, a page at a time: the page with the cursor, or the matches of a search. */
export default function StepsView(): ReactElement {
  const step = useStore(({ frame }) => frame?.step ?? 0);
  const runId = useStore(({ info }) => info?.id);
  const isFinished = useStore(({ status }) => status?.phase !== 'running');
  const lastStep = useStore(lastStepOf);
  const [query, setQuery] = useState('');
  const [paged, setPaged] = useState<Place & { context: string }>();
  const [page, setPage] = useState<Page>();
  const home = query.trim() === '' ? step - (step % PAGE) : 0;
  const context = JSON.stringify([runId, isFinished, query, home]);
  const { from, direction } = paged?.context === context ? paged : ({ from: home, direction: 1 } as const);
  useEffect(
    () => (context ? fillPage({ from, direction }, query, setPage) : undefined),
    [from, direction, query, context],
  );

  const list = useRef<HTMLOListElement>(null);
  const current = page?.rows.findIndex((row) => row.step === step) ?? -1;
  useEffect(() => reveal(() => list.current?.children[current]), [current]);

  const rows = page?.rows ?? [];
  return (
    <>
      <input
        type="search"
        className="step-search"
        aria-label="Search the steps"
        placeholder="A variable, a clause, “conflict”…"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <Scroller className="steps">
        {page?.hasEarlier && (
          <ItemButton
            className="quiet"
            onClick={() => setPaged({ from: (rows[0]?.step ?? from) - 1, direction: -1, context })}
          >
            Earlier…
          </ItemButton>
        )}
        <ol ref={list}>
          {rows.map((row) => (
            <li key={row.step}>
              <ItemButton
                className={row.step === step ? 'constraint now' : 'constraint'}
                aria-current={row.step === step ? 'step' : undefined}
                onClick={() => goTo(row.step)}
              >
                <span className="constraint-label">{formatCount(row.step)}</span>
                <span className="constraint-status">{nameOfMoment(row.moment)}</span>
                <span>
                  <Sentences prose={row.brief} />
                </span>
              </ItemButton>
            </li>
          ))}
        </ol>
        {page?.searching !== undefined && (
          <p className="footnote">
            Searching: step {formatCount(page.searching)} of {formatCount(lastStep)}
          </p>
        )}
        {page && page.searching === undefined && rows.length === 0 && <p className="footnote">No step matches.</p>}
        {page?.hasLater && rows.length > 0 && page.searching === undefined && (
          <ItemButton
            className="quiet"
            onClick={() => setPaged({ from: rows[rows.length - 1].step + 1, direction: 1, context })}
          >
            Later…
          </ItemButton>
        )}
      </Scroller>
    </>
  );
}
