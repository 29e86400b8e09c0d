import * as Plot from '@observablehq/plot';
import { least, scaleLinear } from 'd3';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Charts, Series } from '../../../explain/search/charts.ts';
import { useSize } from '../../parts/use-size.ts';
import { ask } from '../../state/solver.ts';
import { cursorOf, lastStepOf, useStore } from '../../state/store.ts';
import { goTo } from '../../state/time.ts';
import './charts.css';

const MARGINS = { marginLeft: 52, marginRight: 20, marginTop: 20 };
const AXIS_HEIGHT = 24;

function marksOf({ samples, shape }: Series): Plot.Markish[] {
  if (shape === 'bars') return [Plot.ruleX(samples, { x: 'step', y: 'high', stroke: 'var(--accent)', strokeWidth: 2 })];
  return [
    Plot.areaY(samples, { x: 'step', y1: 'low', y2: 'high', fill: 'var(--accent-soft)', fillOpacity: 0.45 }),
    Plot.lineY(samples, {
      x: 'step',
      y: 'mean',
      stroke: 'var(--accent)',
      marker: samples.length < 40 ? 'dot' : undefined,
    }),
  ];
}

function Chart({
  series,
  lastStep,
  width,
  height,
  hasAxis,
}: {
  series: Series;
  lastStep: number;
  width: number;
  height: number;
  hasAxis: boolean;
}): ReactElement {
  const host = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const highest = Math.max(1, ...series.samples.map(({ high }) => high));
    const plot = Plot.plot({
      ...MARGINS,
      marginBottom: hasAxis ? AXIS_HEIGHT + 6 : 6,
      width,
      height: height + (hasAxis ? AXIS_HEIGHT : 0),
      style: { fontSize: '12px', fontFamily: 'inherit' },
      x: { domain: [0, lastStep], axis: hasAxis ? 'bottom' : null, label: null, ticks: 5, tickFormat: ',d' },
      y: { domain: [0, highest], ticks: [0, highest], tickFormat: ',d', grid: true, label: null },
      marks: [Plot.text([series.title], { frameAnchor: 'top-left', dy: -16, fontWeight: 600 }), ...marksOf(series)],
    });
    host.current?.replaceChildren(plot);
  }, [series, lastStep, width, height, hasAxis]);
  const stepAt = scaleLinear([MARGINS.marginLeft, width - MARGINS.marginRight], [0, lastStep]);
  return (
    <button
      type="button"
      ref={host}
      aria-label={`${series.title}: click to go to a step`}
      onClick={({ clientX, currentTarget, detail }) => {
        const wanted = stepAt(clientX - currentTarget.getBoundingClientRect().left);
        // From the keyboard there is no position, so it goes to the peak.
        const sample = least(series.samples, ({ step, high }) => (detail === 0 ? -high : Math.abs(step - wanted)));
        if (sample) goTo(sample.step);
      }}
    />
  );
}

export default function ChartsView(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const [charts, setCharts] = useState<Charts>();
  const runId = useStore(({ info }) => info?.id);
  // While the run grows, the charts are drawn again each time it is a tenth longer.
  const length = useStore((store) =>
    store.status?.phase === 'running' ? Math.ceil(10 * Math.log(lastStepOf(store) + 1)) : lastStepOf(store),
  );
  const cursor = useStore(cursorOf);
  useEffect(() => {
    if (runId && length) ask((api) => api.charts()).then(setCharts);
  }, [runId, length]);
  const { series = [], lastStep = 1 } = charts ?? {};
  const xOf = scaleLinear([0, lastStep], [MARGINS.marginLeft, width - MARGINS.marginRight]).clamp(true);
  return (
    <div className="charts" ref={frame}>
      {charts && series.length === 0 && <p className="placeholder">This run has no conflict to chart.</p>}
      {series.map((each, i) => (
        <Chart
          key={each.title}
          series={each}
          lastStep={lastStep}
          width={width}
          height={Math.floor((height - AXIS_HEIGHT) / series.length)}
          hasAxis={i === series.length - 1}
        />
      ))}
      {series.length > 0 && <div className="chart-cursor" style={{ left: xOf(cursor) }} />}
    </div>
  );
}
