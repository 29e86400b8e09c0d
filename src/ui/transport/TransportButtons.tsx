import { ArrowLeft, ArrowLeftToLine, ArrowRight, ArrowRightToLine, Pause, Play } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { formatCount } from '../../explain/text.ts';
import { IconButton } from '../parts/IconButton.tsx';
import { SPEEDS } from '../state/store.ts';
import './transport.css';

interface TransportButtonsProps {
  readonly playing: boolean;
  readonly speed: number;
  readonly onStart: () => void;
  readonly onStep: (steps: 1 | -1) => void;
  readonly onPlay: () => void;
  readonly onEnd: () => void;
  readonly onSpeed: (speed: number) => void;
  /** They stand after "Step". */
  readonly children?: ReactNode;
}

/** The buttons that move through a run, or through two. */
export function TransportButtons(props: TransportButtonsProps): ReactElement {
  const { playing, speed, onStart, onStep, onPlay, onEnd, onSpeed, children } = props;
  return (
    <div className="transport-buttons">
      <IconButton label="Go to start" title="Go to start (Home)" onClick={onStart}>
        <ArrowLeftToLine size={15} />
      </IconButton>
      <IconButton className="button" label="Step back" title="Step back (←)" onClick={() => onStep(-1)}>
        <ArrowLeft size={15} /> <span className="wide-only">Back</span>
      </IconButton>
      <IconButton className="button primary" label="Step forward" title="Step forward (→)" onClick={() => onStep(1)}>
        Step <ArrowRight size={15} />
      </IconButton>
      {children}
      <IconButton
        className="button play"
        label={playing ? 'Pause' : 'Play'}
        title="Play or pause (Space)"
        onClick={onPlay}
      >
        {playing ? <Pause size={14} fill="currentColor" /> : <Play size={14} fill="currentColor" />}
        <span className="wide-only">{playing ? 'Pause' : 'Play'}</span>
      </IconButton>
      <IconButton label="Go to end" title="Go to end (End)" onClick={onEnd}>
        <ArrowRightToLine size={15} />
      </IconButton>
      <select
        className="quiet"
        aria-label="Speed"
        title="Steps a second (+ and −)"
        value={speed}
        onChange={({ target }) => onSpeed(Number(target.value))}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {formatCount(each)}/s
          </option>
        ))}
      </select>
    </div>
  );
}
