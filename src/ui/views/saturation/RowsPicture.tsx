import type { ReactElement, ReactNode } from 'react';
import type { DrawnBy } from '../../../explain/explainer.ts';
import type { relationViews } from '../../../explain/saturation/relations/explainer.ts';
import type { Row } from '../../../explain/saturation/relations/rows.ts';
import { counted, type MathText, plainMath } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import type { Words } from '../../parts/words.ts';
import { viewHook } from '../../state/views.ts';

export const useRelationView = viewHook<DrawnBy<typeof relationViews>>();

export const TYPE = 16;
const LEAST_WIDTH = 300;

interface Props<Cell> {
  readonly rows: readonly Row<Cell>[];
  /** What the rows hold, in the singular. */
  readonly noun: string;
  /** The cells of a row that are drawn, in words. */
  readonly wordsOf: (row: Row<Cell>) => Words;
  readonly hasItems?: boolean;
  readonly width: number;
  readonly heights: readonly number[];
  /** How far below a row's top its name stands. Unset is its middle. */
  readonly baseline?: number;
  /** Draws from (0, 0). */
  readonly children: (row: Row<Cell>) => ReactNode;
}

const nameOf = ({ assumption, role }: Row<unknown>): MathText => assumption ?? [role === 'both' ? 'in both' : 'known'];

/** What is known; or a dilemma's two branches, a line, and their join. */
export function RowsPicture<Cell>({
  rows,
  noun,
  wordsOf,
  hasItems,
  width,
  heights,
  baseline,
  children,
}: Props<Cell>): ReactElement {
  const left = Math.max(...rows.map((row) => measure.math(nameOf(row), TYPE)), 76) + 18;
  const tops = heights.map((_, i) => heights.slice(0, i).reduce((sum, height) => sum + height, 0));
  const content = { x: 0, y: 0, width: left + Math.max(width, LEAST_WIDTH), height: heights.reduce((a, b) => a + b) };
  const words = rows.map((row) => ({
    text: `${plainMath(nameOf(row))}: ${row.collapsed ? 'a contradiction' : counted(row.total, noun)}`,
    within: row.collapsed ? [] : wordsOf(row),
  }));
  return (
    <Canvas
      label={`The ${noun}s that hold`}
      words={words}
      hasItems={hasItems}
      content={content}
      focus={{ ...content, width: 1 }}
      magnifies={1.1}
    >
      <Arrowheads />
      {rows.map((row, i) => {
        const y = baseline ?? heights[i] / 2 - 6;
        return (
          <g key={row.role} transform={`translate(0 ${tops[i]})`}>
            {row.role === 'both' && <path className="wire" d={`M0 0H${content.width}`} />}
            <g className={`row-name ${row.role}`}>
              <SvgFormula text={nameOf(row)} x={0} y={y} size={TYPE} anchor="start" />
              <text className="note" y={y + 21}>
                {!row.collapsed && counted(row.total, noun)}
              </text>
            </g>
            <g transform={`translate(${left} 0)`}>
              {row.collapsed ? (
                <g className="impossible">
                  <SvgFormula
                    text={['⊥  a contradiction, from which all follows']}
                    x={0}
                    y={y}
                    size={TYPE}
                    anchor="start"
                  />
                </g>
              ) : (
                children(row)
              )}
            </g>
          </g>
        );
      })}
    </Canvas>
  );
}
