import { type ReactElement, type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { FormulaNode } from '../../../explain/formula-tree.ts';
import type { TreeItem } from '../../../explain/saturation/dilemma-tree-model.ts';
import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { counted } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import type { Rect } from '../../parts/camera.ts';
import { curveThrough } from '../../parts/layered.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { useSize } from '../../parts/use-size.ts';
import { layOut as layOutDilemmas } from '../../views/dilemma-tree/layout.ts';
import { TreeShape } from '../../views/dilemma-tree/TreeShape.tsx';
import { TYPE as FORMULA_TYPE, layOut as layOutFormula, RADIUS } from '../../views/formula-tree/layout.ts';
import { conflictRegion, pathOf } from '../../views/search/cut-region.ts';
import { CAPTION_LINE, isAssumed, layOutGraph, type PlacedNode, TYPE } from '../../views/search/graph-layout.ts';
import { Equivalent } from '../parts/Equivalent.tsx';
import { dilemmasInWords, formulaInWords, graphInWords } from './in-words.ts';
import '../../parts/picture.css';
import '../../views/dilemma-tree/dilemma-tree.css';
import '../../views/formula-tree/formula-tree.css';
import '../../views/search/graph-and-tree.css';

const MARGIN = 12;
const SCALES = { least: 0.78, most: 1.3 };

interface StillProps {
  readonly label: string;
  readonly inWords: readonly string[];
  readonly content: Rect;
  /** Its parts would go to steps of the workbench's run if they could be pressed. */
  readonly isInert?: boolean;
  readonly children: ReactNode;
}

/** A picture with no time in it, and so with no camera: it fits its pane while that is legible, and then scrolls. */
function Still({ label, inWords, content, isInert, children }: StillProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const pane = useSize(frame);
  const [width, height] = [content.width + 2 * MARGIN, content.height + 2 * MARGIN];
  const scale = Math.max(
    Math.min((pane.width - MARGIN) / width, (pane.height - MARGIN) / height, SCALES.most),
    SCALES.least,
  );
  // What was added last is at the bottom.
  useEffect(() => {
    if (isInert) frame.current?.scrollTo({ top: height * scale });
  }, [isInert, height, scale]);
  return (
    <>
      <Scroller ref={frame} className="still" role="img" aria-label={label}>
        <div inert={isInert}>
          <svg
            className="picture"
            aria-hidden="true"
            width={width * scale}
            height={height * scale}
            viewBox={`${content.x - MARGIN} ${content.y - MARGIN} ${width} ${height}`}
          >
            {children}
          </svg>
        </div>
      </Scroller>
      <Equivalent of="The picture" lines={inWords} />
    </>
  );
}

export function DilemmaPicture({ items }: { items: readonly TreeItem[] }): ReactElement {
  if (items.length === 0) return <p className="placeholder">Choose a variable, and its dilemma appears here.</p>;
  const { shapes, content } = layOutDilemmas(items, -1, measure);
  return (
    <Still
      label={`${counted(items.length, 'dilemma')}, with the facts of each branch`}
      inWords={dilemmasInWords(items)}
      content={content}
      isInert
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
      inWords={formulaInWords(root)}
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
  const layout = useMemo(() => (graph.nodes.length > 0 ? layOutGraph(graph, measure) : undefined), [graph]);
  if (!layout) return <p className="placeholder">The literals that you find appear here when you check them.</p>;
  const { nodes, edges, content } = layout;
  const area = { x: -MARGIN, y: -MARGIN, width: content.width + 2 * MARGIN, height: content.height + 2 * MARGIN };
  return (
    <Still
      label={`An implication graph of ${counted(nodes.length, 'node')}`}
      inWords={graphInWords(graph, showsLevels)}
      content={content}
    >
      <Arrowheads />
      {graph.hasCut && <path className="cut" d={pathOf(conflictRegion(layout, area))} />}
      {edges.map(({ edge: { from, to }, points, endsInConflict }) => (
        <path
          key={`${from} ${to}`}
          className={`edge ${endsInConflict === 1 ? 'accent' : ''}`}
          d={curveThrough(points)}
        />
      ))}
      {edges.map(
        ({ edge, label: at, endsInConflict }) =>
          at && (
            <Placed
              key={`${edge.from} ${edge.to}`}
              {...at}
              constraint={edge.constraint}
              className={`edge-label ends-${endsInConflict}`}
            >
              <text className="on-line" fontSize={TYPE.edge} textAnchor="middle" dy="0.33em">
                {edge.label}
              </text>
            </Placed>
          ),
      )}
      {nodes.map((placed) => (
        <GraphNode key={placed.node.id} {...placed} {...(!showsLevels && { suffix: '', captions: [] })} />
      ))}
    </Still>
  );
}

function GraphNode({ node, x, y, width, height, suffix, captions }: PlacedNode): ReactElement {
  const kind = isAssumed(node) ? 'assumed' : node.moment;
  const [term] = node.text;
  const box = (grown: number) => ({
    x: -width / 2 - grown,
    y: -height / 2 - grown,
    width: width + 2 * grown,
    height: height + 2 * grown,
    rx: (isAssumed(node) ? 7 : height / 2) + grown,
  });
  const ring = node.uip ? 4 : 0;
  return (
    <Placed
      x={x}
      y={y}
      variable={typeof term === 'string' ? undefined : term.variable}
      className={`graph-node ${kind} ${node.onConflictSide ? 'beyond-cut' : ''}`}
    >
      {ring > 0 && <rect className="uip" {...box(ring)} />}
      <rect className="body" {...box(0)} />
      <SvgFormula
        text={node.text}
        x={suffix ? -measure.label(suffix, TYPE.caption) / 2 - 1 : 0}
        y={0}
        size={TYPE.node}
      />
      <text className="suffix" fontSize={TYPE.caption} textAnchor="end" x={width / 2 - 8} dy="0.35em">
        {suffix}
      </text>
      {captions.map(({ text, isUip }, i) => (
        <text
          key={text}
          className={`note on-line ${isUip ? 'uip' : ''}`}
          textAnchor="middle"
          y={height / 2 + ring + (i + 1) * CAPTION_LINE - 1}
        >
          {text}
        </text>
      ))}
    </Placed>
  );
}
