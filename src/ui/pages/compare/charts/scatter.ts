import * as Plot from '@observablehq/plot';
import { axisFor } from './axis.ts';
import { type Draw, FRAME, familiesOf, runDots, seriesOfFamily } from './marks.ts';

/** Wider than this, the diagonal no longer looks like one. */
const WIDEST = 1.5;

/** A mark for each problem, which opens the run of the vertical axis. */
export const scatter: Draw = ({ plan, points, measure, pair: [across, up], width, height }) => {
  const partners = new Map(points.flatMap((point) => (point.column === across ? [[point.row, point]] : [])));
  const pairs = points.flatMap((point) => {
    const partner = partners.get(point.row);
    return point.column === up && partner ? [{ ...point, partner }] : [];
  });
  const axis = axisFor([...pairs, ...pairs.map(({ partner }) => partner)], measure);
  const { low, high, scale } = axis;
  const families = familiesOf(plan);
  const diagonal = (shift: number): Plot.Markish => {
    const ends = [Math.max(low, low - shift), Math.min(high, high - shift)].map((x) => [x, x + shift]);
    const text = () => ['÷10', 'equal', '×10'][shift + 1];
    return [
      Plot.line(ends, { stroke: 'var(--muted)', strokeWidth: 1, strokeDasharray: shift === 0 ? undefined : '3 4' }),
      Plot.text(ends.slice(1), { text, fill: 'var(--muted)', textAnchor: 'end', dx: -22, dy: 2 }),
    ];
  };
  return [
    {
      ...FRAME,
      width: Math.min(width, WIDEST * height),
      height,
      x: { ...scale, label: `${plan.labels[across]}: ${scale.label?.toLowerCase()}` },
      y: { ...scale, label: `${plan.labels[up]}: ${scale.label?.toLowerCase()}` },
      marks: [
        ...axis.band('x'),
        ...axis.band('y'),
        ...(axis.isLog ? [-1, 0, 1] : [0]).map(diagonal),
        runDots(pairs, {
          x: ({ partner }) => axis.place(partner.value),
          y: ({ value }) => axis.place(value),
          series: ({ subject }) => seriesOfFamily(plan, families.indexOf(subject.family)),
          isHollow: ({ value, partner }) => Math.max(value, partner.value) === Infinity,
        }),
      ],
    },
  ];
};
