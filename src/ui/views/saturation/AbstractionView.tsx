import type { ReactElement, ReactNode } from 'react';
import type { Piece } from '../../../explain/notation.ts';
import { type AssignmentMap, type Cells, MOST_MAPPED } from '../../../explain/saturation/abstraction.ts';
import { counted, joined, type MathText, type Term } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import { Formula, SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { useOnStage } from '../../parts/use-on-stage.ts';
import { useStore } from '../../state/store.ts';
import { useView } from '../../state/views.ts';
import { count, mapWords, titleOf } from './words.ts';

const SIDE = 128;
/** On stage two maps must stand one above the other in a low pane. */
const STAGED = { height: 76, leastCell: 19 };
const TITLE = 17;
/** The room that a map's title and column codes take above it, and its count below. */
const [ABOVE, BELOW] = [46, 20];
const GAP = 56;
/** The count under the last map may be wider than the map. */
const COUNT_WIDTH = 156;

const gray = (index: number): number => index ^ (index >> 1);

/** Karnaugh maps of the state. Neighbouring cells differ in one variable, so a split takes a solid half. */
export function AbstractionView(): ReactNode {
  const view = useView('abstraction');
  const sought = useStore(({ info }) => (info?.method.goal === 'valid' ? 'counterexample' : 'model'));
  const isOnStage = useOnStage();
  if (view === null) {
    return (
      <p className="placeholder">
        All assignments are drawn for up to {MOST_MAPPED.inputs} variables, and {MOST_MAPPED.variables} with the fresh
        names.
      </p>
    );
  }
  if (!view) return null;
  const { variables, models, maps } = view;
  const down = variables.slice(0, variables.length >> 1);
  const across = variables.slice(down.length);
  const largest = isOnStage && maps.length > 1 ? Math.max(STAGED.height / 2 ** down.length, STAGED.leastCell) : 48;
  const cell = Math.min(SIDE / 2 ** down.length, (1.2 * SIDE) / 2 ** across.length, largest);
  const grid = { down, across, cell, width: cell * 2 ** across.length, height: cell * 2 ** down.length };
  const pitch = Math.max(grid.width, ...maps.map((map) => measure.math(titleOf(map), TITLE))) + GAP;
  const drop = grid.height + ABOVE + BELOW;
  // As in the tree, the branches lie side by side between the state before them and their join.
  const places = { now: [0, 0], before: [0, 0.5], first: [1, 0], second: [1, 1], join: [2, 0.5] };
  const [columns, rows] = maps.length > 1 ? [3, 2] : [1, 1];
  const overhang = Math.max((COUNT_WIDTH - grid.width) / 2, 14);
  const content = { x: -30, y: -ABOVE, width: columns * pitch - GAP + 30 + overhang, height: rows * drop };
  const axis = (terms: readonly Term[]): MathText =>
    joined<Piece>(
      terms.map((term) => [term]),
      ' ',
    );
  const [left, right] = [grid.width + 6, pitch - 28];
  const wire = (column: number, from: number, to: number): string =>
    `M${column * pitch + left} ${from * drop + grid.height / 2}L${column * pitch + right} ${to * drop + grid.height / 2}`;
  const wires = {
    now: [],
    before: [],
    first: [wire(0, 0.3, 0.1)],
    second: [wire(0, 0.7, 0.9)],
    join: [wire(1, 0.1, 0.3), wire(1, 0.9, 0.7)],
  };
  const lost = count(maps.at(-1)?.lost);
  return (
    <>
      <Canvas
        label="Maps of the assignments that are still allowed"
        words={mapWords(view, sought)}
        content={content}
        focus={{ ...content, x: places[maps[maps.length - 1].role][0] * pitch, width: grid.width }}
        magnifies={maps.length > 1 ? 1.15 : 1.7}
      >
        <Arrowheads />
        {maps.flatMap(({ role }) => wires[role].map((d) => <path key={d} className="edge" d={d} />))}
        {maps.map((map) => (
          <g key={map.role} transform={`translate(${places[map.role][0] * pitch} ${places[map.role][1] * drop})`}>
            <g className={`row-name ${map.role}`}>
              <SvgFormula text={titleOf(map)} x={grid.width / 2} y={across.length > 2 ? -35 : -27} size={TITLE} />
            </g>
            <Grid {...grid} map={map} models={models} />
            <text className="note" x={grid.width / 2} y={grid.height + 14} textAnchor="middle">
              {count(map.allowed)} allowed{map.lost && (lost > 0 ? `, ${lost} too many` : ', the exact union')}
            </text>
          </g>
        ))}
      </Canvas>
      <p className="footnote map-key">
        {down.length > 0 && (
          <>
            Rows <Formula text={axis(down)} />;{' '}
          </>
        )}
        {down.length > 0 ? 'columns' : 'Columns'} <Formula text={axis(across)} />.
        <span className="key allowed" /> still allowed <span className="key">✕</span> just ruled out{' '}
        <span className="key allowed">●</span> {counted(count(models), sought)}
        {lost > 0 && (
          <>
            <span className="key lost">+</span> in the join, but in neither branch
          </>
        )}
      </p>
    </>
  );
}

interface GridProps {
  readonly down: readonly Term[];
  readonly across: readonly Term[];
  readonly cell: number;
  readonly map: AssignmentMap;
  readonly models: Cells;
}

function Grid({ down, across, cell, map, models }: GridProps): ReactElement {
  const codes = (terms: readonly Term[]): string[] =>
    Array.from({ length: 2 ** terms.length }, (_, i) =>
      terms.length > 0 ? gray(i).toString(2).padStart(terms.length, '0') : '',
    );
  const [rows, columns] = [codes(down), codes(across)];
  return (
    <>
      {columns.map((code, x) => (
        <text
          key={code}
          className="code"
          transform={`translate(${(x + 0.5) * cell} -4) ${code.length > 2 ? 'translate(3 2) rotate(-90)' : ''}`}
          textAnchor={code.length > 2 ? 'start' : 'middle'}
        >
          {code}
        </text>
      ))}
      {rows.map((row, y) => (
        <g key={row}>
          {row && (
            <text className="code" x={-4} y={(y + 0.5) * cell} dy="0.35em" textAnchor="end">
              {row}
            </text>
          )}
          {columns.map((column, x) => {
            const index = Number.parseInt([...row, ...column].reverse().join(''), 2);
            const tone = map.lost?.[index] ? 'lost' : map.allowed[index] ? 'allowed' : 'out';
            const mark = map.removed?.[index] ? '✕' : map.lost?.[index] ? '+' : '';
            return (
              <g
                key={column}
                className={`map-cell ${tone}`}
                transform={`translate(${(x + 0.5) * cell} ${(y + 0.5) * cell})`}
              >
                <rect x={-cell / 2} y={-cell / 2} width={cell} height={cell} />
                {models[index] ? (
                  <circle r={cell / 5} />
                ) : (
                  <text dy="0.35em" fontSize={cell * 0.6} textAnchor="middle">
                    {mark}
                  </text>
                )}
              </g>
            );
          })}
        </g>
      ))}
    </>
  );
}
