import { sum } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import type { BddCell } from '../../../explain/saturation/relations/rows.ts';
import { counted, formatCount, type MathText } from '../../../explain/text.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { type BddLayout, layOutBdd } from './bdd-layout.ts';
import { RowsPicture, useRelationView } from './RowsPicture.tsx';
import { bddWords, VERDICTS } from './words.ts';

const TYPE = 14;
const CAPTION = 17;
const GAP = 8;
const MOST_WIDTH = 680;

interface Figure {
  readonly cell: BddCell;
  readonly layout?: BddLayout;
  readonly node: number;
  readonly width: number;
  readonly height: number;
}

function figureOf(cell: BddCell): Figure {
  const node = Math.max(22, ...cell.terms.map((term) => measure.math([term], TYPE) + 8));
  const layout = cell.diagram && layOutBdd(cell.diagram, node + 17);
  const width = Math.max(layout ? layout.width + node + 12 : 0, cell.verdict ? 112 : 60);
  return { cell, layout, node, width, height: CAPTION + (layout?.height ?? 24) + 5 };
}

export function BddsView(): ReactNode {
  const view = useRelationView('bdds');
  if (!view) return null;
  const { rows, disjunctions } = view;
  if (rows.every(({ cells, collapsed }) => cells.length === 0 && !collapsed)) {
    return (
      <p className="placeholder">
        {disjunctions ? 'No two changed BDDs share a variable.' : 'No BDD constrains anything here.'}
      </p>
    );
  }
  const figures = new Map(rows.map((row) => [row, row.cells.map(figureOf)]));
  const all = [...figures.values()];
  // A disjunction stands under its two parts. Otherwise each row fills its own room, and a single row may wrap.
  const placed = new Map(
    rows.map((row) => {
      const places: { figure: Figure; x: number; line: number; width: number }[] = [];
      let [x, line] = [0, 0];
      for (const [i, figure] of (figures.get(row) as Figure[]).entries()) {
        const width = disjunctions ? Math.max(...all.map((each) => each[i].width)) : figure.width;
        if (x > 0 && x + width > MOST_WIDTH) [x, line] = [0, line + 1];
        if (line > (rows.length > 1 ? 0 : 1)) break;
        places.push({ figure, x, line, width });
        x += width + GAP;
      }
      return [row, { places, height: Math.max(44, ...places.map(({ figure }) => figure.height)) + GAP }];
    }),
  );
  const shown = [...placed.values()];
  const hidden = disjunctions
    ? disjunctions.tried - shown[0].places.length
    : sum(rows, (row, i) => (row.collapsed ? 0 : row.total - shown[i].places.length));
  return (
    <>
      <RowsPicture
        rows={rows}
        noun="BDD"
        wordsOf={(row) => bddWords(row.cells.slice(0, placed.get(row)?.places.length))}
        width={Math.max(0, ...shown.flatMap(({ places }) => places.map(({ x, width }) => x + width)))}
        heights={shown.map(({ places, height }) => height * ((places.at(-1)?.line ?? 0) + 1))}
      >
        {(row) => {
          const { places, height } = placed.get(row) as (typeof shown)[number];
          return places.map(({ figure, x, line, width }) => (
            <g key={`${x} ${line}`} transform={`translate(${x} ${line * height + GAP / 2})`}>
              <Bdd {...figure} width={width} height={height - GAP} />
            </g>
          ));
        }}
      </RowsPicture>
      <p className="footnote">
        {disjunctions &&
          `${counted(disjunctions.tried, 'disjunction')} tried, ${formatCount(disjunctions.kept)} kept${hidden ? `, ${formatCount(hidden)} not shown` : ''}. `}
        {!disjunctions && hidden > 0 && `${formatCount(hidden)} not shown. `}A solid edge is 1 and a dashed one 0; edges
        to the constant 0 are left out.
      </p>
    </>
  );
}

function Bdd({
  cell: { name, terms, nodes, isZero, verdict, isNew },
  layout,
  node,
  width,
  height,
}: Figure): ReactElement {
  const middle = (CAPTION + height - 3) / 2;
  const plain: MathText = [nodes > 0 ? counted(nodes, 'node') : String(Number(!isZero))];
  return (
    <g className={`bdd ${isNew ? 'new' : ''} ${verdict && !isNew ? 'dropped' : ''}`}>
      <rect className="frame" width={width} height={height} rx={8} />
      {name && <SvgFormula text={[name]} x={6} y={9} size={TYPE} anchor="start" />}
      <text className="note" x={width - 6} y={13} textAnchor="end">
        {verdict && `${verdict === 'kept' ? '✓' : '✕'} ${VERDICTS[verdict]}`}
      </text>
      {!layout && <SvgFormula text={plain} x={width / 2} y={middle} size={TYPE + 2} />}
      {layout && (
        <g transform={`translate(${(width - layout.width) / 2} ${middle})`}>
          {layout.edges.map(({ from, to, high, bend }) => {
            const [peak, pull] = [(8 * bend - from.y - to.y) / 6, node / 2];
            const way = bend === 0 ? 'L' : `C${from.x + pull} ${peak} ${to.x - pull} ${peak} `;
            return (
              <path
                key={`${from.x} ${from.y} ${high}`}
                className={high ? 'high' : 'low'}
                d={`M${from.x} ${from.y}${way}${to.x} ${to.y}`}
              />
            );
          })}
          {layout.nodes.map(({ x, y, level }) => (
            <g key={`${x} ${y}`} className={terms[level] ? 'token' : 'token is-true'}>
              {terms[level] ? (
                <rect x={x - node / 2} y={y - 11} width={node} height={22} rx={11} />
              ) : (
                <rect x={x - 10} y={y - 10} width={20} height={20} />
              )}
              <SvgFormula text={[terms[level] ?? '1']} x={x} y={y - 1} size={TYPE} />
            </g>
          ))}
        </g>
      )}
    </g>
  );
}
