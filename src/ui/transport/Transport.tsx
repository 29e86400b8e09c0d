import { type ReactElement, type ReactNode, useRef } from 'react';
import { useFocusKeeper } from '../parts/focus.ts';
import { IconButton } from '../parts/IconButton.tsx';
import { setState, useStore } from '../state/store.ts';
import { goTo, goToEnd, stepBy, stepOver, togglePlay } from '../state/time.ts';
import { Breakpoints } from './Breakpoints.tsx';
import { Progress } from './Progress.tsx';
import { TimelineView } from './TimelineView.tsx';
import { TransportButtons } from './TransportButtons.tsx';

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
      <TransportButtons
        playing={playing}
        speed={speed}
        onStart={() => goTo(0)}
        onStep={stepBy}
        onPlay={togglePlay}
        onEnd={goToEnd}
        onSpeed={(chosen) => setState({ speed: chosen })}
      >
        <IconButton
          className="button"
          label="Step over"
          title="Step over a branch (Shift+→)"
          onClick={() => stepOver(1)}
        >
          Over
        </IconButton>
      </TransportButtons>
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
