import type { ReactElement, ReactNode } from 'react';
import type { Piece } from '../../../explain/notation.ts';
import { type AssignmentMap, type Cells, MOST_MAPPED } from '../../../explain/saturation/abstraction.ts';
import { counted, joined, type MathText, plainMath, type Term } from '../../../explain/text.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { useStore } from '../../state/store.ts';
import { useView } from '../../state/views.ts';

const SIDE = 104;
const TITLE = 16;
const GAP = 22;

const NAMES = { now: 'allowed', before: 'before', join: 'the join' };
const count = (cells: Cells = []): number => cells.filter(Boolean).length;
const gray = (index: number): number => index ^ (index >> 1);
const titleOf = ({ assumption, role }: AssignmentMap): MathText => assumption ?? [NAMES[role as keyof typeof NAMES]];

/** Karnaugh maps of the state. Neighbouring cells differ in one variable, so a split takes a solid half. */
export function AbstractionView(): ReactNode {
  const view = useView('abstraction');
  const sought = useStore(({ info }) => (info?.method.goal === 'valid' ? 'counterexample' : 'model'));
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
  const cell = Math.min(SIDE / 2 ** down.length, (1.25 * SIDE) / 2 ** across.length, 34);
  const grid = { down, across, cell, width: cell * 2 ** across.length, height: cell * 2 ** down.length };
  const left = Math.max(0, ...down.map((term) => measure.math([term], 14))) + 9 * down.length + 14;
  const pitch = Math.max(grid.width, ...maps.map((map) => measure.math(titleOf(map), TITLE)), 92) + GAP;
  const names = joined<Piece>(
    across.map((term) => [term]),
    ' ',
  );
  const content = { x: -left, y: -40, width: left + maps.length * pitch - GAP, height: grid.height + 58 };
  const label = maps
    .map((map) => `${plainMath(titleOf(map))}: ${count(map.allowed)} of ${models.length} assignments`)
    .join('; ');
  const lost = count(maps.at(-1)?.lost);
  return (
    <>
      <Canvas label={label} content={content} focus={{ ...content, x: content.width - left, width: 1 }} magnifies={1.6}>
        {down.map((term, i) => (
          <SvgFormula
            key={term.variable}
            text={[term]}
            x={-9 * down.length - 10}
            y={grid.height / 2 + 16 * (i - (down.length - 1) / 2)}
            size={14}
            anchor="end"
          />
        ))}
        {maps.map((map, i) => (
          <g key={map.role} transform={`translate(${i * pitch} 0)`}>
            <g className={`row-name ${map.role}`}>
              <SvgFormula text={titleOf(map)} x={0} y={-31} size={TITLE} anchor="start" />
            </g>
            <Grid {...grid} map={map} models={models} namesRows={i === 0} />
            {i === 0 ? (
              <SvgFormula text={names} x={grid.width / 2} y={grid.height + 9} size={14} />
            ) : (
              <text className="note" y={grid.height + 14}>
                {count(map.allowed)} left{map.lost && `, ${lost} lost`}
              </text>
            )}
          </g>
        ))}
      </Canvas>
      <p className="footnote map-key">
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
  readonly namesRows: boolean;
}

function Grid({ down, across, cell, map, models, namesRows }: GridProps): ReactElement {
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
          {namesRows && (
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
