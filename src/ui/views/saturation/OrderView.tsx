import type { ReactNode } from 'react';
import type { Term } from '../../../explain/text.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { PaneTools } from '../../workbench/Pane.tsx';
import { RowsPicture, TYPE, useRelationView } from './RowsPicture.tsx';
import { orderWords } from './words.ts';

const NODE = 24;
const GAP = 30;

const nodeWidth = (term: Term): number => Math.max(measure.math([term], TYPE) + 14, NODE);

/** Each row has the same literals on a line. An arrow to the next is straight, and a longer one arches. */
export function OrderView(): ReactNode {
  const rows = useRelationView('order');
  if (!rows) return null;
  const terms = rows.find(({ cells }) => cells.length > 0)?.cells.map(({ term }) => term) ?? [];
  if (terms.length === 0 && !rows.some(({ collapsed }) => collapsed)) {
    return <p className="placeholder">No implication is known beyond the values and the classes.</p>;
  }
  const widths = terms.map(nodeWidth);
  const middles = widths.map((width, i) => widths.slice(0, i).reduce((sum, each) => sum + each + GAP, width / 2));
  const [line, height] = rows.length > 1 ? [40, 66] : [90, 150];

  const arrowPath = (from: number, to: number): string => {
    if (to === from + 1) return `M${middles[from] + widths[from] / 2} ${line}H${middles[to] - widths[to] / 2 - 2}`;
    const side = to > from ? -1 : 1;
    const room = (side < 0 ? line : height - line) - NODE / 2 - 2;
    const rise = (4 / 3) * room * Math.min(0.35 + 0.1 * Math.abs(to - from), 1);
    const [x1, x2, y] = [middles[from] - 4 * side, middles[to] + 5 * side, line + (side * NODE) / 2];
    const pull = (x2 - x1) / 5;
    return `M${x1} ${y}C${x1 + pull} ${y + side * rise} ${x2 - pull} ${y + side * rise} ${x2} ${y + side}`;
  };
  return (
    <>
      <PaneTools>
        {rows.some(({ cells }) => cells.some(({ arrows }) => arrows.some(({ trivial }) => trivial))) &&
          'dashed: by the values'}
      </PaneTools>
      <RowsPicture
        rows={rows}
        noun="arrow"
        wordsOf={({ cells }) => orderWords(cells)}
        width={widths.reduce((sum, each) => sum + each + GAP, -GAP)}
        heights={rows.map(() => height)}
        baseline={line - 6}
      >
        {({ cells }) =>
          cells.map(({ term, arrows }, i) => (
            <g key={`${term.variable} ${term.negated}`}>
              {arrows.map(({ to, isNew, trivial }) => (
                <path
                  key={to}
                  className={`edge ${isNew ? 'accent' : ''} ${trivial ? 'dashed' : ''}`}
                  d={arrowPath(i, to)}
                />
              ))}
              <g className={`token is-${term.value}`}>
                <rect
                  x={middles[i] - widths[i] / 2}
                  y={line - NODE / 2}
                  width={widths[i]}
                  height={NODE}
                  rx={NODE / 2}
                />
                <SvgFormula text={[term]} x={middles[i]} y={line - 1} size={TYPE} />
                {term.value !== undefined && (
                  <text className="note" x={middles[i] + widths[i] / 2 + 1} y={line + NODE / 2 + 5}>
                    {Number(term.value)}
                  </text>
                )}
              </g>
            </g>
          ))
        }
      </RowsPicture>
    </>
  );
}
