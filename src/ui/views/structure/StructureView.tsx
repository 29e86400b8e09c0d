import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import type { Region } from '../../../explain/structure/folding.ts';
import type { Colouring, Outline, StructureView as Structure } from '../../../explain/structure/structure.ts';
import { counted, formatCount } from '../../../explain/text.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import type { Rect } from '../../parts/camera.ts';
import { SvgFormula } from '../../parts/MathText.tsx';
import { measure } from '../../parts/measure.ts';
import { Placed } from '../../parts/Placed.tsx';
import { useStore } from '../../state/store.ts';
import { setPicked, viewHook } from '../../state/views.ts';
import { edgePath } from './edges.ts';
import { FOLD_PAD, FOLD_TITLE, foldTitle, layOutStructure, MARK, marksAcross, NODE, TYPE } from './layout.ts';
import './structure.css';

/** Null while the cuts are still being found. */
const useStructure = viewHook<{ structure: Structure | null }>();

/** With more edges than the first number, only so many of the strongest are drawn, and those of one node. */
const [MOST_EDGES, STRONGEST] = [64, 24];
const MARGIN = 8;

export default function StructureView(): ReactNode {
  const view = useStructure('structure');
  const frame = useStore((store) => store.frame);
  const edition = useStore(({ info, fontsLoaded }) => `${info?.id} ${fontsLoaded}`);
  // Each new frame gives the worker another slice in which to find them.
  useEffect(() => {
    if (frame && view === null) setPicked('structure-asked', performance.now());
  }, [frame, view]);
  if (!view) return view === null && <p className="placeholder">Finding the cuts…</p>;
  if (view.outline.total === 0) return <p className="placeholder">No clause holds a variable.</p>;
  return <Graph key={`${edition} ${view.key}`} view={view} />;
}

interface Drawing {
  readonly content: Rect;
  /** By item. */
  readonly nodes: readonly Rect[];
  /** What lies under the edges, and what over them. */
  readonly backdrop: ReactNode;
  readonly titles: ReactNode;
  /** Routed when it is first drawn, since most edges of a dense graph never are. */
  pathBetween(a: number, b: number): string;
}

