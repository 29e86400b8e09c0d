import { type HierarchyPointNode, hierarchy, tree } from 'd3';
import type { ReactElement } from 'react';
import type { SearchNode } from '../../../explain/search/search-tree.ts';
import { formatCount, plainMath } from '../../../explain/text.ts';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import type { Rect } from '../../parts/camera.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { type Measure, measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { END_NAMES, impliedOf, nodeName } from './words.ts';
import './graph-and-tree.css';

export type Point = HierarchyPointNode<SearchNode>;

export const LEVEL = 54;
const [HEIGHT, TYPE, SMALL, END_DROP] = [26, 16, 11, 30];
const ENDS = { conflict: '✕', restart: '↻', sat: '✓' };

const isLabel = ({ edge }: SearchNode): boolean => edge === 'root' || edge === 'folded';
const textOf = (node: SearchNode): string => (node.edge === 'root' ? 'start' : `⋮ ${plainMath(node.text)}`);
const widthOf = (node: SearchNode, widths = measure): number =>
  Math.max(isLabel(node) ? widths.label(textOf(node), 12) + 16 : widths.math(node.text, TYPE) + 16, HEIGHT + 4);
/** The count of implied literals stands to the right, and the same is left free on the left. */
const roomOf = (node: SearchNode, widths: Measure): number =>
  Math.max(widthOf(node, widths) + 2 * widths.label(impliedOf(node), SMALL), 46);

export function layOutTree(root: SearchNode, widths: Measure): { points: Point[]; content: Rect } {
  const points = tree<SearchNode>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => (roomOf(a.data, widths) + roomOf(b.data, widths)) / 2 + 8)(hierarchy(root))
    .descendants();
  const left = Math.min(...points.map(({ x, data }) => x - roomOf(data, widths) / 2)) - 30;
  const right = Math.max(...points.map(({ x, data }) => x + roomOf(data, widths) / 2)) + 30;
  const content = {
    x: left,
    y: -HEIGHT / 2,
    width: right - left,
    height: Math.max(...points.map(({ y }) => y)) + HEIGHT + END_DROP,
  };
  return { points, content };
}

export function TreeShapes({
  points,
  current,
  step,
}: {
  points: readonly Point[];
  current: string;
  step?: number;
}): ReactElement {
  const byId = new Map(points.map((point) => [point.data.id, point]));
  const jumps = points.filter(({ data }) => data.jumpsTo && byId.has(data.jumpsTo));
  const latestJump = Math.max(...jumps.map(({ data }) => data.end?.step ?? 0));
  return (
    <>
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
        <Node key={point.data.id} point={point} isCurrent={point.data.id === current} step={step} />
      ))}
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
          label={`The ${END_NAMES[end.kind]} at step ${formatCount(end.step)}`}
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
        label={nodeName(data)}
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
