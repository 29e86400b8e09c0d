import { type ReactElement, type ReactNode, useContext } from 'react';
import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { counted } from '../../../explain/text.ts';
import { IsAsking } from '../../parts/asking.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import { bounds, type Rect } from '../../parts/camera.ts';
import { Formula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { prepared } from '../../state/frames.ts';
import { useStore } from '../../state/store.ts';
import { setViewOptions, useView } from '../../state/views.ts';
import { drawGraph, GraphShapes } from './GraphShapes.tsx';
import { type GraphLayout, withoutUips } from './graph-layout.ts';
import { GraphPrimer } from './Primers.tsx';
import { graphWords } from './words.ts';

const LEAST_HEIGHT = 330;

const drawingOf = prepared('graph', (graph) => drawGraph(graph, measure, LEAST_HEIGHT));

export function GraphView(): ReactNode {
  const graph = useView('graph');
  const frame = useStore((store) => store.frame);
  const drawing = drawingOf(frame);
  const isAsking = useContext(IsAsking);
  if (!graph || !drawing) return null;
  if (graph.nodes.length === 0) {
    return frame?.step === 0 ? (
      <GraphPrimer />
    ) : (
      <p className="placeholder">No variable has a value, so the graph is empty.</p>
    );
  }
  const { content, ink } = drawing;
  // The UIPs all but spell out the clause that a question asks for.
  const layout = isAsking ? withoutUips(drawing.layout) : drawing.layout;
  const nodes = layout.nodes.map(({ node }) => node);
  return (
    <>
      <Canvas
        label={`An implication graph of ${counted(graph.nodes.length, 'node')}`}
        words={graphWords({ ...graph, nodes })}
        hasItems
        content={content}
        ink={ink}
        {...focusOf(layout)}
      >
        <GraphShapes {...drawing} layout={layout} />
      </Canvas>
      <Footer graph={graph} />
    </>
  );
}

/** This step's node, or else the conflict side with the first UIP before it. */
function focusOf({ nodes }: GraphLayout): { focus: Rect; now: Rect } {
  const current = nodes.find(({ node }) => node.now);
  const side = current ? [] : nodes.filter(({ node }) => node.onConflictSide || node.uip === 1);
  const now = current ?? side[0] ?? nodes[nodes.length - 1];
  return { focus: bounds([now, ...side]), now: bounds([now]) };
}

function Footer({ graph: { cuts, preview, note, hasCut } }: { graph: ImplicationGraph }): ReactElement {
  return (
    <div className="footnote spread graph-footer">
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
