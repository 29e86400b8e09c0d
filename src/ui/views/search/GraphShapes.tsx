import { type ReactElement, useId } from 'react';
import type { ImplicationGraph } from '../../../explain/search/implication-graph.ts';
import { plainMath } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import type { Rect } from '../../parts/camera.ts';
import { curveThrough } from '../../parts/layered.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { type Measure, measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { byValue } from '../../parts/reuse.ts';
import { conflictRegion, pathOf } from './cut-region.ts';
import { CAPTION_LINE, type GraphLayout, isAssumed, layOutGraph, type PlacedNode, TYPE } from './graph-layout.ts';
import './graph-and-tree.css';

interface Drawing {
  readonly layout: GraphLayout;
  readonly content: Rect;
  readonly ink: Rect;
  readonly cut?: string;
}

export function drawGraph(graph: ImplicationGraph, widths: Measure, leastHeight: number): Drawing {
  const layout = layOutGraph(graph, widths);
  const { width, height } = layout.content;
  const slack = Math.max(leastHeight - height, 8) / 2;
  const content: Rect = { x: -14, y: -slack, width: width + 28, height: height + 2 * slack };
  // The layout keeps as much room above a node as its captions take below it.
  const top = Math.min(
    ...layout.nodes.map((node) => node.y - node.height / 2 - 4),
    ...layout.edges.flatMap(({ points }) => points.map(({ y }) => y - TYPE.edge / 2)),
  );
  const ink: Rect = { x: -4, y: top, width: width + 8, height: height + 4 - top };
  return { layout, content, ink, cut: graph.hasCut ? pathOf(conflictRegion(layout, content)) : undefined };
}

export function GraphShapes({ layout, content, cut }: Drawing): ReactElement {
  return (
    <>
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

const KINDS: Readonly<Record<string, string | undefined>> = {
  decide: 'assumed',
  probe: 'probe',
  flip: 'second-try',
  conflict: 'conflict',
};

const Node = byValue(function Node({
  placed: { node, x, y, width, height, suffix, captions },
}: {
  placed: PlacedNode;
}): ReactElement {
  const [term] = node.text;
  const kind = KINDS[node.moment] ?? 'implied';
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
      className={`graph-node ${kind} ${node.now ? 'now' : ''} ${node.onConflictSide ? 'beyond-cut' : ''}`}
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
