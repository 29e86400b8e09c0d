import type { ReactElement } from 'react';
import type { Region } from '../../../explain/structure/folding.ts';
import type { Colouring, Outline } from '../../../explain/structure/structure.ts';
import { formatCount } from '../../../explain/text.ts';
import type { Rect } from '../../parts/camera.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { Placed } from '../../parts/Placed.tsx';
import { setPicked } from '../../state/views.ts';
import { FOLD_PAD, FOLD_TITLE, foldTitle, MARK, marksAcross, NODE, TYPE } from './layout.ts';

const nestingAt = (region: Region, place: number): number => {
  const side = region.sides.find(({ from, to }) => from <= place && place < to);
  return side ? nestingAt(side, place) : region.nesting;
};

interface NodeProps {
  readonly item: Outline['items'][number];
  readonly rect: Rect;
  readonly colour: Colouring;
  readonly root: Region;
}

/** A variable, or a box of marks for many. */
export function GraphNode({
  item: { kind, from, to, term },
  rect: { x, y, width, height },
  colour,
  root,
}: NodeProps): ReactElement {
  const { marks, now, trueCount, falseCount } = colour;
  if (term) {
    const value = trueCount > 0 ? 'true' : falseCount > 0 ? 'false' : 'open';
    return (
      <Placed x={x} y={y} className={`vertex is-${value} ${now ? 'now' : ''}`} variable={term.variable}>
        {now && (
          <rect className="halo" x={-3} y={-3} width={width + 6} height={height + 6} rx={value === 'true' ? 7 : NODE} />
        )}
        <rect width={width} height={height} rx={value === 'true' ? 4 : NODE / 2} />
        <SvgFormula text={[term]} x={width / 2} y={height / 2 - 1} size={TYPE} />
      </Placed>
    );
  }
  const counts = `${foldTitle(to - from)}, ${formatCount(trueCount)} true and ${formatCount(falseCount)} false`;
  const across = marksAcross(width);
  const drawn = (value: string, shape: string): string =>
    Array.from(marks, (mark, i) =>
      mark === value
        ? `M${FOLD_PAD + (i % across) * MARK} ${FOLD_TITLE + 2 + Math.floor(i / across) * MARK}${shape}`
        : '',
    ).join('');
  return (
    <Placed
      x={x}
      y={y}
      className={`bundle ${now ? 'now' : ''}`}
      label={`Look inside ${counts}`}
      onPress={kind === 'part' ? () => setPicked('structure', `${from} ${to} ${nestingAt(root, from)}`) : undefined}
    >
      <title>{counts}</title>
      <rect width={width} height={height} rx={6} />
      <text x={FOLD_PAD} y={14} fontSize={12}>
        {foldTitle(to - from, kind)}
      </text>
      <path className="marks-true" d={drawn('1', 'm1 1h6v6h-6Z')} />
      <path className="marks-false" d={drawn('0', 'm1.5 4a2.5 2.5 0 0 0 5 0a2.5 2.5 0 0 0-5 0')} />
      <path className="marks-open" d={drawn('.', 'm3 3h2v2h-2Z')} />
    </Placed>
  );
}
