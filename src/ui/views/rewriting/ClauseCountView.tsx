import * as Plot from '@observablehq/plot';
import { greatest } from 'd3';
import { type ReactElement, useMemo, useRef } from 'react';
import { counted, formatCount } from '../../../explain/text.ts';
import { Chart } from '../../parts/Chart.tsx';
import { InWords } from '../../parts/InWords.tsx';
import { typeScale, useSize } from '../../parts/use-size.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { useView } from './tabs.ts';

type Count = NonNullable<ReturnType<typeof useView<'count'>>>;

const LEAST_STEPS = 16;

export default function ClauseCountView(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host);
  const count = useView('count');
  const options = useMemo(() => count && plotOf(count, width, height), [count, width, height]);
  const { points = [], variables = [], peak = 0 } = count ?? {};
  const words = [
    `At the start: ${counted(points[0]?.clauses ?? 0, 'clause')}`,
    ...variables.map(
      ({ name, step, clauses }) => `Step ${formatCount(step)}, on ${name}: ${counted(clauses, 'clause')}`,
    ),
    `Now: ${counted(points.at(-1)?.clauses ?? 0, 'clause')}`,
  ];
  return (
    <div className="charts" ref={host}>
      {options && width > 0 && (
        <>
          <PaneTools>
            {counted(points.at(-1)?.clauses ?? 0, 'clause')} · peak {formatCount(peak)}
          </PaneTools>
          <InWords words={words} />
          <Chart
            label="The number of clauses"
            options={options}
            landmark={{ name: 'the peak', step: greatest(points, ({ clauses }) => clauses)?.step ?? 0 }}
          />
        </>
      )}
    </div>
  );
}

function plotOf({ points, variables, peak }: Count, width: number, height: number): Plot.PlotOptions {
  const last = points.slice(-1);
  // The axis doubles when it is full, so that the line stays put from step to step.
  const steps = 2 ** Math.ceil(Math.log2(Math.max(last[0].step, LEAST_STEPS)));
  const at = { x: 'step', y: 'clauses' };
  return {
    width,
    height,
    marginLeft: 56,
    marginRight: 30,
    marginTop: 22,
    marginBottom: 26,
    x: { domain: [0, steps], label: null, ticks: Math.min(6, width / 90), tickFormat: ',d' },
    y: { domain: [0, Math.max(peak, 3)], nice: true, ticks: 3, tickFormat: ',d', grid: true, label: null },
    marks: [
      Plot.areaY(points, { ...at, curve: 'step-after', fill: 'var(--accent-soft)', fillOpacity: 0.3 }),
      Plot.lineY(points, { ...at, curve: 'step-after', stroke: 'var(--accent)', strokeWidth: 2 }),
      Plot.dot(last, { ...at, fill: 'var(--accent)', r: 4 }),
      Plot.text(apart(variables, (steps * typeScale()) / width), {
        ...at,
        text: 'name',
        dy: -10,
        fontSize: 15,
        fontFamily: 'var(--math)',
      }),
    ],
  };
}

/** The labels that have room, the earlier first. */
function apart<Label extends { step: number; name: string }>(labels: readonly Label[], stepsPerPixel: number): Label[] {
  const kept: Label[] = [];
  const half = ({ name }: Label): number => (4 + 4 * name.length) * stepsPerPixel;
  for (const label of labels) {
    const before = kept.at(-1);
    if (!before || label.step - before.step > half(before) + half(label)) kept.push(label);
  }
  return kept;
}
