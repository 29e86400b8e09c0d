import * as Plot from '@observablehq/plot';
import { type ReactElement, useEffect, useRef } from 'react';
import { counted, formatCount } from '../../../explain/text.ts';
import { useSize } from '../../parts/use-size.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { useView } from './use-view.ts';
import '../search/charts.css';

const LEAST_STEPS = 16;

export default function ClauseCountView(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host);
  const count = useView('count');
  useEffect(() => {
    if (!count || width === 0) return;
    const { points, variables, peak } = count;
    const last = points.slice(-1);
    // The axis doubles when it is full, so that the line stays put from step to step.
    const steps = 2 ** Math.ceil(Math.log2(Math.max(last[0].step, LEAST_STEPS)));
    const at = { x: 'step', y: 'clauses' };
    const plot = Plot.plot({
      width,
      height,
      marginLeft: 56,
      marginRight: 30,
      marginTop: 22,
      marginBottom: 26,
      style: { fontSize: '12px', fontFamily: 'inherit' },
      x: { domain: [0, steps], label: null, ticks: 6, tickFormat: ',d' },
      y: { domain: [0, Math.max(peak, 3)], nice: true, ticks: 3, tickFormat: ',d', grid: true, label: null },
      marks: [
        Plot.areaY(points, { ...at, curve: 'step-after', fill: 'var(--accent-soft)', fillOpacity: 0.3 }),
        Plot.lineY(points, { ...at, curve: 'step-after', stroke: 'var(--accent)', strokeWidth: 2 }),
        Plot.dot(last, { ...at, fill: 'var(--accent)', r: 4 }),
        Plot.text(apart(variables, steps / width), {
          ...at,
          text: 'name',
          dy: -10,
          fontSize: 15,
          fontFamily: 'var(--math)',
        }),
      ],
    });
    plot.setAttribute('aria-hidden', 'true');
    host.current?.replaceChildren(plot);
  }, [count, width, height]);
  const summary = count && `${counted(count.points.at(-1)?.clauses ?? 0, 'clause')} · peak ${formatCount(count.peak)}`;
  return (
    <>
      <PaneTools>{summary}</PaneTools>
      <div
        className="charts"
        ref={host}
        role="img"
        aria-label={`The number of clauses at each step: ${summary ?? ''}`}
      />
    </>
  );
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
