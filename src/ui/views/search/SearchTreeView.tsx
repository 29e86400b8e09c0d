import { type HierarchyPointNode, hierarchy, tree } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import type { SearchNode } from '../../../explain/search/search-tree.ts';
import { formatCount, plainMath } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { useStore } from '../../state/store.ts';
import { useView } from '../../state/views.ts';
import './graph-and-tree.css';

type Point = HierarchyPointNode<SearchNode>;

const [LEVEL, HEIGHT, TYPE, SMALL, END_DROP] = [54, 26, 16, 11, 30];
const ENDS = { conflict: '✕', restart: '↻', sat: '✓' };

const isLabel = ({ edge }: SearchNode): boolean => edge === 'root' || edge === 'folded';
const textOf = (node: SearchNode): string => (node.edge === 'root' ? 'start' : `⋮ ${plainMath(node.text)}`);
const impliedOf = ({ implied }: SearchNode): string => (implied > 0 ? `+${formatCount(implied)}` : '');
const widthOf = (node: SearchNode): number =>
  Math.max(isLabel(node) ? measure.label(textOf(node), 12) + 16 : measure.math(node.text, TYPE) + 16, HEIGHT + 4);
/** The count of implied literals stands to the right, and the same is left free on the left. */
const roomOf = (node: SearchNode): number => Math.max(widthOf(node) + 2 * measure.label(impliedOf(node), SMALL), 46);

export function SearchTreeView(): ReactNode {
  const view = useView('tree');
  const step = useStore(({ frame }) => frame?.step);
  useStore(({ fontsLoaded }) => fontsLoaded);
  if (!view) return null;
  const points = tree<SearchNode>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => (roomOf(a.data) + roomOf(b.data)) / 2 + 8)(hierarchy(view.root))
    .descendants();
  const byId = new Map(points.map((point) => [point.data.id, point]));
  const left = Math.min(...points.map(({ x, data }) => x - roomOf(data) / 2)) - 30;
  const right = Math.max(...points.map(({ x, data }) => x + roomOf(data) / 2)) + 30;
  const content = {
    x: left,
    y: -HEIGHT / 2,
    width: right - left,
    height: Math.max(...points.map(({ y }) => y)) + HEIGHT + END_DROP,
  };
  const current = byId.get(view.current) as Point;
  const jumps = points.filter(({ data }) => data.jumpsTo && byId.has(data.jumpsTo));
  const latestJump = Math.max(...jumps.map(({ data }) => data.end?.step ?? 0));
  return (
    <>
      <Canvas
        label="The search tree"
        content={content}
        focus={{ x: current.x, y: current.y, width: 0, height: LEVEL }}
        grows
        magnifies={1.4}
      >
        <Arrowheads />
        {points.map(
          ({ x, y, parent, data }) =>
            parent && (
              <path
                key={data.id}
                className={`wire to-${data.edge} ${data.onPath ? 'kept' : ''}`}
                d={`M${parent.x} ${parent.y}L${x} ${y}`}
              />
            ),
        )}
        {jumps.map((point) => (
          <Jump
            key={point.data.id}
            from={point}
            to={byId.get(point.data.jumpsTo as string) as Point}
            isLatest={point.data.end?.step === latestJump}
          />
        ))}
        {points.map((point) => (
          <Node key={point.data.id} point={point} isCurrent={point === current} step={step} />
        ))}
      </Canvas>
      <div className="footnote graph-footer">
        <span>■ decision · □ second try · ○ forced · +n implied · ✕ conflict</span>
        <span className="graph-note">{view.note}</span>
      </div>
    </>
  );
}

/** Leaves are passed on their left, where the search has already been. */
function Jump({ from, to, isLatest }: { from: Point; to: Point; isLatest: boolean }): ReactElement {
  const [startX, startY] = [from.x - 11, from.y + END_DROP];
  const endX = to.x - widthOf(to.data) / 2 - 3;
  const bulge = Math.min(from.x, to.x) - 62;
  return (
    <path
      className={`edge dashed ${isLatest ? 'accent' : 'faint'}`}
      d={`M${startX} ${startY}C${bulge} ${startY} ${bulge} ${to.y} ${endX} ${to.y}`}
    />
  );
}

function Node({
  point: { x, y, data },
  isCurrent,
  step,
}: {
  point: Point;
  isCurrent: boolean;
  step?: number;
}): ReactElement {
  const { edge, end, text } = data;
  const width = widthOf(data);
  const [term] = text;
  const isSquare = edge === 'decision' || edge === 'flip' || edge === 'skipped' || edge === 'probe';
  const caption = edge === 'skipped' || edge === 'probe' ? edge : '';
  return (
    <>
      {end && (
        <Placed
          x={x}
          y={y + END_DROP}
          step={end.step}
          label={end.kind}
          className={`tree-end ${end.kind} ${end.step === step ? 'now' : ''}`}
        >
          <path className="wire" d={`M0 ${-END_DROP}V0`} />
          <circle r={10} />
          <text dy="0.35em" textAnchor="middle" fontSize={12}>
            {ENDS[end.kind]}
          </text>
        </Placed>
      )}
      <Placed
        x={x}
        y={y}
        step={data.step}
        variable={typeof term === 'object' ? term.variable : undefined}
        className={`tree-node ${edge} ${isCurrent ? 'now' : ''} ${data.onPath ? '' : 'left'}`}
      >
        <rect x={-width / 2} y={-HEIGHT / 2} width={width} height={HEIGHT} rx={isSquare ? 5 : HEIGHT / 2} />
        {isLabel(data) ? (
          <text className="note" dy="0.35em" textAnchor="middle">
            {textOf(data)}
          </text>
        ) : (
          <SvgFormula text={text} x={0} y={-1} size={TYPE} />
        )}
        <text className="aside on-line" x={width / 2 + 4} dy="0.35em" fontSize={SMALL + 1}>
          {impliedOf(data)}
        </text>
        {caption && !end && (
          <text className="note on-line" y={HEIGHT} textAnchor="middle">
            {caption}
          </text>
        )}
      </Placed>
    </>
  );
}
