import type { ReactElement, ReactNode } from 'react';
import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { counted } from '../../../explain/text.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { prepared } from '../../state/frames.ts';
import { useStore } from '../../state/store.ts';
import { setViewOptions, useView } from '../../state/views.ts';
import { drawGraph, GraphShapes } from './GraphShapes.tsx';
import { GraphPrimer } from './Primers.tsx';
import { graphWords } from './words.ts';

const LEAST_HEIGHT = 330;

const drawingOf = prepared('graph', (graph) => drawGraph(graph, measure, LEAST_HEIGHT));

export function GraphView(): ReactNode {
  const graph = useView('graph');
  const frame = useStore((store) => store.frame);
  const drawing = drawingOf(frame);
  if (!graph || !drawing) return null;
  if (graph.nodes.length === 0) {
    return frame?.step === 0 ? (
      <GraphPrimer />
    ) : (
      <p className="placeholder">No variable has a value, so the graph is empty.</p>
    );
  }
  const { layout, content } = drawing;
  const { x, y } =
    layout.nodes.find(({ node }) => node.now) ??
    layout.nodes.find(({ node }) => node.onConflictSide) ??
    layout.nodes[layout.nodes.length - 1];
  return (
    <>
      <Canvas
        label={`An implication graph of ${counted(graph.nodes.length, 'node')}`}
        words={graphWords(graph)}
        hasItems
        content={content}
        focus={{ x, y, width: 0, height: 0 }}
      >
        <GraphShapes {...drawing} />
      </Canvas>
      <Footer graph={graph} />
    </>
  );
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
