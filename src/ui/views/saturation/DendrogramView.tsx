import { cluster, hierarchy } from 'd3';
import type { ReactNode } from 'react';
import type { DendrogramNode } from '../../../explain/saturation/relations/clustering.ts';
import { counted, formatCount } from '../../../explain/text.ts';
import { CLUSTERING } from '../../../trace/saturation-asides.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import { measure } from '../../parts/measure.ts';
import { useStore } from '../../state/store.ts';
import { useRelationView } from './RowsPicture.tsx';
import { dendrogramWords } from './words.ts';

/** How far above the leaves the threshold lies, and the gap between two forks above it. */
const THRESHOLD = 96;
const STEP = 19;

const labelOf = ({ leaf, size }: DendrogramNode): string => leaf?.label ?? `${size}×`;
const isOver = ({ state }: DendrogramNode): boolean => state === 'too complex' || state === 'untried';

/** Below the threshold a fork's height is its complexity, on a log scale. Above it, forks only keep their order. */
function heightOf(node: DendrogramNode): number {
  if (node.leaf) return 0;
  const floor = Math.max(0, ...node.halves.map(heightOf));
  if (isOver(node)) return Math.max(floor, THRESHOLD) + STEP;
  const scaled = ((THRESHOLD - 10) * Math.log(1 + (node.complexity ?? 0))) / Math.log(1 + CLUSTERING.threshold);
  return Math.min(Math.max(scaled, floor + 3), THRESHOLD - 3);
}

export function DendrogramView(): ReactNode {
  const view = useRelationView('dendrogram');
  const noun = useStore(({ info }) => (info?.form === 'clauses' ? 'clause' : 'triplet'));
  if (view === null) return <p className="placeholder">The input has not been clustered yet.</p>;
  if (!view) return null;
  const { root, counts } = view;
  const tree = hierarchy(root, ({ halves }) => halves);
  const pitch = Math.max(
    ...tree.leaves().map(({ data }) => measure.label(labelOf(data), 12) + 5),
    Math.min(560 / tree.leaves().length, 48),
  );
  const width = pitch * tree.leaves().length;
  const forks = cluster<DendrogramNode>()
    .size([width, 1])
    .separation(() => 1)(tree)
    .descendants();
  const top = Math.max(heightOf(root), THRESHOLD) + 16;
  const content = { x: -62, y: -top, width: width + 62, height: top + 20 };
  const now = forks.find(({ data }) => data.now);
  const sizes = `${counted(counts.constraints, noun)} of ${counted(counts.literals, 'literal')} become ${counted(counts.bdds, 'BDD')} of ${counted(counts.nodes, 'node')}.`;
  return (
    <>
      <Canvas
        label="How the input is clustered into BDDs"
        words={dendrogramWords(root, noun)}
        content={content}
        focus={{ ...content, x: now?.x ?? 0, width: 1 }}
        magnifies={1.5}
      >
        <path className="threshold" d={`M0 ${-THRESHOLD}H${width}`} />
        <text className="note" x={-4} y={-THRESHOLD - 3} textAnchor="end">
          threshold
          <tspan x={-4} dy={14}>
            {CLUSTERING.threshold}
          </tspan>
        </text>
        {forks.map(({ data, x, children = [] }) => {
          const y = -heightOf(data);
          const isCluster = data.state === 'cluster';
          const { from, size, complexity } = data;
          const leaves = forks.filter(
            (each) => !each.children && each.data.from >= from && each.data.from < from + size,
          );
          const [left, right] = [Math.min(...leaves.map((each) => each.x)), Math.max(...leaves.map((each) => each.x))];
          return (
            <g key={`${from} ${size}`} className={`fork ${isOver(data) ? 'over' : ''} ${data.now ? 'now' : ''}`}>
              {isCluster && (
                <rect x={left - pitch / 2 + 1} y={y - 5} width={right - left + pitch - 2} height={23 - y} rx={6} />
              )}
              <path
                d={
                  children.length > 0
                    ? children.map((child) => `M${x} ${y}H${child.x}V${-heightOf(child.data)}`).join('')
                    : `M${x} ${y}V0`
                }
              />
              {children.length === 0 && (
                <text className="note" x={x} y={13} textAnchor="middle" data-constraint={data.leaf?.constraint}>
                  {labelOf(data)}
                </text>
              )}
              {complexity !== undefined && children.length > 0 && (isCluster || isOver(data)) && (
                <text className="note on-line" x={x} y={y + 13} textAnchor="middle">
                  {complexity < 1e5 ? formatCount(Math.round(complexity)) : complexity.toExponential(0)}
                </text>
              )}
            </g>
          );
        })}
      </Canvas>
      <p className="footnote">
        {sizes} The numbers are nodes × {CLUSTERING.base}
        <sup>variables</sup>.{root.size < counts.constraints && ` Showing a part with ${counted(root.size, noun)}.`}
      </p>
    </>
  );
}
