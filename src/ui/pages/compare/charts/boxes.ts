import * as Plot from '@observablehq/plot';
import { groupsOf, type Point, quantile } from '../../../../run/compare/results.ts';
import { axisFor } from './axis.ts';
import { type Draw, FRAME, familiesOf, runDots } from './marks.ts';
import { colourOf } from './series.ts';

const ROW_PIXELS = { least: 15, most: 64 };
const PIXELS_PER_LETTER = 7.2;
const MARGINS = 30 + 44;

/** A row for each configuration under each family. The box spans the middle half, with time-outs counted as longest. */
export const boxes: Draw = ({ plan, points, measure, width, height }) => {
  const axis = axisFor(points, measure);
  const families = familiesOf(plan);
  const rowsEach = plan.labels.length + 1;
  const rowCount = families.length * rowsEach;
  const rowOf = ({ subject, column }: Point): number => families.indexOf(subject.family) * rowsEach + column + 1;
  const summaries = [...groupsOf(points, rowOf)].map(([row, runs]) => {
    const [least, lower, median, upper, most] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
      axis.place(quantile(runs, share)),
    );
    return { row, least, lower, median, upper, most, colour: colourOf(runs[0].column) };
  });
  const extent = { y1: ({ row }: { row: number }) => row - 0.38, y2: ({ row }: { row: number }) => row + 0.38 };
  const longest = Math.max(...plan.labels.map(({ length }) => length));
  const marginLeft = Math.min(PIXELS_PER_LETTER * longest + 28, 0.4 * width);
  const names = families.flatMap((_, family) => plan.labels.map((text, i) => ({ text, y: family * rowsEach + i + 1 })));
  const rowPixels = Math.min(Math.max((height - MARGINS) / rowCount, ROW_PIXELS.least), ROW_PIXELS.most);
  return [
    {
      ...FRAME,
      marginLeft,
      width,
      height: MARGINS + rowCount * rowPixels,
      x: axis.scale,
      y: { domain: [rowCount - 0.4, -0.5], axis: null },
      marks: [
        ...axis.band('x'),
        Plot.ruleY(families.slice(1), { y: (_, i) => (i + 1) * rowsEach - 0.45, stroke: 'var(--line-strong)' }),
        Plot.text(families, {
          y: (_, i) => i * rowsEach + 0.1,
          frameAnchor: 'left',
          dx: 4 - marginLeft,
          fontWeight: 600,
        }),
        Plot.text(names, {
          text: 'text',
          y: 'y',
          frameAnchor: 'left',
          dx: 16 - marginLeft,
          lineWidth: (marginLeft - 18) / 13,
          textOverflow: 'ellipsis-middle',
        }),
        Plot.ruleY(summaries, { y: 'row', x1: 'least', x2: 'most', stroke: 'colour' }),
        Plot.rect(summaries, {
          ...extent,
          x1: 'lower',
          x2: 'upper',
          stroke: 'colour',
          fill: 'colour',
          fillOpacity: 0.2,
        }),
        Plot.ruleX(summaries, { ...extent, x: 'median', stroke: 'var(--ink)', strokeWidth: 2.5 }),
        runDots(points, { x: ({ value }) => axis.place(value), y: rowOf, opacity: 0.75 }),
      ],
    },
  ];
};
