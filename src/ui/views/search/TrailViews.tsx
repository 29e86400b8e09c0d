import { Fragment, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { TrailEntry, TrailRow } from '../../../explain/search/trail.ts';
import { counted, formatCount } from '../../../explain/text.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { byValue } from '../../parts/reuse.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { useSize } from '../../parts/use-size.ts';
import { goTo } from '../../state/time.ts';
import { useView } from '../../state/views.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import './trail.css';

/** Sizes as in trail.css, at 16 pixels to the rem. */
const [BESIDE_LITERALS, CHIP_PADDING, LEAST_CHIP, COUNT, WORD] = [200, 22, 49, 56, 38];

const ASSUMPTIONS: Readonly<Record<string, string | undefined>> = { flip: 'second-try', probe: 'probe' };
/** These would otherwise pass for a decision, or for implied. */
const isSpelledOut = (moment: string): boolean => moment === 'probe' || moment === 'pure';

const Chip = byValue(function Chip({
  entry: { term, step, isAssumed, moment, now },
  faded,
}: {
  entry: TrailEntry;
  faded?: boolean;
}): ReactElement {
  const className = ['chip', isAssumed && (ASSUMPTIONS[moment] ?? 'assumed'), now && 'now', faded && 'faded']
    .filter(Boolean)
    .join(' ');
  return (
    <ItemButton className={className} data-variable={term.variable} onClick={() => goTo(step)}>
      <Formula text={[term]} />
      {isSpelledOut(moment) && <small> {moment}</small>}
    </ItemButton>
  );
});

function ConflictChip({ step }: { step: number }): ReactElement {
  return (
    <ItemButton className="chip conflict" aria-label="Conflict" onClick={() => goTo(step)}>
      <Formula text={['⊥']} />
    </ItemButton>
  );
}

/** A level's first literal and as many of its latest as fit, up to the one that this step is about. */
function Level({
  row: { entries, size, from, to, conflictStep },
  room,
}: {
  row: TrailRow;
  room: number;
}): ReactElement {
  const widthOf = ({ term, moment }: TrailEntry): number =>
    Math.max(measure.math([term], 17) + CHIP_PADDING + (isSpelledOut(moment) ? WORD : 0), LEAST_CHIP);
  const [first, ...rest] = entries;
  const fitting = (end: number): number => {
    let [start, left] = [end, room - (first ? widthOf(first) : 0) - (end < rest.length ? COUNT : 0)];
    for (; start > 0 && widthOf(rest[start - 1]) <= left; start--) left -= widthOf(rest[start - 1]);
    return start;
  };
  const current = rest.findIndex(({ now }) => now);
  const end = current >= 0 && current < fitting(rest.length) ? current + 1 : rest.length;
  const shown = rest.slice(fitting(end), end);
  const after = rest.length - end;
  const between = size - 1 - shown.length - after;
  return (
    <>
      {from < to && <span className="more">{counted(size, 'literal')}</span>}
      {first && <Chip entry={first} />}
      {first && between > 0 && <span className="more">+{formatCount(between)}</span>}
      {shown.map((entry) => (
        <Chip key={entry.step} entry={entry} />
      ))}
      {after > 0 && <span className="more">+{after}</span>}
      {conflictStep && <ConflictChip step={conflictStep} />}
    </>
  );
}

export function TrailView(): ReactNode {
  const { rows = [], jump } = useView('trail') ?? {};
  const scroller = useRef<HTMLDivElement>(null);
  const room = useSize(scroller).textWidth - BESIDE_LITERALS;
  const hasFlip = rows.some(({ entries }) => entries[0]?.moment === 'flip');
  const landing = rows.findIndex(({ to }) => to === jump?.to) + 1;
  return (
    <Scroller ref={scroller}>
      <PaneTools>
        {jump ? (
          <span className="jump-label">{jump.label}</span>
        ) : (
          `■ decision  ${hasFlip ? '□ second try  ' : ''}○ implied`
        )}
      </PaneTools>
      <div className="trail">
        {jump && landing > 0 && landing < rows.length && (
          <div className="jump-arrow" style={{ gridRow: `${landing} / ${rows.length + 1}` }} />
        )}
        {rows.map((row, i) => (
          <Fragment key={row.from}>
            <span className="level-name" style={{ gridRow: i + 1 }}>
              {row.from === row.to ? `level ${row.from}` : `${row.from} to ${row.to}`}
            </span>
            <div className={row.undone ? 'level undone' : 'level'} style={{ gridRow: i + 1 }}>
              <Level row={row} room={room} />
            </div>
          </Fragment>
        ))}
      </div>
    </Scroller>
  );
}

export function EarlierTrailsView(): ReactNode {
  const view = useView('trails');
  const scroller = useRef<HTMLDivElement>(null);
  const count = view?.trails.at(-2)?.step;
  useEffect(() => {
    if (count) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [count]);
  if (!view) return null;
  return (
    <Scroller ref={scroller}>
      <PaneTools>
        {view.skipped > 0 && `after the first ${formatCount(view.skipped)} of each · `}faded: as in the row above
      </PaneTools>
      <table className="trails">
        <tbody>
          {view.trails.map(({ label, step, entries, more, fails }) => (
            <tr key={label}>
              <th className="level-name">{label}</th>
              {entries.map((entry) => (
                <td key={entry.step}>
                  <Chip entry={entry} faded={entry.repeats} />
                </td>
              ))}
              {more > 0 && <td className="more">+{formatCount(more)}</td>}
              {fails && (
                <td>
                  <ConflictChip step={step} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
