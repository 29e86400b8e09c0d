/** The two plots of each configuration's runs in rising order. */
import * as Plot from '@observablehq/plot';
import { groupsOf, type Point } from '../../../../run/compare/results.ts';
import { axisFor } from './axis.ts';
import { type Draw, FRAME, runDots, type Sketch } from './marks.ts';
import { colourOf } from './series.ts';

const rising = (a: Point, b: Point): number => (a.value === b.value ? 0 : a.value - b.value);

function ranked(
  { points, measure, width, height }: Sketch,
  heightAt: (rank: number, total: number) => number,
  y: Plot.ScaleOptions,
  curve: Plot.CurveName,
): Plot.PlotOptions[] {
  const axis = axisFor(points, measure);
  const series = [...groupsOf(points, ({ column }) => column).values()].map((runs) =>
    runs.toSorted(rising).map((run, rank) => ({ ...run, height: heightAt(rank, runs.length) })),
  );
  const at = { x: ({ value }: Point) => axis.place(value), y: (run: { height: number }) => run.height };
  const lines = series.map((runs) =>
    Plot.line(
      runs.filter(({ value }) => value < Infinity),
      { ...at, curve, stroke: colourOf(runs[0].column), strokeWidth: 2 },
    ),
  );
  const marks = [...axis.band('x'), ...lines, runDots(series.flat(), at)];
  return [{ ...FRAME, width, height, x: axis.scale, y: { ...y, grid: true, labelArrow: 'none' }, marks }];
}

/** How many runs would have had an answer, had the limit been x. */
export const cactus: Draw = (sketch) => {
  const total = sketch.plan.subjects.length;
  const y = { domain: [0, total], label: 'Runs answered within that', ticks: Math.min(total, 8), tickFormat: ',d' };
  return ranked(sketch, (rank) => rank + 1, y, 'step-after');
};

/** On these scales a power law is a straight line, and a light tail falls ever more steeply. */
export const tail: Draw = (sketch) => {
  const least = Math.log10(0.8 / Math.max(sketch.plan.subjects.length, 2));
  const y: Plot.ScaleOptions = {
    domain: [least, 0],
    ticks: [1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.001, 0.0001].map(Math.log10).filter((tick) => tick >= least),
    tickFormat: (tick: number) => `${Number((100 * 10 ** tick).toPrecision(1))}%`,
    label: 'Runs that need at least that (log scale)',
  };
  return ranked(sketch, (rank, total) => Math.log10(1 - rank / total), y, 'step-before');
};
