import type { ReactNode } from 'react';
import { counted, formatCount, plainMath } from '../../../explain/text.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { phrase } from '../../parts/words.ts';
import { useView } from '../../state/views.ts';

const HEIGHT = 70;
const MOST_WIDTH = 640;
const TYPE = 15;

/** A bar for each variable of the round, as tall as its depth. */
export function EnvelopeView(): ReactNode {
  const view = useView('envelope');
  if (view === null) return <p className="placeholder">The first round has not begun.</p>;
  if (!view) return null;
  const { level, isQuick, height, count } = view;
  const pitch = Math.max(26, ...view.bars.map(({ term }) => measure.math([term], TYPE) + 6));
  const room = Math.max(Math.floor(MOST_WIDTH / pitch), 3);
  const from = Math.max(view.bars.findLastIndex(({ step }) => step !== undefined) + 3 - room, 0);
  const bars = view.bars.slice(from, from + room);
  const content = { x: 0, y: -HEIGHT - 16, width: bars.length * pitch, height: HEIGHT + 38 };
  const words = bars.map(({ term, depth, step }) =>
    phrase(
      `${plainMath([term])} has depth ${depth}`,
      step === undefined ? term.value !== undefined && 'and a value' : 'an open split',
    ),
  );
  return (
    <>
      <Canvas
        label="The depth of each variable in this round"
        words={words}
        hasItems
        content={content}
        focus={content}
        magnifies={1.5}
      >
        {bars.map(({ term, depth, step }, i) => {
          const tall = (HEIGHT * depth) / Math.max(height, 3);
          const tone = step !== undefined ? 'current' : term.value === undefined ? '' : 'spent';
          return (
            <Placed
              key={term.variable}
              x={i * pitch}
              y={0}
              step={step}
              variable={term.variable}
              className={`token bar ${tone}`}
            >
              <rect x={2} y={-tall} width={pitch - 4} height={tall} rx={3} />
              <text className="note" x={pitch / 2} y={-tall - 4} textAnchor="middle">
                {depth}
              </text>
              <SvgFormula text={[term]} x={pitch / 2} y={11} size={TYPE} />
            </Placed>
          );
        })}
      </Canvas>
      <p className="footnote">
        Level {formatCount(level)} of the {isQuick ? 'quick' : 'slow'} series: {counted(count, 'variable')}
        {bars.length < count && `, ${from + 1} to ${from + bars.length} shown`}. Filled: an open split. Dotted: has a
        value.
      </p>
    </>
  );
}
