import { type KeyboardEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import { counted, plainTerm } from '../../../explain/text.ts';
import { type Branch, type Conquest, leavesOf } from '../../../run/compare/conquest.ts';
import { Scroller } from '../../parts/Scroller.tsx';
import { useSize } from '../../parts/use-size.ts';
import { type Fate, fateOf, layOutCubes } from './cube-layout.ts';
import { formatSeconds } from './wording.ts';

const LEAST_PITCH = 7;
const TOP = 26;
/** The legend's height, and the margins. */
const AROUND = { x: 28, y: 44 };
const BARS = 0.2;
const KEY = 'A split assumes its literal on the left, and the negation on the right.';

const FATES: Readonly<Record<Fate, { words: string; path: string }>> = {
  waiting: { words: 'not solved', path: 'M-4-4h8v8h-8z' },
  running: { words: 'being solved', path: 'M-4-5.5l9 5.5l-9 5.5z' },
  refuted: { words: 'refuted', path: 'M-4-4l8 8M4-4l-8 8' },
  'cut off': { words: 'refuted by the lookahead', path: 'M-4.5 0h9' },
  satisfied: { words: 'has a model', path: 'M-5 0l3.5 4.5l6.5-10' },
  'no answer': { words: 'no answer', path: 'M0-6l6 6l-6 6l-6-6z' },
};

const classOf = (fate: Fate): string => fate.replace(' ', '-');

interface CubeTreeProps {
  readonly tree: Branch;
  readonly outcomes: Conquest['outcomes'];
  readonly onOpen: (leaf: Branch) => void;
}

export function CubeTree({ tree, outcomes, onOpen }: CubeTreeProps): ReactElement {
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  const leaves = useMemo(() => leavesOf(tree), [tree]);
  const [pointedAt, setPointedAt] = useState<number>();
  const pitch = Math.max((size.width - AROUND.x) / leaves.length, LEAST_PITCH);
  const height = Math.max(size.height - AROUND.y, 240);
  const line = height * (1 - BARS) - 30;
  const placed = useMemo(() => layOutCubes(tree, pitch, TOP, line), [tree, pitch, line]);
  const fates = leaves.map((leaf, i) => fateOf(leaf, outcomes[i]));
  const times = outcomes.map((outcome) => (typeof outcome === 'object' && 'solveMs' in outcome ? outcome.solveMs : 0));
  const longest = Math.max(...times, 1);

  const fateBelow = (first: number, end: number): Fate => {
    const below = fates.slice(first, end);
    const telling = (['satisfied', 'running', 'waiting', 'no answer'] as const).find((fate) => below.includes(fate));
    return telling ?? 'refuted';
  };
  const describe = (i: number): string => {
    const outcome = outcomes[i];
    const effort =
      typeof outcome === 'object' && 'counts' in outcome
        ? `, ${counted(outcome.counts.conflicts, 'conflict')} in ${formatSeconds(outcome.solveMs)}${outcome.checked ? ', proof checked' : ''}`
        : '';
    return `${leaves[i].terms.map(plainTerm).join(' ∧ ') || 'The whole problem'}: ${FATES[fates[i]].words}${effort}`;
  };
  const onKeyDown = (event: KeyboardEvent<SVGElement>, leaf: Branch): void => {
    const { key, currentTarget } = event;
    const neighbours: Record<string, Element | null | undefined> = {
      ArrowLeft: currentTarget.previousElementSibling,
      ArrowRight: currentTarget.nextElementSibling,
      Home: currentTarget.parentElement?.firstElementChild,
      End: currentTarget.parentElement?.lastElementChild,
    };
    if (key === 'Enter' || key === ' ') onOpen(leaf);
    else if (!Object.hasOwn(neighbours, key)) return;
    event.preventDefault();
    (neighbours[key] as SVGElement | null | undefined)?.focus();
  };
  return (
    <>
      <Scroller className="chart-room" ref={room}>
        <figure className="chart cube-tree">
          <ul className="legend" aria-label="Legend">
            {(Object.keys(FATES) as Fate[]).map(
              (fate) =>
                fates.includes(fate) && (
                  <li key={fate}>
                    <svg className="series-mark" viewBox="-8 -8 16 16" aria-hidden="true">
                      <path className={`fate ${classOf(fate)}`} d={FATES[fate].path} />
                    </svg>
                    {FATES[fate].words} <span className="help">{fates.filter((each) => each === fate).length}</span>
                  </li>
                ),
            )}
          </ul>
          {/* biome-ignore lint/a11y/useSemanticElements: a picture whose leaves are buttons */}
          <svg width={pitch * leaves.length} height={height} role="group" aria-label="The tree of cubes">
            {placed.map(({ branch, x, y, parent, first, end }) => {
              const isLit = pointedAt !== undefined && first <= pointedAt && pointedAt < end;
              const className = `edge ${classOf(fateBelow(first, end))} ${isLit ? 'lit' : ''}`;
              return (
                parent && (
                  <path
                    key={branch.cube.join()}
                    className={className}
                    d={`M${parent.x} ${parent.y}H${x}V${y - (end - first > 1 ? 0 : 9)}`}
                  />
                )
              );
            })}
            {placed.map(
              ({ branch, x, y, label }) =>
                label && (
                  <text key={branch.cube.join()} className="split" x={x} y={y - 9}>
                    {label.negated && '¬'}
                    {label.base}
                    <tspan dy={4} fontSize="0.75em">
                      {label.index}
                    </tspan>
                  </text>
                ),
            )}
            <g onPointerLeave={() => setPointedAt(undefined)}>
              {leaves.map((leaf, i) => (
                // biome-ignore lint/a11y/useSemanticElements: SVG has no button
                <g
                  key={leaf.cube.join()}
                  className="leaf"
                  transform={`translate(${(i + 0.5) * pitch} ${line})`}
                  role="button"
                  tabIndex={i === 0 ? 0 : -1}
                  aria-label={describe(i)}
                  onPointerOver={() => setPointedAt(i)}
                  onFocus={() => setPointedAt(i)}
                  onClick={() => onOpen(leaf)}
                  onKeyDown={(event) => onKeyDown(event, leaf)}
                >
                  <rect className="target" x={-pitch / 2} y={-12} width={pitch} height={BARS * height + 24} />
                  <path
                    className={`fate ${classOf(fates[i])}`}
                    d={FATES[fates[i]].path}
                    transform={`scale(${Math.min(pitch / 13, 1.2)})`}
                  />
                  <rect
                    className="bar"
                    x={-Math.min(0.35 * pitch, 12)}
                    y={12}
                    width={Math.min(0.7 * pitch, 24)}
                    height={(BARS * height * times[i]) / longest}
                  />
                </g>
              ))}
            </g>
            <text className="scale" y={height - 2}>
              {longest > 1 && `Bars show the time of each leaf. The longest is ${formatSeconds(longest)}.`}
            </text>
          </svg>
          <figcaption>{KEY}</figcaption>
        </figure>
      </Scroller>
      <p className="chart-note">
        {pointedAt !== undefined && pointedAt < leaves.length
          ? describe(pointedAt)
          : `${KEY} Click a leaf to watch its cube being solved.`}
      </p>
    </>
  );
}
