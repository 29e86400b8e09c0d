import * as Plot from '@observablehq/plot';
import { type ReactElement, useRef } from 'react';
import { formatCount } from '../../../explain/text.ts';
import type { Point, Stretch } from '../../../explain/walksat/progress.ts';
import { Chart } from '../../parts/Chart.tsx';
import { InWords } from '../../parts/InWords.tsx';
import { useSize } from '../../parts/use-size.ts';
import type { Words } from '../../parts/words.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { MARKS } from './kinds.ts';
import { useView } from './picks.ts';

/** A short run is not stretched over the whole width. */
const LEAST_STEPS = 20;
/** The width that two charts need side by side, and the height that they need one above the other. */
const [TWO_CHARTS, TWO_ROWS] = [520, 220];

const MARGINS = { marginLeft: 42, marginRight: 34, marginTop: 24, marginBottom: 24 };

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

function flipByFlip(points: readonly Point[], now: number, width: number): Plot.PlotOptions {
  const counts = points.map(({ count }) => count);
  const [lowest, highest] = [Math.min(...counts), Math.max(...counts, 2)];
  const domain = [lowest > Math.max(highest / 2, 5) ? lowest - 1 : 0, highest];
  const from = points[0].step - 1;
  const at = { x: 'step', y: 'count' };
  return {
    x: {
      domain: [from, Math.max(now, from + LEAST_STEPS)],
      ticks: now < 1e3 && width > 300 ? 5 : 2,
      tickFormat: whole,
      label: null,
    },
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

const MOST_FLIPS_SAID = 12;

function wordsOf(stretches: readonly Stretch[], recent: readonly Point[]): Words {
  const [low, peak] = [Math.min(...stretches.map(({ low }) => low)), Math.max(...stretches.map(({ peak }) => peak))];
  return [
    ...(stretches.length > 0 ? [`From the start: ${formatCount(low)} to ${formatCount(peak)} false clauses`] : []),
    ...recent
      .slice(-MOST_FLIPS_SAID)
      .map(
        ({ step, count, kind }) =>
          `Step ${formatCount(step)}, ${kind === 'start' ? 'a fresh start' : `a ${kind} flip`}: ${formatCount(count)} false`,
      ),
  ];
}

export default function ProgressView(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const { step = 0, stretches = [], recent = [], fewest } = useView('progress') ?? {};
  const hasOutline = stretches.length > 0;
  const isColumn = width < TWO_CHARTS && height >= TWO_ROWS;
  const hasRecent = recent.length > 0 && (!hasOutline || width >= TWO_CHARTS || isColumn);
  const share = (length: number): number => Math.floor(length / (hasOutline && hasRecent ? 2 : 1));
  const size = { ...MARGINS, width: isColumn ? width : share(width), height: isColumn ? share(height) : height };
  const lately = Math.min(...recent.map(({ count }) => count));
  return (
    <div className={isColumn ? 'charts one-above-another' : 'charts'} ref={frame}>
      <PaneTools>{fewest !== undefined && `fewest so far: ${formatCount(fewest)}`}</PaneTools>
      {recent.length === 0 && <p className="placeholder">No variable has a value yet.</p>}
      {recent.length > 0 && <InWords words={wordsOf(stretches, recent)} />}
      {hasOutline && (
        <Chart
          label="False clauses from the start"
          options={{ ...size, ...outline(stretches) }}
          landmark={{ name: 'the fewest', step: stretches.find(({ low }) => low === fewest)?.step ?? step }}
        />
      )}
      {hasRecent && (
        <Chart
          label="False clauses flip by flip"
          options={{ ...size, ...flipByFlip(recent, step, size.width) }}
          landmark={{ name: 'the fewest', step: recent.find(({ count }) => count === lately)?.step ?? step }}
        />
      )}
    </div>
  );
}
