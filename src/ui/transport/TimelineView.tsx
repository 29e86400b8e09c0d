import { type ReactElement, useMemo, useRef } from 'react';
import { formatCount } from '../../explain/text.ts';
import type { Mark, Timeline } from '../../explain/timeline.ts';
import { measure } from '../parts/measure.ts';
import { useSize } from '../parts/use-size.ts';
import { cursorOf, useStore } from '../state/store.ts';
import { goTo } from '../state/time.ts';

const [FLOOR, TALLEST, LOWEST, HEIGHT, LABEL_SIZE] = [36, 26, 5, 54, 11.5];
const SPOKEN: Record<string, string | undefined> = { '⊥': 'contradiction', '✕': 'conflict', '✕ conflict': 'conflict' };
const NO_RUN: Timeline = { lastStep: 0, bars: [], marks: [] };

interface Drawing {
  /** The middle of a step's bar. */
  xOf(step: number): number;
  readonly peaks: string;
  readonly lows: string;
  readonly labels: readonly (Mark & { x: number })[];
}

/** With no labels, since they tell how things end. Past a horizon, not even the run's length shows. */
const upTo = ({ lastStep, bars }: Timeline, horizon = lastStep): Timeline => ({
  lastStep: horizon,
  bars: bars.slice(0, Math.floor((bars.length * horizon) / lastStep)),
  marks: [],
});

function draw({ lastStep, bars, marks }: Timeline, width: number): Drawing {
  // Not d3's scales: they would add 14 kB to the script that the first picture waits for.
  const xOf = (step: number): number => (width * (step + 0.5)) / (lastStep + 1);
  const highest = Math.max(1.4, ...bars.map(({ peak }) => peak));
  const heightOf = (level: number): number => LOWEST + ((TALLEST - LOWEST) * level) / highest;
  const pitch = (width - xOf(0.5)) / bars.length;
  const gap = pitch > 5 ? 2 : 0;
  const outline = (edge: 'low' | 'peak'): string =>
    bars
      .map((bar, i) => `M${xOf(0.5) + i * pitch + gap / 2} ${FLOOR}v${-heightOf(bar[edge])}h${pitch - gap}V${FLOOR}Z`)
      .join('');
  const labels: (Mark & { x: number; half: number })[] = [];
  for (const mark of marks) {
    const half = measure.label(mark.label, LABEL_SIZE) / 2;
    const wanted = mark.leads ? xOf(mark.from - 0.5) + half : xOf((mark.from + mark.to) / 2);
    const x = Math.min(Math.max(wanted, half), width - half);
    if (labels.every((other) => Math.abs(other.x - x) > other.half + half + 8)) labels.push({ ...mark, x, half });
  }
  return { xOf, peaks: outline('peak'), lows: outline('low'), labels };
}

/** The run's shape, a bar's height being its level, under a native slider that gives dragging, touch and a role. */
export function TimelineView({ discreet }: { discreet: boolean }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  // Drawn at 16 pixels to the rem, and shown at the page's size.
  const { textWidth: width } = useSize(frame);
  const whole = useStore(({ status }) => status?.timeline ?? NO_RUN);
  const horizon = useStore((store) => store.horizon);
  const timeline = useMemo(() => (discreet ? upTo(whole, horizon) : whole), [discreet, whole, horizon]);
  const capped = useStore(({ status }) => status?.capped);
  const cursor = useStore(cursorOf);
  const { xOf, peaks, lows, labels } = useMemo(() => draw(timeline, width), [timeline, width]);
  return (
    <div className="timeline" ref={frame}>
      <svg width="100%" height="100%" viewBox={`0 0 ${width} ${HEIGHT}`} aria-hidden="true">
        <clipPath id="timeline-past">
          <rect width={xOf(cursor + 0.5)} height={HEIGHT} />
        </clipPath>
        {['future', 'past'].map((part) => (
          <g key={part} className={part} clipPath={part === 'past' ? 'url(#timeline-past)' : undefined}>
            {discreet && part === 'future' ? (
              <path d={`M0 ${FLOOR}v-${LOWEST}H${width}V${FLOOR}Z`} />
            ) : (
              <>
                <path d={peaks} opacity={0.45} />
                <path d={lows} />
              </>
            )}
          </g>
        ))}
        {labels.map(({ x, label, tone, from }) => (
          <text
            key={`${from} ${label}`}
            className={tone}
            x={x}
            y={HEIGHT - 3}
            fontSize={LABEL_SIZE}
            textAnchor="middle"
          >
            {label}
          </text>
        ))}
        {whole.lastStep > 0 && (
          <g className="cursor" transform={`translate(${xOf(cursor)})`}>
            <path d={`M0 5V${FLOOR + 1}`} />
            <circle cy={5} r={5} />
          </g>
        )}
      </svg>
      {capped && <span className="capped">Recording ends here; the solve went on unrecorded</span>}
      <p id="timeline-words" hidden>
        {labels
          .toSorted((a, b) => a.from - b.from)
          .map(({ from, label }) => `${SPOKEN[label] ?? label} at step ${formatCount(from)}`)
          .join('; ')}
      </p>
      <input
        type="range"
        aria-label="Step"
        aria-describedby="timeline-words"
        aria-valuetext={`Step ${formatCount(cursor)} of ${formatCount(timeline.lastStep)}`}
        max={timeline.lastStep}
        value={cursor}
        style={{ left: `${xOf(0) / 16}rem`, width: `${(xOf(timeline.lastStep) - xOf(0)) / 16}rem` }}
        onChange={({ target }) => goTo(Number(target.value))}
      />
    </div>
  );
}
