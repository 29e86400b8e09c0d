import type { ReactElement, ReactNode } from 'react';
import type { EquationCell } from '../../../explain/saturation/relations/rows.ts';
import type { MathText } from '../../../explain/text.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { RowsPicture, TYPE, useRelationView } from './RowsPicture.tsx';
import { equationWords } from './words.ts';

const SMALL = 13;
const LINE = 38;
const GAP = 10;
const MOST_WIDTH = 600;

const reasonText = (because: MathText): MathText => ['by ', ...because];

function widthOf(cell?: EquationCell): number {
  if (!cell) return 0;
  return Math.max(measure.math(cell.text, TYPE), cell.because ? measure.math(reasonText(cell.because), SMALL) : 0) + 20;
}

export function EquationsView(): ReactNode {
  const rows = useRelationView('equations');
  if (!rows) return null;
  const count = Math.max(...rows.map(({ cells }) => cells.length));
  if (count === 0 && !rows.some(({ collapsed }) => collapsed)) {
    return <p className="placeholder">No equation is known beyond the values and the classes.</p>;
  }
  // A single row wraps. Several stay aligned, and end where the room does.
  const places: { x: number; y: number; width: number }[] = [];
  for (let column = 0, x = 0, y = 0; column < count; column++) {
    const width = Math.max(...rows.map(({ cells }) => widthOf(cells[column])));
    if (x > 0 && x + width > MOST_WIDTH) {
      if (rows.length > 1 || y >= 3 * LINE) break;
      [x, y] = [0, y + LINE];
    }
    places.push({ x, y, width });
    x += width + GAP;
  }
  const height = (places.at(-1)?.y ?? 0) + 54;
  return (
    <RowsPicture
      rows={rows}
      noun="equation"
      wordsOf={({ cells }) => equationWords(cells)}
      hasItems
      width={Math.max(0, ...places.map(({ x, width }) => x + width))}
      heights={rows.map(() => height)}
      baseline={20}
    >
      {({ cells }) =>
        places.map((place, i) => cells[i] && <Equation key={`${place.x} ${place.y}`} {...place} cell={cells[i]} />)
      }
    </RowsPicture>
  );
}

function Equation({
  x,
  y,
  width,
  cell,
}: {
  x: number;
  y: number;
  width: number;
  cell: NonNullable<EquationCell>;
}): ReactElement {
  return (
    <Placed
      x={x}
      y={y + 7}
      step={cell.step}
      className={`token ${cell.isNew ? 'new' : ''} ${cell.because ? 'implied' : ''}`}
    >
      <rect width={width} height={28} rx={14} />
      <SvgFormula text={cell.text} x={width / 2} y={13} size={TYPE} />
      {cell.because && (
        <g className="reason">
          <SvgFormula text={reasonText(cell.because)} x={width / 2} y={36} size={SMALL} />
        </g>
      )}
    </Placed>
  );
}
