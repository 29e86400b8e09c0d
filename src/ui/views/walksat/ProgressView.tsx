import * as Plot from '@observablehq/plot';
import { type ReactElement, useEffect, useRef } from 'react';
import { formatCount } from '../../../explain/text.ts';
import type { Point, Stretch } from '../../../explain/walksat/progress.ts';
import { useSize } from '../../parts/use-size.ts';
import { goTo } from '../../state/time.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { MARKS } from './kinds.ts';
import { useWalkView } from './use-view.ts';
import './walksat.css';

/** A short run is not stretched over the whole width. */
const LEAST_STEPS = 20;
/** Below this width there is room for only one chart. */
const TWO_CHARTS = 520;

const whole = (value: number): string => (Number.isInteger(value) ? formatCount(value) : '');

function outline(stretches: readonly Stretch[]): Plot.PlotOptions {
  const highest = Math.max(...stretches.map(({ peak }) => peak), 1);
  const ticks = [0, ...[1, 10, 100, 1e3, 1e4, 1e5].filter((tick) => tick < highest / 2), highest];
  return {
    x: { domain: [0, stretches[stretches.length - 1].step], ticks: 2, tickFormat: whole, label: null },
    // A random start has a hundred times the false clauses of the walk that follows it.
    y: { type: 'symlog', domain: [0, highest], ticks, tickFormat: whole, grid: true, label: null },
    marks: [
      title('From the start: fewest and most'),
      Plot.areaY(stretches, { x: 'step', y1: 'low', y2: 'peak', fill: 'var(--accent-soft)', fillOpacity: 0.6 }),
      Plot.lineY(stretches, { x: 'step', y: 'low', stroke: 'var(--accent)' }),
    ],
  };
}

function flipByFlip(points: readonly Point[], now: number): Plot.PlotOptions {
  const counts = points.map(({ count }) => count);
  const [lowest, highest] = [Math.min(...counts), Math.max(...counts, 2)];
  const domain = [lowest > Math.max(highest / 2, 5) ? lowest - 1 : 0, highest];
  const from = points[0].step - 1;
  const at = { x: 'step', y: 'count' };
  return {
    x: { domain: [from, Math.max(now, from + LEAST_STEPS)], ticks: now < 1e4 ? 5 : 2, tickFormat: whole, label: null },
    y: { domain, ticks: Math.min(highest - domain[0], 4), tickFormat: whole, grid: true, label: null },
    marks: [
      title(`${from > 0 ? 'Lately' : 'By step'}: ${MARKS.free} free  ${MARKS.greedy} greedy  ${MARKS.noisy} noisy`),
      Plot.lineY(points, { ...at, stroke: 'var(--accent-soft)' }),
      Plot.dot(points, {
        ...at,
        r: 3.6,
        symbol: ({ kind }: Point) => ({ start: 'square', noisy: 'triangle', free: 'circle', greedy: 'circle' })[kind],
        stroke: 'var(--accent)',
        fill: ({ kind }: Point) => (kind === 'free' ? 'var(--pane)' : 'var(--accent)'),
      }),
    ],
  };
}

const title = (text: string): Plot.Markish => Plot.text([text], { frameAnchor: 'top-left', dy: -20 });

interface ChartProps {
  readonly label: string;
  readonly options: Plot.PlotOptions;
  readonly width: number;
  readonly height: number;
  /** Where the keyboard, which has no position, goes. */
  readonly best: number;
}

function Chart({ label, options, width, height, best }: ChartProps): ReactElement {
  const host = useRef<HTMLButtonElement>(null);
  const scale = useRef<Plot.Scale>(undefined);
  useEffect(() => {
    const margins = { marginLeft: 42, marginRight: 34, marginTop: 24, marginBottom: 24 };
    const style = { fontSize: '12px', fontFamily: 'inherit' };
    const plot = Plot.plot({ ...margins, width, height, style, ...options });
    plot.setAttribute('aria-hidden', 'true');
    scale.current = plot.scale('x');
    host.current?.replaceChildren(plot);
  });
  return (
    <button
      type="button"
      ref={host}
      aria-label={`${label}: click to go to a step`}
      onClick={({ clientX, currentTarget, detail }) => {
        const pointed = scale.current?.invert?.(clientX - currentTarget.getBoundingClientRect().left);
        goTo(detail === 0 ? best : Math.max(Math.round(pointed), 0));
      }}
    />
  );
}

export default function ProgressView(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const { step = 0, stretches = [], recent = [], fewest } = useWalkView('progress') ?? {};
  const hasOutline = stretches.length > 0;
  const hasRecent = recent.length > 0 && (!hasOutline || width >= TWO_CHARTS);
  const size = { width: Math.floor(width / (hasOutline && hasRecent ? 2 : 1)), height };
  const lately = Math.min(...recent.map(({ count }) => count));
  return (
    <div className="walk-charts" ref={frame}>
      <PaneTools>{fewest !== undefined && `fewest so far: ${formatCount(fewest)}`}</PaneTools>
      {recent.length === 0 && <p className="placeholder">No variable has a value yet.</p>}
      {hasOutline && (
        <Chart
          label="False clauses from the start"
          options={outline(stretches)}
          best={stretches.find(({ low }) => low === fewest)?.step ?? step}
          {...size}
        />
      )}
      {hasRecent && (
        <Chart
          label="False clauses flip by flip"
          options={flipByFlip(recent, step)}
          best={recent.find(({ count }) => count === lately)?.step ?? step}
          {...size}
        />
      )}
    </div>
  );
}
