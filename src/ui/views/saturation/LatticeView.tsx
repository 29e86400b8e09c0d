import type { ReactNode } from 'react';
import type { Element } from '../../../explain/saturation/abstraction.ts';
import { type MathText, plainMath, type Term } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { useOnStage } from '../../parts/use-on-stage.ts';
import { phrase, THIS_STEP } from '../../parts/words.ts';
import { useStore } from '../../state/store.ts';
import { useView } from '../../state/views.ts';
import { cellsOf, layOutLattice, NODE_HEIGHT } from './lattice-layout.ts';

const TYPE = 17;

function textOf(element: Element, [a, b]: readonly Term[]): MathText {
  const cells = cellsOf(element);
  const literal = (term: Term, value: number): Term => ({ ...term, negated: value === 0 });
  if (cells.length % 4 === 0) return [cells.length === 0 ? '⊥' : '⊤'];
  if (cells.length === 1) return [literal(a, cells[0] & 1), ' ∧ ', literal(b, cells[0] >> 1)];
  if (cells.length === 3) {
    const [missing] = cellsOf(15 - element);
    return [literal(a, missing & 1), ' → ', literal(b, 1 - (missing >> 1))];
  }
  const differing = cells[0] ^ cells[1];
  if (differing === 3) return [a, ' ≡ ', literal(b, Number(cells[0] === 0))];
  return differing === 2 ? [a, ` ≡ ${cells[0] & 1}`] : [b, ` ≡ ${cells[0] >> 1}`];
}

/** The more an element says, the lower it stands. Splits and rules lead down, and a merge leads back up. */
export function LatticeView(): ReactNode {
  const view = useView('lattice');
  const step = useStore(({ frame }) => frame?.step);
  const depth = useOnStage() ? 240 : 320;
  if (view === null) return <p className="placeholder">The lattice is drawn for small problems with two variables.</p>;
  if (!view) return null;
  const { variables, elements, models, current, moves } = view;
  const width = Math.max(...elements.map((each) => measure.math(textOf(each, variables), TYPE))) + 20;
  const { ranks, content, place, arrow } = layOutLattice(elements, width, depth);
  const covers = ranks
    .slice(1)
    .flatMap((rank, row) =>
      rank.flatMap((low) => ranks[row].filter((high) => (low & high) === low).map((high) => [high, low])),
    );
  const lowest = elements.reduce((best, other) => ((other & models) === models ? best & other : best), 15);
  const nameOf = (element: Element): string => plainMath(textOf(element, variables));
  const words = [
    { text: 'The ranks, from the top', within: ranks.map((rank) => rank.map(nameOf).join('; ')) },
    ...moves.map(({ from, to, by, step: made }) =>
      phrase(`A ${by} led from ${nameOf(from)} to ${nameOf(to)}`, made === step && THIS_STEP),
    ),
    `The lowest element that holds every solution is ${nameOf(lowest)}`,
  ];
  const visited = new Set(moves.flatMap(({ from, to }) => [from, to]));
  return (
    <>
      <Canvas
        label={`The lattice of two variables; the state is ${nameOf(current)}`}
        words={words}
        content={content}
        focus={content}
      >
        <Arrowheads />
        {covers.map(([high, low]) => (
          <path
            key={`${high} ${low}`}
            className="wire faint"
            d={`M${place(high).x} ${place(high).y + NODE_HEIGHT / 2}L${place(low).x} ${place(low).y - NODE_HEIGHT / 2}`}
          />
        ))}
        {moves.map(({ from, to, by, step: made }) => (
          <path
            key={`${from} ${to}`}
            className={`edge move ${made === step ? 'accent' : ''} ${by === 'merge' ? 'dashed' : ''}`}
            d={arrow(from, to)}
          />
        ))}
        {elements.map((each) => (
          <g
            key={each}
            className={`token element ${each === current ? 'current' : ''} ${visited.has(each) ? 'visited' : ''}`}
            transform={`translate(${place(each).x} ${place(each).y})`}
          >
            <rect x={-width / 2} y={-NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT} rx={NODE_HEIGHT / 2} />
            <SvgFormula text={textOf(each, variables)} x={0} y={-1} size={TYPE} />
            {each === lowest && <circle cx={width / 2 - 3} cy={3 - NODE_HEIGHT / 2} r={5} />}
          </g>
        ))}
      </Canvas>
      <p className="footnote">
        Solid arrows are splits and rules, dashed ones merges. ● is the lowest element that holds every solution.
      </p>
    </>
  );
}
