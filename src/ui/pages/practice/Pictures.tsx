import { type ReactElement, type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { FormulaNode } from '../../../explain/formula-tree.ts';
import type { TreeItem } from '../../../explain/saturation/dilemma-tree-model.ts';
import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { counted } from '../../../explain/text.ts';
import { type Rect, stillScale } from '../../parts/camera.ts';
import { InWords } from '../../parts/InWords.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { InCanvas, Placed } from '../../parts/Placed.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { useSize } from '../../parts/use-size.ts';
import type { Words } from '../../parts/words.ts';
import { layOut as layOutDilemmas } from '../../views/dilemma-tree/layout.ts';
import { TreeShape } from '../../views/dilemma-tree/TreeShape.tsx';
import { dilemmaWords } from '../../views/dilemma-tree/words.ts';
import { TYPE as FORMULA_TYPE, layOut as layOutFormula, RADIUS } from '../../views/formula-tree/layout.ts';
import { formulaWords } from '../../views/formula-tree/words.ts';
import { drawGraph, GraphShapes } from '../../views/search/GraphShapes.tsx';
import { graphWords } from '../../views/search/words.ts';
import '../../parts/picture.css';
import '../../views/dilemma-tree/dilemma-tree.css';
import '../../views/formula-tree/formula-tree.css';

const MARGIN = 12;
const MOST_SCALE = 1.3;

interface StillProps {
  readonly label: string;
  readonly words: Words;
  readonly content: Rect;
  /** What was added last is at its bottom. */
  readonly grows?: boolean;
  readonly children: ReactNode;
}

/** A picture with no time in it, and so with no camera: it fits its pane while that is legible, and then scrolls. */
function Still({ label, words, content, grows, children }: StillProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const pane = useSize(frame);
  const [width, height] = [content.width + 2 * MARGIN, content.height + 2 * MARGIN];
  const scale = stillScale(pane, { width, height }, MOST_SCALE);
  useEffect(() => {
    if (grows) frame.current?.scrollTo({ top: height * scale });
  }, [grows, height, scale]);
  return (
    <Scroller ref={frame} className="still" role="group" aria-label={label}>
      <InWords words={words} />
      {/* On the workbench its parts go to steps. Here they only light up. */}
      <svg
        className="picture"
        aria-hidden="true"
        width={width * scale}
        height={height * scale}
        viewBox={`${content.x - MARGIN} ${content.y - MARGIN} ${width} ${height}`}
        onMouseDownCapture={(event) => event.preventDefault()}
        onClickCapture={(event) => event.stopPropagation()}
      >
        <InCanvas value>{children}</InCanvas>
      </svg>
    </Scroller>
  );
}

export function DilemmaPicture({ items }: { items: readonly TreeItem[] }): ReactElement {
  if (items.length === 0) return <p className="placeholder">Choose a variable, and its dilemma appears here.</p>;
  const { shapes, content } = layOutDilemmas(items, -1, measure);
  return (
    <Still
      label={`${counted(items.length, 'dilemma')}, with the facts of each branch`}
      words={dilemmaWords(items, -1)}
      content={content}
      grows
    >
      {shapes.map((shape) => (
        <TreeShape key={shape.key} shape={shape} now={false} />
      ))}
    </Still>
  );
}

export function FormulaPicture({ root }: { root: FormulaNode }): ReactElement {
  const { nodes, content } = layOutFormula(root, measure);
  const wires = nodes.map(({ x, y, parent }) =>
    parent ? `M${parent.x} ${parent.y + RADIUS + 20}L${x} ${y - RADIUS}` : '',
  );
  return (
    <Still
      label="The formula as a tree, with the name of each connective"
      words={formulaWords([root])}
      content={content}
    >
      <path className="wire" d={wires.join('')} />
      {nodes.map(({ node: { id, label, isLeaf }, x, y, width, caption }) => (
        <Placed key={id} x={x} y={y} className="formula-node">
          <rect x={-width / 2} y={-RADIUS} width={width} height={2 * RADIUS} rx={isLeaf ? 6 : RADIUS} />
          <SvgFormula text={[label]} x={0} y={0} size={FORMULA_TYPE.label} />
          <SvgFormula text={caption} x={0} y={RADIUS + 10} size={FORMULA_TYPE.caption} />
        </Placed>
      ))}
    </Still>
  );
}

export function GraphPicture({ graph, showsLevels }: { graph: ImplicationGraph; showsLevels: boolean }): ReactElement {
  const drawing = useMemo(() => (graph.nodes.length > 0 ? drawGraph(graph, measure, 0) : undefined), [graph]);
  if (!drawing) return <p className="placeholder">The literals that you find appear here when you check them.</p>;
  const { layout, content } = drawing;
  const nodes = showsLevels ? layout.nodes : layout.nodes.map((node) => ({ ...node, suffix: '', captions: [] }));
  const words = graphWords(graph).map((line) =>
    showsLevels || typeof line !== 'string' ? line : line.replace(/ at level \d+/, ''),
  );
  return (
    <Still label={`An implication graph of ${counted(nodes.length, 'node')}`} words={words} content={content}>
      <GraphShapes {...drawing} layout={{ ...layout, nodes }} />
    </Still>
  );
}
