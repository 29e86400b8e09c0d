import * as Plot from '@observablehq/plot';
import { format, range } from 'd3';
import { MEASURES, type Measure, type Point } from '../../../../run/compare/results.ts';

/** The share of an axis that is set aside for the runs with no answer. */
const BAND = 0.09;
/** Browsers round their clocks to about this. */
const LEAST_MS = 0.1;
const MOST_TICKS = 10;
const FEW_DECADES = 2.5;

/** A log axis is a linear one of logarithms, since Plot's own log scale leaves out labels that have room. */
export interface Axis {
  readonly scale: Plot.ScaleOptions;
  readonly isLog: boolean;
  /** Where a value is drawn. A time-out lies in the band beyond all answers, and a log axis draws 0 at its start. */
  place(value: number): number;
  band(along: 'x' | 'y'): Plot.Markish[];
  /** The places between which the answers lie. */
  readonly low: number;
  readonly high: number;
}

export function axisFor(points: readonly Point[], measure: Measure): Axis {
  const isLog = measure !== 'depth';
  const floor = measure === 'time' ? LEAST_MS : Number(isLog);
  const stretch = (value: number): number => (isLog ? Math.log10(Math.max(value, floor)) : value);
  const answers = points.flatMap(({ value }) => (value < Infinity ? stretch(value) : []));
  const hasTimeouts = answers.length < points.length;
  const [least, most] = answers.length > 0 ? [Math.min(...answers), Math.max(...answers)] : [0, 0];
  const start = isLog ? Math.floor(least) : 0;
  const span = Math.max(most - start, 1);
  const [low, high] = [start - 0.03 * span, start + 1.04 * span];
  const end = high + (hasTimeouts ? BAND * span : 0);
  const beyond = (high + end) / 2;
  const between = (isLog && span < FEW_DECADES ? [1, 2, 5] : [1]).map(Math.log10);
  const ticks = range(start, high, Math.ceil(span / MOST_TICKS)).flatMap((whole) =>
    between.map((part) => whole + part),
  );
  const hasLess = points.some(({ value }) => value < floor);
  const { title } = MEASURES[measure];

  function tickFormat(tick: number): string {
    if (!isLog) return String(tick);
    const value = Number((10 ** tick).toPrecision(1));
    return `${hasLess && value === floor ? '≤' : ''}${value < 1000 ? value : format('~s')(value).replace('G', 'bn')}`;
  }

  return {
    low,
    high,
    isLog,
    scale: {
      domain: [low, end],
      ticks: ticks.filter((tick) => tick <= high),
      tickFormat,
      grid: true,
      label: isLog ? `${title} (log scale)` : title,
      labelArrow: 'none',
    },
    place: (value) => (value === Infinity ? beyond : stretch(value)),
    band(along) {
      if (!hasTimeouts) return [];
      const look = { fill: 'var(--conflict)', fontSize: 12 };
      return [
        Plot.rect([0], { [`${along}1`]: high, [`${along}2`]: end, fill: 'var(--conflict-tint)' }),
        along === 'x'
          ? Plot.text(['no answer'], { ...look, x: beyond, frameAnchor: 'top', dy: -22 })
          : Plot.text(['no\nanswer'], {
              ...look,
              y: beyond,
              frameAnchor: 'left',
              textAnchor: 'end',
              lineAnchor: 'bottom',
              dx: -6,
              dy: 4,
            }),
      ];
    },
  };
}
