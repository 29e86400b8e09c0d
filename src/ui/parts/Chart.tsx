import * as Plot from '@observablehq/plot';
import { type ReactElement, useEffect, useRef } from 'react';
import { formatCount } from '../../explain/text.ts';
import { goTo } from '../state/time.ts';
import { typeScale } from './use-size.ts';
import './chart.css';

interface ChartProps {
  readonly label: string;
  /** Its x is the step. It is drawn again whenever this is a new object. */
  readonly options: Plot.PlotOptions;
  /** Where Enter goes, since the keyboard has no position. */
  readonly landmark: { readonly step: number; readonly name: string };
  /** The step to go to for a click at another. */
  readonly snap?: (step: number) => number;
}

/** A chart over the steps of a run. A click goes to the step under it. */
export function Chart({ label, options, landmark, snap = Math.round }: ChartProps): ReactElement {
  const host = useRef<HTMLButtonElement>(null);
  const scale = useRef<Plot.Scale>(undefined);
  useEffect(() => {
    // It is drawn small and shown large, so that its type grows with the page's.
    const { width = 0, height = 0 } = options;
    const plot = Plot.plot({ ...options, width: width / typeScale(), height: height / typeScale() });
    plot.setAttribute('width', String(width));
    plot.setAttribute('height', String(height));
    // A content security policy would refuse Plot's own style sheet.
    plot.querySelector('style')?.remove();
    plot.setAttribute('aria-hidden', 'true');
    scale.current = plot.scale('x');
    host.current?.replaceChildren(plot);
  }, [options]);
  return (
    <button
      type="button"
      className="step-chart"
      ref={host}
      aria-label={`${label}: go to ${landmark.name}, at step ${formatCount(landmark.step)}`}
      onClick={({ clientX, currentTarget, detail }) => {
        const pointed = scale.current?.invert?.((clientX - currentTarget.getBoundingClientRect().left) / typeScale());
        goTo(detail === 0 ? landmark.step : snap(pointed));
      }}
    />
  );
}
