import * as Plot from '@observablehq/plot';
import { type ReactElement, type SyntheticEvent, useEffect, useMemo, useRef, useState } from 'react';
import { formatCount } from '../../../explain/text.ts';
import type { Plan } from '../../../run/compare/experiment.ts';
import { answerOf } from '../../../run/compare/lab.ts';
import { MEASURES, type Measure, pointsOf, type Result } from '../../../run/compare/results.ts';
import { InWords } from '../../parts/InWords.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { useSize } from '../../parts/use-size.ts';
import type { ChartKind } from './charts/charts.ts';
import { familiesOf, seriesOfFamily } from './charts/marks.ts';
import { openCell } from './open-run.ts';
import { SeriesMark } from './SeriesMark.tsx';
import { describeResult } from './wording.ts';

const SCROLLBAR = 12;

interface ChartProps {
  readonly kind: ChartKind;
  readonly plan: Plan;
  readonly results: readonly Result[];
  readonly measure: Measure;
  readonly pair: readonly [number, number];
}

export function Chart({ kind, plan, results, measure, pair: [across, up] }: ChartProps): ReactElement {
  const [room, legend, host] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLUListElement>(null),
    useRef<HTMLDivElement>(null),
  ];
  const { width, height, textWidth } = useSize(room);
  const legendHeight = useSize(legend).height;
  const [pointedAt, setPointedAt] = useState<Result>();
  const data = useMemo(
    () => ({ plan, points: pointsOf(results, measure), measure, pair: [across, up] as const }),
    [plan, results, measure, across, up],
  );
  const hasPoints = data.points.length > 0;
  const inWords = useMemo(() => kind.describe(data), [kind, data]);
  useEffect(() => {
    if (width === 0) return;
    // Plots are laid out at 16 pixels to the rem, and grow with the type on a large screen.
    const zoom = width / textWidth;
    const size = { width: (width - SCROLLBAR) / zoom, height: Math.max((height - legendHeight - 2) / zoom, 260) };
    const drawn = data.points.length > 0 ? kind.draw({ ...data, ...size }) : [];
    const plots = drawn.map((options) => {
      const plot = Plot.plot(options);
      // The page's policy refuses a style element, so results.css has its rules.
      plot.querySelector('style')?.remove();
      for (const side of ['width', 'height'] as const) plot.setAttribute(side, String(zoom * Number(options[side])));
      plot.setAttribute('aria-hidden', 'true');
      return plot;
    });
    host.current?.replaceChildren(...plots);
  }, [kind, data, width, height, textWidth, legendHeight]);

  const resultAt = ({ target }: SyntheticEvent): Result | undefined => {
    const cell = (target as Element).getAttribute('data-cell');
    return results.find((result) => String(result.cell) === cell);
  };
  const open = (event: SyntheticEvent): void => {
    const result = resultAt(event);
    if (result) openCell(result);
  };
  const key = `${kind.caption} A hollow mark has no answer.`;
  const partner = results.find(({ row, column }) => row === pointedAt?.row && column === across);
  const described = [pointedAt, kind.id === 'scatter' && partner].flatMap((result) => result || []);
  return (
    <>
      <Scroller className="chart-room" ref={room}>
        <figure className="chart">
          <ul className="legend" ref={legend} aria-label="Legend">
            {keysOf(kind, plan, results).map(({ name, series, tally }) => (
              <li key={name}>
                <SeriesMark series={series} /> {name} <span className="help">{tally}</span>
              </li>
            ))}
          </ul>
          {/* biome-ignore lint/a11y/useKeyWithClickEvents: the table opens the same runs by keyboard */}
          <div
            className="plots"
            ref={host}
            role="img"
            aria-label={`${kind.title} plot of ${MEASURES[measure].title.toLowerCase()}. The table has the same runs.`}
            onPointerOver={(event) => setPointedAt(resultAt(event))}
            onClick={open}
          />
          <figcaption>{key}</figcaption>
        </figure>
        {!hasPoints && results.length > 0 && <p className="placeholder">No run so far has this measure.</p>}
      </Scroller>
      <InWords words={inWords} />
      <p className="chart-note">
        {pointedAt
          ? `${pointedAt.subject.name} · ${described.map((result) => describeResult(result, measure)).join(' · ')}`
          : `${key} Click a mark to watch its run.`}
      </p>
    </>
  );
}

function keysOf(
  kind: ChartKind,
  plan: Plan,
  results: readonly Result[],
): { name: string; series: number; tally?: string }[] {
  if (kind.id === 'scatter') return familiesOf(plan).map((name, i) => ({ name, series: seriesOfFamily(plan, i) }));
  // Its rows are named.
  if (kind.id === 'box') return [];
  return plan.labels.map((name, column) => {
    const own = results.filter((result) => result.column === column);
    const answered = own.filter(({ outcome }) => answerOf(outcome)).length;
    return { name, series: column, tally: `${formatCount(answered)} of ${formatCount(own.length)}` };
  });
}
