import {
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3';
import type { ReactElement } from 'react';
import { colourOf, shapeOf } from './charts/series.ts';

const SYMBOLS = {
  circle: symbolCircle,
  square: symbolSquare,
  triangle: symbolTriangle,
  diamond: symbolDiamond,
  cross: symbolCross,
  star: symbolStar,
  wye: symbolWye,
};

/** The colour and the shape that a configuration has in the plots. */
export function SeriesMark({ series }: { series: number }): ReactElement {
  return (
    <svg className="series-mark" viewBox="-8 -8 16 16" aria-hidden="true">
      <path d={symbol(SYMBOLS[shapeOf(series)], 75)() ?? ''} fill={colourOf(series)} />
    </svg>
  );
}
