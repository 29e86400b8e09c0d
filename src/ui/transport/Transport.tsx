import { ArrowLeft, ArrowLeftToLine, ArrowRight, ArrowRightToLine, Pause, Play } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { formatCount } from '../../explain/text.ts';
import { useFocusKeeper } from '../parts/focus.ts';
import { IconButton } from '../parts/IconButton.tsx';
import { SPEEDS, setState, useStore } from '../state/store.ts';
import { goTo, goToEnd, stepBy, stepOver, togglePlay } from '../state/time.ts';
import { Breakpoints } from './Breakpoints.tsx';
import { Progress } from './Progress.tsx';
import { TimelineView } from './TimelineView.tsx';
import './transport.css';

interface TransportProps {
  /** Neither the timeline nor the result looks past the cursor. */
  readonly discreet?: boolean;
  /** They stand between the buttons and the timeline. */
  readonly children?: ReactNode;
}

export function Transport({ discreet = false, children }: TransportProps): ReactElement {
  const playing = useStore((store) => store.playing);
  const speed = useStore((store) => store.speed);
  const bar = useRef<HTMLElement>(null);
  useFocusKeeper(bar);

  return (
    <footer className="transport" ref={bar} tabIndex={-1}>
      <div className="transport-buttons">
        <IconButton label="Go to start" title="Go to start (Home)" onClick={() => goTo(0)}>
          <ArrowLeftToLine size={15} />
        </IconButton>
        <IconButton className="button" label="Step back" title="Step back (←)" onClick={() => stepBy(-1)}>
          <ArrowLeft size={15} /> <span className="wide-only">Back</span>
        </IconButton>
        <IconButton className="button primary" label="Step forward" title="Step forward (→)" onClick={() => stepBy(1)}>
          Step <ArrowRight size={15} />
        </IconButton>
        <IconButton
          className="button"
          label="Step over"
          title="Step over a branch (Shift+→)"
          onClick={() => stepOver(1)}
        >
          Over
        </IconButton>
        <IconButton
          className="button play"
          label={playing ? 'Pause' : 'Play'}
          title="Play or pause (Space)"
          onClick={togglePlay}
        >
          {playing ? <Pause size={14} fill="currentColor" /> : <Play size={14} fill="currentColor" />}
          <span className="wide-only">{playing ? 'Pause' : 'Play'}</span>
        </IconButton>
        <IconButton label="Go to end" title="Go to end (End)" onClick={goToEnd}>
          <ArrowRightToLine size={15} />
        </IconButton>
        <select
          className="quiet"
          aria-label="Speed"
          title="Steps a second (+ and −)"
          value={speed}
          onChange={({ target }) => setState({ speed: Number(target.value) })}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {formatCount(each)}/s
            </option>
          ))}
        </select>
      </div>
      <Breakpoints />
      {children}
      <TimelineView discreet={discreet} />
      {discreet ? <DiscreetProgress /> : <Progress />}
    </footer>
  );
}

/** A run that is still going has no result to give away, and needs its Stop button. */
function DiscreetProgress(): ReactNode {
  const isVeiled = useStore(({ horizon }) => horizon !== undefined);
  const isFinished = useStore(({ status }) => status?.phase === 'finished');
  if (!isVeiled && !isFinished) return <Progress />;
  return (
    <p className="progress progress-text">
      {isVeiled ? 'The rest waits for your prediction.' : 'The run is live: step as you like.'}
    </p>
  );
}
