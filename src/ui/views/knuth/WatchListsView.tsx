import type { ReactElement, ReactNode } from 'react';
import { Arrowheads } from '../../parts/Arrowheads.tsx';
import { Canvas } from '../../parts/Canvas.tsx';
import type { Rect } from '../../parts/camera.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { useMeasure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { ARCH, type Column, hiddenText, layOutLists, NODE, type RingNode, TYPE } from './layout.ts';
import { useView } from './picks.ts';
import { listWords } from './words.ts';
import './knuth.css';

const around = ({ width, height }: Pick<Rect, 'width' | 'height'>): Rect => ({
  x: -width / 2,
  y: -height / 2,
  width,
  height,
});

export function WatchListsView(): ReactNode {
  const view = useView('lists');
  const measure = useMeasure();
  if (!view) return null;
  if (view.lists.length === 0) return <p className="placeholder">There are no variables to watch.</p>;
  const { ring, columns, listsTop, content } = layOutLists(view, measure);
  const current = columns.find(({ list }) => list.now);
  const now = current && { ...around(current), x: current.x - current.width / 2, y: current.y - NODE / 2 };
  return (
    <>
      <Canvas
        label="The watch lists"
        words={listWords(view)}
        content={content}
        ink={{ ...content, height: Math.max(...columns.map(({ end }) => end)) }}
        focus={{ x: current?.x ?? content.x, y: current?.y ?? 0, width: 0, height: 0 }}
        now={now}
        grows
        magnifies={1.5}
      >
        <Arrowheads />
        {view.ring && <ActiveRing nodes={ring} />}
        <text className="note" y={listsTop + 12} textAnchor="middle">
          Each literal, and the clauses that watch it
        </text>
        {columns.map((column) => (
          <ListHead key={`${column.list.term.variable} ${column.list.term.negated}`} column={column} />
        ))}
        {current &&
          columns.map(
            (column) =>
              column.list.gained &&
              column.y === current.y && <path key={column.x} className="edge accent" d={arch(current, column)} />,
          )}
        {/* In one list and in one order, so that a clause glides from chain to chain. */}
        {columns
          .flatMap(({ cells }) => cells)
          .sort((a, b) => a.watcher.constraint - b.watcher.constraint)
          .map((cell) => (
            <Cell key={cell.watcher.constraint} cell={cell} />
          ))}
      </Canvas>
      {view.note && <p className="footnote">{view.note}</p>}
    </>
  );
}

function arch(from: Column, to: Column): string {
  const [top, side] = [from.y - NODE / 2, Math.sign(to.x - from.x)];
  return `M${from.x} ${top}q0 ${-ARCH} ${12 * side} ${-ARCH}H${to.x - 6 * side}q${6 * side} 0 ${6 * side} 5V${top - 2}`;
}

function ListHead({ column }: { column: Column }): ReactElement {
  const { x, y, list, cells, end } = column;
  const tops = [y + NODE / 2, ...cells.map((cell) => cell.y + cell.height / 2)];
  return (
    <Placed x={x} y={y} className={`list-head is-${list.term.value ?? 'open'} ${list.now ? 'now' : ''}`}>
      <rect {...around(column)} rx={6} />
      <SvgFormula text={[list.term]} x={0} y={0} size={TYPE} />
      {cells.map((cell, row) => (
        <path key={cell.y} className="edge" d={`M0 ${tops[row] - y}V${cell.y - cell.height / 2 - y - 2}`} />
      ))}
      {list.hidden > 0 && (
        <text className="note" y={end - y} textAnchor="middle">
          {hiddenText(list.hidden)}
        </text>
      )}
    </Placed>
  );
}

function Cell({ cell }: { cell: Column['cells'][number] }): ReactElement {
  const { constraint, label, tone } = cell.watcher;
  const isConflict = tone === 'conflict';
  return (
    <Placed x={cell.x} y={cell.y} className={`watcher is-${tone}`} constraint={constraint}>
      <rect {...around({ ...cell, width: cell.width + (isConflict ? 6 : 0) })} rx={4} />
      <text y={4} fontSize={12} textAnchor="middle">
        {isConflict ? `✕${label}` : label}
      </text>
    </Placed>
  );
}

function ActiveRing({ nodes }: { nodes: readonly RingNode[] }): ReactElement {
  const [head, tail] = [nodes[0], nodes[nodes.length - 1]];
  const roleOf = (node: RingNode): string =>
    [node === head && 'head', node === tail && 'tail'].filter(Boolean).join(', ');
  return (
    <g>
      <text className="note" y={12} textAnchor="middle">
        {head ? 'The active ring' : 'The active ring is empty'}
      </text>
      {nodes.slice(1).map(({ x, y, width }, i) => (
        <path key={x} className="edge" d={`M${nodes[i].x + nodes[i].width / 2} ${y}H${x - width / 2 - 2}`} />
      ))}
      {head && <path className="edge" d={backToHead(head, tail)} />}
      {nodes.map((node) => {
        const { member, x, y } = node;
        return typeof member === 'number' ? (
          <text key="hidden" className="note" x={x} y={y + 4} textAnchor="middle">
            {hiddenText(member)}
          </text>
        ) : (
          <Placed key={member.term.variable} x={x} y={y} className={member.now ? 'ring-node now' : 'ring-node'}>
            <rect {...around(node)} rx={NODE / 2} />
            <SvgFormula text={[member.term]} x={0} y={0} size={TYPE} />
            <text className="note" y={-NODE / 2 - 5} textAnchor="middle">
              {roleOf(node)}
            </text>
          </Placed>
        );
      })}
    </g>
  );
}

function backToHead(head: RingNode, tail: RingNode): string {
  const [right, left, turn] = [tail.x + tail.width / 2, head.x - head.width / 2, 'a14 14 0 0 1'];
  return `M${right} ${tail.y}h4${turn} 0 28H${left - 12}${turn} 0 -28h10`;
}
