import type { ReactElement, ReactNode } from 'react';
import type { ForestNode } from '../../../explain/knuth-l/forest.ts';
import { formatAmount } from '../../../explain/lookahead/wording.ts';
import { formatCount } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { useMeasure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { Primer } from '../../parts/Primer.tsx';
import { useNarrow } from '../../parts/use-narrow.ts';
import { useStore } from '../../state/store.ts';
import { CAPTION, FOOT, HEIGHT, layOutForest, OFFSET_TYPE, type PlacedNode, TYPE } from './layout.ts';
import { useView } from './picks.ts';
import { forestWords, nodeWords } from './words.ts';

const ROW_WIDTH = { narrow: 420, usual: 720, maximised: 1000 };

const POINTS = [
  ['Rate.', 'A rough score picks the variables that are worth a look.'],
  ['Plant.', 'Their literals form a forest in which a child implies its parent, so it reuses its parent’s work.'],
  ['Look.', 'Each literal is tried. One that fails forces its negation, and the others’ scores choose the decision.'],
] as const;

export function ForestView(): ReactNode {
  const view = useView('forest');
  const isMaximised = useStore(({ viewOptions }) => viewOptions.maximised === 'forest');
  const isNarrow = useNarrow();
  const measure = useMeasure();
  if (view === undefined) return null;
  if (!view)
    return (
      <Primer
        title="How Algorithm L looks ahead"
        points={POINTS}
        otherwise="The forest is planted once the candidates are chosen."
      />
    );
  const { roots, from, to, total, pass } = view;
  const { nodes, content } = layOutForest(
    roots,
    ROW_WIDTH[isNarrow ? 'narrow' : isMaximised ? 'maximised' : 'usual'],
    measure,
  );
  const { x, y, width } = nodes.find(({ node }) => node.role === 'now') ?? nodes[0];
  const focus = { x: x - width / 2, y: y - HEIGHT, width, height: HEIGHT + FOOT };
  const page = to - from < total && `Literals ${formatCount(from + 1)}–${formatCount(to)} of ${formatCount(total)}`;
  return (
    <>
      <Canvas
        label="The lookahead forest"
        words={forestWords(roots)}
        hasItems
        content={content}
        focus={focus}
        now={focus}
        magnifies={1.35}
      >
        <Arrowheads />
        {nodes.map((placed) => (
          <Implication key={placed.node.literal} {...placed} />
        ))}
        {nodes.map((placed) => (
          <Node key={placed.node.literal} {...placed} />
        ))}
      </Canvas>
      <div className="footnote spread">
        <span>↑ implies · left: offset · below: H</span>
        <span>{[pass.isPast && 'Before the decision', page].filter(Boolean).join(' · ')}</span>
      </div>
    </>
  );
}

function Implication({ node, x, y, parent }: PlacedNode): ReactNode {
  const top = y - HEIGHT / 2;
  if (!parent) return node.isCutOff && <path className="edge dashed" d={`M${x} ${top}v-13`} />;
  const end = parent.y + (captionOf(parent.node) === '' ? HEIGHT / 2 + 2 : FOOT);
  const isUsed = node.role === 'now' || node.role === 'seen';
  return <path className={isUsed ? 'edge accent' : 'edge'} d={`M${x} ${top}V${top - 7}H${parent.x}V${end}`} />;
}

function captionOf({ forced, score, role }: ForestNode): string {
  if (forced !== undefined) return forced ? '✓ true' : '✕ false';
  if (role === 'held') return 'held';
  return score === undefined ? '' : formatAmount(score);
}

function Node({ node, x, y, width }: PlacedNode): ReactElement {
  const { text, term, offset, step, forced, role = '' } = node;
  const caption = captionOf(node);
  return (
    <Placed
      x={x}
      y={y}
      step={step}
      label={nodeWords(node)}
      variable={term.variable}
      className={`forest-node ${role} forced-${forced} ${step === undefined ? 'waiting' : ''}`}
    >
      <rect x={-width / 2} y={-HEIGHT / 2} width={width} height={HEIGHT} rx={HEIGHT / 2} />
      <SvgFormula text={text} x={0} y={-1} size={TYPE} />
      <text className="offset" x={-width / 2 - 3} dy="0.35em" textAnchor="end" fontSize={OFFSET_TYPE}>
        {offset}
      </text>
      <text className="caption" y={CAPTION + 1} textAnchor="middle" fontSize={13}>
        {caption}
      </text>
    </Placed>
  );
}
