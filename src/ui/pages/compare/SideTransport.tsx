import { type ReactElement, useEffect, useState } from 'react';
import { formatCount } from '../../../explain/text.ts';
import { getState, SPEEDS } from '../../state/store.ts';
import { TransportButtons } from '../../transport/TransportButtons.tsx';
import type { Sides } from './sides.ts';

const SHORTEST_TICK_MS = 60;
const OWNS_KEYS = 'input:not([type=range]), textarea, select, .monaco-editor, [role=dialog], [role=tab]:focus-visible';

interface SideTransportProps {
  readonly sides: Sides;
  readonly step: number;
  /** Of the longer run. The shorter waits at its end. */
  readonly lastStep: number;
  readonly partsAt?: number;
  readonly onStep: (step: number) => void;
}

export function SideTransport({ sides, step, lastStep, partsAt, onStep }: SideTransportProps): ReactElement {
  const [isPlaying, setIsPlaying] = useState(false);
  const [speed, setSpeed] = useState(getState().speed);
  const goTo = (wanted: number): void => {
    setIsPlaying(false);
    onStep(Math.max(Math.min(wanted, lastStep), 0));
  };
  const togglePlay = (): void => {
    if (!isPlaying && step === lastStep) onStep(0);
    setIsPlaying(!isPlaying);
  };
  const changeSpeed = (notches: number): void => setSpeed(SPEEDS[SPEEDS.indexOf(speed) + notches] ?? speed);
  const [back, forward] = [() => goTo(step - 1), () => goTo(step + 1)];

  useEffect(() => {
    if (!isPlaying) return;
    if (step >= lastStep) return setIsPlaying(false);
    const stride = Math.ceil((speed * SHORTEST_TICK_MS) / 1000);
    const timer = setTimeout(() => onStep(step + stride), (1000 * stride) / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, step, lastStep, speed, onStep]);

  // A key that is taken at a player's document never reaches that player's own keys, which listen at its window.
  useEffect(() => {
    const actions: Record<string, (() => void) | undefined> = {
      ArrowRight: forward,
      PageDown: forward,
      ArrowLeft: back,
      PageUp: back,
      Home: () => goTo(0),
      End: () => goTo(lastStep),
      ' ': togglePlay,
      '+': () => changeSpeed(1),
      '=': () => changeSpeed(1),
      '-': () => changeSpeed(-1),
    };
    const onKey = (event: KeyboardEvent): void => {
      const { key, target, defaultPrevented, ctrlKey, metaKey, altKey } = event;
      if (!actions[key] || defaultPrevented || ctrlKey || metaKey || altKey) return;
      if ((target as Element).closest(key === ' ' ? `${OWNS_KEYS}, button, summary, [role=button]` : OWNS_KEYS)) return;
      event.preventDefault();
      actions[key]();
    };
    const documents = [document, ...sides.flatMap((side) => side?.document ?? [])];
    for (const each of documents) each.addEventListener('keydown', onKey);
    return () => {
      for (const each of documents) each.removeEventListener('keydown', onKey);
    };
  });

  return (
    <div className="transport side-transport">
      <TransportButtons
        playing={isPlaying}
        speed={speed}
        onStart={() => goTo(0)}
        onStep={(steps) => goTo(step + steps)}
        onPlay={togglePlay}
        onEnd={() => goTo(lastStep)}
        onSpeed={setSpeed}
      />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`Step ${formatCount(step)} of ${formatCount(lastStep)}`}
        max={lastStep}
        value={step}
        onChange={({ target }) => goTo(target.valueAsNumber)}
      />
      <span>
        Step <strong>{formatCount(step)}</strong> of {formatCount(lastStep)}
        {partsAt !== undefined && ` · ${step < partsAt ? 'together' : 'parted'}`}
      </span>
    </div>
  );
}
