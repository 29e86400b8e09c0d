import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { type MathText, type Prose, plainMath, type Term } from '../../explain/text.ts';
import { INDEX_SCALE } from './measure.ts';
import { byValue } from './reuse.ts';

/** A formula of up to so many characters is kept on one line. */
export const LONGEST_UNBROKEN = 18;

/** Pieces of text have no identity but their place, so they need no keys. */
export const inOrder = (nodes: readonly ReactNode[]): ReactElement => createElement(Fragment, null, ...nodes);

const valueClass = ({ value, watched }: Term): string =>
  `term${value === undefined ? '' : ` is-${value}`}${watched ? ' watched' : ''}`;
const withSign = ({ negated, base }: Term): string => (negated ? `¬${base}` : base);

export const Formula = byValue(function Formula({
  text,
  className = '',
}: {
  text: MathText;
  className?: string;
}): ReactElement {
  const pieces = text.map((piece) =>
    typeof piece === 'string'
      ? piece
      : createElement(
          'span',
          { className: valueClass(piece), 'data-variable': piece.variable },
          withSign(piece),
          piece.index && createElement('sub', null, piece.index),
        ),
  );
  return <span className={`math ${className}`}>{inOrder(pieces)}</span>;
});

interface SvgFormulaProps {
  readonly text: MathText;
  readonly x: number;
  /** The middle of the line. */
  readonly y: number;
  readonly size: number;
  readonly anchor?: 'start' | 'middle' | 'end';
}

/** Subscripts move by `dy` and back, since not every browser shifts baselines in SVG. */
export const SvgFormula = byValue(function SvgFormula({
  text,
  x,
  y,
  size,
  anchor = 'middle',
}: SvgFormulaProps): ReactElement {
  const drop = size * 0.22;
  const pieces = text.map((piece, i) => {
    const before = text[i - 1];
    const dy = typeof before === 'object' && before.index ? -drop : undefined;
    if (typeof piece === 'string') return createElement('tspan', { dy }, piece);
    return createElement(
      'tspan',
      { dy, className: valueClass(piece), 'data-variable': piece.variable },
      withSign(piece),
      piece.index && createElement('tspan', { dy: drop, fontSize: size * INDEX_SCALE }, piece.index),
    );
  });
  return (
    <text className="math" x={x} y={y + size * 0.3} fontSize={size} textAnchor={anchor}>
      {inOrder(pieces)}
    </text>
  );
});

export function Sentences({ prose }: { prose: Prose }): ReactElement {
  return inOrder(
    prose.map((phrase) => {
      if (typeof phrase === 'string') return phrase;
      if (!('math' in phrase))
        return createElement('span', { className: 'term', 'data-constraint': phrase.constraint }, phrase.label);
      const classes = [phrase.stressed && 'stressed', plainMath(phrase.math).length <= LONGEST_UNBROKEN && 'unbroken'];
      return createElement(Formula, { text: phrase.math, className: classes.filter(Boolean).join(' ') });
    }),
  );
}
