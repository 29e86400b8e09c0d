import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Outline, StructureView as Structure } from '../../../explain/structure/structure.ts';
import { linksDrawn } from '../../../explain/structure/thinning.ts';
import { counted, formatCount } from '../../../explain/text.ts';
import { Canvas } from '../../parts/Canvas.tsx';
import type { Rect } from '../../parts/camera.ts';
import { measure } from '../../parts/measure.ts';
import { useSize } from '../../parts/use-size.ts';
import { useStore } from '../../state/store.ts';
import { setPicked, viewHook } from '../../state/views.ts';
import { edgePath } from './edges.ts';
import { GraphNode } from './GraphNode.tsx';
import { layOutStructure, type Size } from './layout.ts';
import { structureWords } from './words.ts';
import './structure.css';

/** Null while the cuts are still being found. */
const useStructure = viewHook<{ structure: Structure | null }>();

const [MARGIN, NOTE_HEIGHT, USUAL_HEIGHT, GRAIN] = [8, 40, 420, 40];

export default function StructureView(): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const pane = roomIn(useSize(box));
  const view = useStructure('structure');
  const frame = useStore((store) => store.frame);
  const edition = useStore(({ info, fontsLoaded }) => `${info?.id} ${fontsLoaded}`);
  // Each new frame gives the worker another slice in which to find them.
  useEffect(() => {
    if (frame && view === null) setPicked('structure-asked', performance.now());
  }, [frame, view]);
  return (
    <div className="structure" ref={box}>
      {view === null && <p className="placeholder">Finding the cuts…</p>}
      {view?.outline.total === 0 && <p className="placeholder">No clause holds a variable.</p>}
      {view && view.outline.total > 0 && (
        <Graph key={`${edition} ${view.key} ${pane.width} ${pane.height}`} view={view} pane={pane} />
      )}
    </div>
  );
}

/** The room to lay out for: coarse, so that dragging a pane's edge seldom changes it, and before any magnifying. */
function roomIn({ width, height }: Size): Size {
  const scale = Math.max((height - NOTE_HEIGHT) / USUAL_HEIGHT, 1);
  const coarse = (length: number): number => Math.max(Math.floor(length / scale / GRAIN), 1) * GRAIN;
  return { width: coarse(width), height: coarse(height - NOTE_HEIGHT) };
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

function drawingOf(outline: Outline, pane: Size): Drawing {
  const { width, height, nodes: placed, bands, frames } = layOutStructure(outline, pane, measure);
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

/** Its key changes with the outline and the pane, so the drawing is made once. */
function Graph({ view, pane }: { view: Structure; pane: Size }): ReactElement {
  const { outline, colours } = view;
  const words = useMemo(() => structureWords(view), [view]);
  const { root, items, links } = outline;
  const [{ content, nodes, backdrop, titles, pathBetween }] = useState(() => drawingOf(outline, pane));
  const pointed = useStore(({ highlight }) => highlight?.variables[0]);
  const [hovered, setHovered] = useState<number>();
  const current = colours.findIndex(({ now }) => now);
  const selected = items.findIndex(({ term }) => term !== undefined && term.variable === pointed);
  const centre = hovered ?? (selected >= 0 ? selected : current);
  const drawn = useMemo(() => linksDrawn(items.length, links), [items, links]);
  const isDense = drawn.size < links.length;
  const isSettled = items.map(({ from, to }, i) => colours[i].trueCount + colours[i].falseCount === to - from);
  const fades = isSettled.includes(false);
  const edges = links.flatMap((link) => {
    const [a, b] = link.ends;
    const isLit = a === centre || b === centre;
    if (!isLit && !drawn.has(link)) return [];
    const tone = isLit ? 'lit' : fades && (isSettled[a] || isSettled[b]) ? 'severed' : isDense ? 'faint' : '';
    return [<path key={`${a} ${b}`} className={`interaction ${tone}`} d={pathBetween(a, b)} />];
  });
  const size = root.to - root.from;
  return (
    <>
      <Canvas
        label={`The interaction graph of ${counted(size, 'variable')}, nested by its cuts`}
        words={words}
        hasItems={items.some(({ kind }) => kind === 'part')}
        content={content}
        focus={nodes[current] ?? content}
        now={nodes[current]}
        magnifies={1.3}
      >
        {backdrop}
        {edges}
        {titles}
        {items.map((item, i) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: it only notes what is pointed at, or has the focus
          <g
            key={item.from}
            onFocus={() => setHovered(i)}
            onBlur={() => setHovered(undefined)}
            onPointerEnter={() => setHovered(i)}
            onPointerLeave={() => setHovered(undefined)}
          >
            <GraphNode item={item} rect={nodes[i]} colour={colours[i]} root={root} />
          </g>
        ))}
      </Canvas>
      <p className="footnote structure-note">
        {size < outline.total && (
          <button type="button" className="quiet" onClick={() => setPicked('structure', '')}>
            ← All {formatCount(outline.total)} variables
          </button>
        )}
        {noteOn(outline, drawn.size)}
      </p>
    </>
  );
}

function noteOn({ folded, perMark, links, items }: Outline, drawn: number): string {
  const marks = `${perMark > 1 ? `a mark for every ${formatCount(perMark)}` : 'a mark each'}: ■ true, ○ false, ·\u00A0open`;
  return [
    folded > 0
      ? `${formatCount(folded)} variables are folded, ${marks}.`
      : 'An edge joins variables that share a clause. Once a cut has values, its sides are separate problems.',
    items.some(({ kind }) => kind === 'part') && '+ looks inside.',
    drawn < links.length &&
      `Of ${formatCount(links.length)} edges, ${drawn} are drawn, enough to show what is connected, and all at the node in focus.`,
  ]
    .filter(Boolean)
    .join(' ');
}
