import * as Plot from '@observablehq/plot';
import { greatest, least, scaleLinear } from 'd3';
import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import type { Charts, Sample, Series } from '../../../explain/search/charts.ts';
import { Chart } from '../../parts/Chart.tsx';
import { InWords } from '../../parts/InWords.tsx';
import { useSize } from '../../parts/use-size.ts';
import { ask } from '../../state/solver.ts';
import { cursorOf, lastStepOf, useStore } from '../../state/store.ts';
import { seriesWords } from './words.ts';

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

interface SeriesChartProps {
  readonly series: Series;
  readonly lastStep: number;
  readonly width: number;
  readonly height: number;
  readonly hasAxis: boolean;
}

const SeriesChart = memo(function SeriesChart({
  series,
  lastStep,
  width,
  height,
  hasAxis,
}: SeriesChartProps): ReactElement {
  const { title, samples } = series;
  const peak = greatest(samples, ({ high }) => high) as Sample;
  const highest = Math.max(1, peak.high);
  const options: Plot.PlotOptions = {
    ...MARGINS,
    marginBottom: hasAxis ? AXIS_HEIGHT + 6 : 6,
    width,
    height,
    x: {
      domain: [0, lastStep],
      axis: hasAxis ? 'bottom' : null,
      label: null,
      ticks: Math.min(5, lastStep, width / 100),
      tickFormat: ',d',
    },
    y: { domain: [0, highest], ticks: [0, highest], tickFormat: ',d', grid: true, label: null },
    marks: [Plot.text([title], { frameAnchor: 'top-left', dy: -16, fontWeight: 600 }), ...marksOf(series)],
  };
  return (
    <Chart
      label={title}
      options={options}
      landmark={{ step: peak.step, name: 'the peak' }}
      snap={(wanted) => (least(samples, ({ step }) => Math.abs(step - wanted)) as Sample).step}
    />
  );
});

export default function ChartsView(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height, textWidth } = useSize(frame);
  const axisHeight = (AXIS_HEIGHT * width) / textWidth;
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
  const xOf = scaleLinear([0, lastStep], [MARGINS.marginLeft, textWidth - MARGINS.marginRight]).clamp(true);
  return (
    <div className="charts one-above-another" ref={frame}>
      {charts && series.length === 0 && <p className="placeholder">This run has no conflict to chart.</p>}
      {series.length > 0 && <InWords words={series.map(seriesWords)} />}
      {series.map((each, i) => (
        <SeriesChart
          key={each.title}
          series={each}
          lastStep={lastStep}
          width={width}
          height={Math.floor((height - axisHeight) / series.length) + (i === series.length - 1 ? axisHeight : 0)}
          hasAxis={i === series.length - 1}
        />
      ))}
      {series.length > 0 && <div className="chart-cursor" style={{ left: `${xOf(cursor) / 16}rem` }} />}
    </div>
  );
}
