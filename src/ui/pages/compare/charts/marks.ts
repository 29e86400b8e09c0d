import * as Plot from '@observablehq/plot';
import type { Plan } from '../../../../run/compare/experiment.ts';
import type { Measure, Point } from '../../../../run/compare/results.ts';
import { colourOf, shapeOf } from './series.ts';

/** All that a chart is drawn from. */
export interface Sketch {
  readonly plan: Plan;
  readonly points: readonly Point[];
  readonly measure: Measure;
  /** The scatter plot's two configurations. */
  readonly pair: readonly [number, number];
  readonly width: number;
  readonly height: number;
}

/** A chart is one or more plots, which flow into rows. */
export type Draw = (sketch: Sketch) => Plot.PlotOptions[];

export const familiesOf = ({ subjects }: Plan): string[] => [...new Set(subjects.map(({ family }) => family))];

/** Families take the marks that follow the configurations', so that no mark has two meanings on the page. */
export const seriesOfFamily = ({ labels }: Plan, family: number): number => labels.length + family;

export const FRAME: Plot.PlotOptions = { marginLeft: 62, marginRight: 24, marginTop: 30, marginBottom: 44 };

interface DotOptions<Item> {
  readonly x: (item: Item) => number;
  readonly y: (item: Item) => number;
  readonly series?: (item: Item) => number;
  readonly isHollow?: (item: Item) => boolean;
  readonly opacity?: number;
}

/** A mark for each run, hollow if it has no answer. Each knows its cell, so that it can be pointed at and opened. */
export function runDots<Item extends Point>(items: readonly Item[], options: DotOptions<Item>): Plot.Markish {
  const { x, y, series = ({ column }) => column, isHollow = ({ value }) => value === Infinity, opacity } = options;
  return Plot.dot(items, {
    x,
    y,
    r: items.length > 400 ? 2.6 : 3.8,
    symbol: (item) => shapeOf(series(item)),
    stroke: (item) => colourOf(series(item)),
    fill: (item) => (isHollow(item) ? 'var(--pane)' : colourOf(series(item))),
    strokeWidth: 1.2,
    opacity,
    render(index, scales, values, dimensions, context, next) {
      const group = next?.(index, scales, values, dimensions, context) ?? null;
      Array.from(group?.children ?? []).forEach((dot, i) => {
        dot.setAttribute('data-cell', String(items[index[i]].cell));
      });
      return group;
    },
  });
}
