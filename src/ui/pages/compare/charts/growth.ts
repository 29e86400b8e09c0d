/** The plots against the size of generated problems, one for each family. */
import * as Plot from '@observablehq/plot';
import { range } from 'd3';
import { type Family, generatorOf, type Plan } from '../../../../run/compare/experiment.ts';
import { groupsOf, type Point, quantile } from '../../../../run/compare/results.ts';
import { type Axis, axisFor } from './axis.ts';
import { type Draw, FRAME, familiesOf, runDots } from './marks.ts';
import { colourOf } from './series.ts';

const LEAST_PANEL = { width: 300, height: 200 };
const LEAST_PAIR_HEIGHT = 320;
/** Configurations stand this far apart, as a share of the width, so that equal values do not hide each other. */
const DODGE = 0.016;

interface Panel {
  readonly name: string;
  readonly runs: readonly Point[];
  readonly x: Plot.ScaleOptions;
  sizeOf(point: Point): number;
  /** The size, moved aside by the configuration. */
  dodged(point: Point): number;
}

export const hasSizes = ({ experiment }: Plan): boolean => experiment.families.some(({ sizes }) => sizes.length > 1);

function panelOf({ generator, sizes }: Family, name: string, plan: Plan, points: readonly Point[]): Panel {
  const { size, axis: { label, divisor } = { label: size.label, divisor: 1 } } = generatorOf(generator);
  const shown = sizes.map((each) => each / divisor);
  const span = (shown.at(-1) as number) - shown[0];
  const gap = Math.min(DODGE * span, (0.6 * span) / sizes.length / plan.labels.length);
  const margin = 0.02 * span + (gap * plan.labels.length) / 2;
  const sizeOf = ({ subject: { recipe } }: Point): number => (typeof recipe === 'string' ? 0 : recipe.size / divisor);
  return {
    name,
    runs: points.filter(({ subject }) => subject.family === name),
    sizeOf,
    dodged: (point) => sizeOf(point) + gap * (point.column - (plan.labels.length - 1) / 2),
    x: {
      domain: [shown[0] - margin, shown[0] + span + margin],
      ticks: sizes.length <= 9 ? shown : 8,
      tickFormat: String,
      label: `${name}: ${label[0].toLowerCase()}${label.slice(1)}`,
      labelAnchor: 'center',
      labelArrow: 'none',
    },
  };
}

function panelsOf(plan: Plan, points: readonly Point[]): Panel[] {
  const names = familiesOf(plan);
  return plan.experiment.families.flatMap((family, i) =>
    family.sizes.length > 1 ? [panelOf(family, names[i], plan, points)] : [],
  );
}

function gridOf(count: number, width: number): { rows: number; columns: number } {
  const rows = Math.ceil(count / Math.max(Math.floor(width / LEAST_PANEL.width), 1));
  return { rows, columns: Math.ceil(count / rows) };
}

function growthPlot({ runs, x, sizeOf, dodged }: Panel, axis: Axis): Plot.PlotOptions {
  const lines = [...groupsOf(runs, ({ column }) => column)].map(([column, own]) => {
    const medians = [...groupsOf(own, sizeOf).values()].map((same) => ({ x: dodged(same[0]), y: quantile(same, 0.5) }));
    const look = { x: 'x', stroke: colourOf(column) };
    return [
      Plot.line(medians, { ...look, y: ({ y }) => axis.place(y), strokeWidth: 1, strokeDasharray: '3 4' }),
      Plot.line(medians, { ...look, y: ({ y }) => (y < Infinity ? axis.place(y) : undefined), strokeWidth: 2.4 }),
    ];
  });
  const dots = runDots(runs, {
    x: dodged,
    y: ({ value }) => axis.place(value),
    opacity: runs.length > 200 ? 0.4 : 0.85,
  });
  return { ...FRAME, x, y: axis.scale, marks: [...axis.band('y'), ...lines, dots] };
}

function satisfiablePlot({ runs, x, sizeOf }: Panel): Plot.PlotOptions {
  const answered = runs.filter(({ value }) => value < Infinity);
  const shares = [...groupsOf(answered, sizeOf)].map(([size, same]) => {
    const problems = [...groupsOf(same, ({ subject }) => subject.name).values()];
    return [size, problems.filter(([{ ending }]) => ending === 'SAT').length / problems.length];
  });
  return {
    ...FRAME,
    marginBottom: 24,
    x: { ...x, label: null },
    y: { domain: [0, 1], ticks: [0, 0.5, 1], tickFormat: '%', grid: true, label: 'Satisfiable', labelArrow: 'none' },
    marks: [Plot.line(shares, { stroke: 'var(--ink)', strokeWidth: 2.4, marker: 'circle' })],
  };
}

/** A line joins the medians, and is dashed where the median has no answer. */
export const growth: Draw = ({ plan, points, measure, width, height }) => {
  const panels = panelsOf(plan, points);
  const axis = axisFor(
    panels.flatMap(({ runs }) => runs),
    measure,
  );
  const { rows, columns } = gridOf(panels.length, width);
  const size = {
    width: Math.floor(width / columns),
    height: Math.max(Math.floor(height / rows), LEAST_PANEL.height),
  };
  return panels.map((panel) => ({ ...growthPlot(panel, axis), ...size }));
};

/** The share of satisfiable problems among those with an answer, over the effort that they took. */
export const threshold: Draw = ({ plan, points, measure, width, height }) => {
  const panels = panelsOf(plan, points);
  const { rows, columns } = gridOf(panels.length, width);
  const tall = rows > 1 ? Math.max(height / rows, LEAST_PAIR_HEIGHT) : height;
  return range(0, panels.length, columns).flatMap((first) => {
    const row = panels.slice(first, first + columns);
    // Each row fills the width, so a family's two plots wrap to stand one above the other.
    const size = (share: number): Plot.PlotOptions => ({
      width: Math.floor(width / row.length),
      height: Math.floor(share * tall),
    });
    return [
      ...row.map((panel) => ({ ...satisfiablePlot(panel), ...size(0.34) })),
      ...row.map((panel) => ({ ...growthPlot(panel, axisFor(panel.runs, measure)), ...size(0.66) })),
    ];
  });
};