function drawingOf(outline: Outline): Drawing {
  const { width, height, nodes: placed, bands, frames } = layOutStructure(outline, measure);
  const content = { x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const nodes = outline.items.map(({ from }) => placed.find(({ place }) => place === from) as Rect);
  const obstacles = [...nodes, ...bands.map(({ x, y }) => ({ x: x + 6, y: y + 5, width: 28, height: 9 }))];
  const paths = new Map<string, string>();
  const keyOf = ({ x, y }: Rect): string => `${x} ${y}`;
  return {
    content,
    nodes,
    backdrop: [
      frames.map((rect) => <rect key={keyOf(rect)} className="side" {...rect} rx={10} />),
      bands.map(({ nesting: _nesting, ...rect }) => <rect key={keyOf(rect)} className="band" {...rect} rx={8} />),
    ],
    titles: bands.map((band) => (
      <text key={keyOf(band)} className="band-title on-line" x={band.x + 5} y={band.y + 14}>
        cut {band.nesting}
      </text>
    )),
    pathBetween(a, b) {
      const path = paths.get(`${a} ${b}`) ?? edgePath(nodes[a], nodes[b], obstacles, content);
      paths.set(`${a} ${b}`, path);
      return path;
    },
  };
}

/** Its key changes with the outline, so the drawing is made once. */
function Graph({ view: { outline, colours } }: { view: Structure }): ReactElement {
  const { root, items, links } = outline;
  const [{ content, nodes, backdrop, titles, pathBetween }] = useState(() => drawingOf(outline));
  const pointed = useStore(({ highlight }) => highlight?.variables[0]);
  const [hovered, setHovered] = useState<number>();
  const current = colours.findIndex(({ now }) => now);
  const selected = items.findIndex(({ term }) => term !== undefined && term.variable === pointed);
  const centre = hovered ?? (selected >= 0 ? selected : current);
  const isDense = links.length > MOST_EDGES;
  const isSettled = items.map(({ from, to }, i) => colours[i].trueCount + colours[i].falseCount === to - from);
  const fades = isSettled.includes(false);
  const edges = links.flatMap(({ ends: [a, b] }, rank) => {
    const isLit = a === centre || b === centre;
    if (isDense && !isLit && rank >= STRONGEST) return [];
    const tone = isLit ? 'lit' : fades && (isSettled[a] || isSettled[b]) ? 'severed' : '';
    return [<path key={`${a} ${b}`} className={`interaction ${tone}`} d={pathBetween(a, b)} />];
  });
  const size = root.to - root.from;
  return (
    <>
      <Canvas
        label={`The interaction graph of ${counted(size, 'variable')}, nested by its cuts`}
        content={content}
        focus={nodes[current] ?? content}
        now={nodes[current]}
        magnifies={1.3}
      >
        {backdrop}
        {edges}
        {titles}
        {items.map((item, i) => (
          <g key={item.from} onPointerEnter={() => setHovered(i)} onPointerLeave={() => setHovered(undefined)}>
            <Node item={item} rect={nodes[i]} colour={colours[i]} root={root} />
          </g>
        ))}
      </Canvas>
      <p className="footnote structure-note">
        {size < outline.total && (
          <button type="button" className="quiet" onClick={() => setPicked('structure', '')}>
            ← All {formatCount(outline.total)} variables
          </button>
        )}
        {noteOn(outline, isDense)}
      </p>
    </>
  );
}

function noteOn({ folded, perMark, links, items }: Outline, isDense: boolean): string {
  const marks = `${perMark > 1 ? `a mark for every ${formatCount(perMark)}` : 'a mark each'}: ■ true, ○ false, · open`;
  return [
    folded > 0
      ? `${formatCount(folded)} variables are folded, ${marks}.`
      : 'An edge joins variables that share a clause. Once a cut has values, its sides are separate problems.',
    items.some(({ kind }) => kind === 'part') && 'Click + to look inside.',
    isDense &&
      `Of ${formatCount(links.length)} edges, the ${STRONGEST} strongest are drawn, and all at the node in focus.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const nestingAt = (region: Region, place: number): number => {
  const side = region.sides.find(({ from, to }) => from <= place && place < to);
  return side ? nestingAt(side, place) : region.nesting;
};

interface NodeProps {
  readonly item: Outline['items'][number];
  readonly rect: Rect;
  readonly colour: Colouring;
  readonly root: Region;
}

function Node({
  item: { kind, from, to, term },
  rect: { x, y, width, height },
  colour,
  root,
}: NodeProps): ReactElement {
  const { marks, now, trueCount, falseCount } = colour;
  if (term) {
    const value = trueCount > 0 ? 'true' : falseCount > 0 ? 'false' : 'open';
    return (
      <Placed x={x} y={y} className={`vertex is-${value} ${now ? 'now' : ''}`} variable={term.variable}>
        {now && (
          <rect className="halo" x={-3} y={-3} width={width + 6} height={height + 6} rx={value === 'true' ? 7 : NODE} />
        )}
        <rect width={width} height={height} rx={value === 'true' ? 4 : NODE / 2} />
        <SvgFormula text={[term]} x={width / 2} y={height / 2 - 1} size={TYPE} />
      </Placed>
    );
  }
  const counts = `${foldTitle(to - from)}, ${formatCount(trueCount)} true and ${formatCount(falseCount)} false`;
  const across = marksAcross(width);
  const drawn = (value: string, shape: string): string =>
    Array.from(marks, (mark, i) =>
      mark === value
        ? `M${FOLD_PAD + (i % across) * MARK} ${FOLD_TITLE + 2 + Math.floor(i / across) * MARK}${shape}`
        : '',
    ).join('');
  return (
    <Placed
      x={x}
      y={y}
      className={`bundle ${now ? 'now' : ''}`}
      label={`Look inside ${counts}`}
      onPress={kind === 'part' ? () => setPicked('structure', `${from} ${to} ${nestingAt(root, from)}`) : undefined}
    >
      <title>{counts}</title>
      <rect width={width} height={height} rx={6} />
      <text x={FOLD_PAD} y={14} fontSize={12}>
        {foldTitle(to - from, kind)}
      </text>
      <path className="marks-true" d={drawn('1', 'm1 1h6v6h-6Z')} />
      <path className="marks-false" d={drawn('0', 'm1.5 4a2.5 2.5 0 0 0 5 0a2.5 2.5 0 0 0-5 0')} />
      <path className="marks-open" d={drawn('.', 'm3 3h2v2h-2Z')} />
    </Placed>
  );
}
