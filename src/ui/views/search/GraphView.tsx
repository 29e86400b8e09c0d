import { type ReactElement, type ReactNode, useId } from 'react';
import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { counted, plainMath } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import type { Rect } from '../../parts/camera.ts';
import { curveThrough } from '../../parts/layered.ts';
import { Formula, SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { byValue } from '../../parts/reuse.ts';
import { prepared } from '../../state/frames.ts';
import { useStore } from '../../state/store.ts';
import { setViewOptions, useView } from '../../state/views.ts';
import { conflictRegion, pathOf } from './cut-region.ts';
import { CAPTION_LINE, isAssumed, layOutGraph, type PlacedNode, TYPE } from './graph-layout.ts';
import './graph-and-tree.css';

const LEAST_HEIGHT = 330;

const drawingOf = prepared('graph', (graph) => {
  const layout = layOutGraph(graph, measure);
  const { width, height } = layout.content;
  const slack = Math.max(LEAST_HEIGHT - height, 8) / 2;
  const content: Rect = { x: -14, y: -slack, width: width + 28, height: height + 2 * slack };
  return { layout, content, cut: graph.hasCut ? pathOf(conflictRegion(layout, content)) : undefined };
});

export function GraphView(): ReactNode {
  const graph = useView('graph');
  const frame = useStore((store) => store.frame);
  const drawing = drawingOf(frame);
  if (!graph || !drawing) return null;
  if (graph.nodes.length === 0) return <p className="placeholder">No variable has a value, so the graph is empty.</p>;
  const { layout, content, cut } = drawing;
  const { x, y } =
    layout.nodes.find(({ node }) => node.now) ??
    layout.nodes.find(({ node }) => node.onConflictSide) ??
    layout.nodes[layout.nodes.length - 1];
  return (
    <>
      <Canvas
        label={`An implication graph of ${counted(graph.nodes.length, 'node')}`}
        content={content}
        focus={{ x, y, width: 0, height: 0 }}
      >
        <Arrowheads />
        {cut && <CutCurve path={cut} area={content} />}
        {layout.edges.map(({ edge, points, endsInConflict }) => (
          <path
            key={`${edge.from} ${edge.to}`}
            className={endsInConflict === 1 ? 'edge accent' : 'edge'}
            d={curveThrough(points)}
          />
        ))}
        {layout.edges.map(
          ({ edge, label, endsInConflict }) =>
            label && (
              <Placed
                key={`${edge.from} ${edge.to}`}
                x={label.x}
                y={label.y}
                constraint={edge.constraint}
                className={`edge-label ends-${endsInConflict}`}
              >
                <text className="on-line" dy="0.33em" textAnchor="middle" fontSize={TYPE.edge}>
                  {edge.label}
                </text>
              </Placed>
            ),
        )}
        {layout.nodes.map((placed) => (
          <Node key={placed.node.id} placed={placed} />
        ))}
      </Canvas>
      <Footer graph={graph} />
    </>
  );
}

function CutCurve({ path, area }: { path: string; area: Rect }): ReactElement {
  const clip = useId();
  return (
    <>
      <clipPath id={clip}>
        <rect {...area} rx={10} />
      </clipPath>
      <path className="cut" d={path} clipPath={`url(#${clip})`} />
    </>
  );
}

const Node = byValue(function Node({
  placed: { node, x, y, width, height, suffix, captions },
}: {
  placed: PlacedNode;
}): ReactElement {
  const [term] = node.text;
  const kind = node.moment === 'conflict' ? 'conflict' : 'implied';
  const radius = isAssumed(node) ? 7 : height / 2;
  const suffixWidth = measure.label(suffix, TYPE.caption);
  const below = height / 2 + (node.uip ? 4 : 0);
  return (
    <Placed
      x={x}
      y={y}
      step={node.step}
      variable={typeof term === 'string' ? undefined : term.variable}
      label={`${plainMath(node.text)}, level ${node.level}${node.uip ? ', UIP' : ''}`}
      className={`graph-node ${isAssumed(node) ? 'assumed' : kind} ${node.now ? 'now' : ''} ${node.onConflictSide ? 'beyond-cut' : ''}`}
    >
      {node.hasHiddenCauses && <path className="hidden-causes" d={`M${-width / 2 - 12} 0h12`} />}
      {node.uip && (
        <rect
          className="uip"
          x={-width / 2 - 4}
          y={-height / 2 - 4}
          width={width + 8}
          height={height + 8}
          rx={radius + 4}
        />
      )}
      <rect className="body" x={-width / 2} y={-height / 2} width={width} height={height} rx={radius} />
      <SvgFormula text={node.text} x={-suffixWidth / 2 - (suffix ? 1 : 0)} y={0} size={TYPE.node} />
      <text className="suffix" x={width / 2 - 8} dy="0.35em" textAnchor="end" fontSize={TYPE.caption}>
        {suffix}
      </text>
      {captions.map(({ text, isUip }, i) => (
        <text
          key={text}
          className={isUip ? 'note uip on-line' : 'note on-line'}
          y={below + (i + 1) * CAPTION_LINE - 1}
          textAnchor="middle"
        >
          {text}
        </text>
      ))}
    </Placed>
  );
});

function Footer({ graph: { cuts, preview, note, hasCut } }: { graph: ImplicationGraph }): ReactElement {
  return (
    <div className="footnote graph-footer">
      {hasCut && (
        <label>
          Cut:
          <select
            className="quiet"
            value={preview?.id ?? ''}
            onChange={({ target }) => setViewOptions({ cut: target.value || undefined })}
          >
            <option value="">the solver’s</option>
            {cuts.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        </label>
      )}
      {preview ? (
        <span className="preview">
          would learn <Formula text={preview.clause} className="stressed" /> and jump to level {preview.jump}
        </span>
      ) : (
        hasCut && <span className="side-key">conflict side</span>
      )}
      <span className="graph-note">{note}</span>
    </div>
  );
}
