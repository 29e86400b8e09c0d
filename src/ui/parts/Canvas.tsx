import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from '../state/store.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { type Camera, fit, follow, including, type Rect } from './camera.ts';
import { useSize } from './use-size.ts';
import './picture.css';

/** Below this the pane's header has no room for the camera's buttons. */
const NARROW_PANE = 420;

interface CanvasProps {
  /** What the picture shows, in words. */
  readonly label: string;
  readonly content: Rect;
  readonly focus: Rect;
  /** The part of the focus that must be in view even where the whole of it cannot. */
  readonly now?: Rect;
  readonly grows?: boolean;
  /** How far a small picture may be enlarged. */
  readonly magnifies?: number;
  readonly children: ReactNode;
}

/** A picture with a camera that follows the current step, until the user pans or zooms. */
export function Canvas({
  label,
  content,
  focus,
  now,
  grows = false,
  magnifies = grows ? 1 : 1.15,
  children,
}: CanvasProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const pane = useSize(frame);
  const runId = useStore(({ info }) => info?.id);
  const [chosen, setChosen] = useState<{ runId?: number; mode: 'follow' | 'fit' | Camera }>({ mode: 'follow' });
  const mode = chosen.runId === runId ? chosen.mode : 'follow';
  let camera = mode as Camera;
  if (mode === 'follow') camera = including(follow(pane, content, focus, grows, magnifies), pane, now);
  else if (mode === 'fit') camera = fit(pane, content);

  const shown = useRef(camera);
  useEffect(() => {
    shown.current = camera;
  });
  // The first picture does not wait for the code that moves it.
  useEffect(() => {
    const element = frame.current as HTMLDivElement;
    import('./gestures.ts').then(({ watchGestures }) =>
      watchGestures(
        element,
        () => shown.current,
        (moved) => setChosen({ runId, mode: moved }),
      ),
    );
  }, [runId]);

  const buttons = (['fit', 'follow'] as const).map((each) => (
    <button
      key={each}
      type="button"
      className="quiet"
      aria-pressed={mode === each}
      onClick={() => setChosen({ runId, mode: each })}
    >
      {each === 'fit' ? 'Fit' : 'Follow'}
    </button>
  ));
  return (
    <div className="canvas" ref={frame}>
      {pane.width < NARROW_PANE ? <div className="camera-buttons">{buttons}</div> : <PaneTools>{buttons}</PaneTools>}
      {pane.width > 0 && (
        <svg key={runId} className="picture" width={pane.width} height={pane.height} aria-label={label}>
          <g
            className={typeof mode === 'string' ? 'moves' : undefined}
            style={{ transform: `translate(${camera.x}px, ${camera.y}px) scale(${camera.k})` }}
          >
            {children}
          </g>
        </svg>
      )}
    </div>
  );
}
