import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from '../state/store.ts';
import { PaneTools } from '../workbench/Pane.tsx';
import { AT_DESK, type Camera, fit, follow, including, onStage, type Rect, type Subject } from './camera.ts';
import { InWords } from './InWords.tsx';
import { walkItems } from './items.tsx';
import { InCanvas } from './Placed.tsx';
import { useNarrow } from './use-narrow.ts';
import { useOnStage } from './use-on-stage.ts';
import { typeScale, useSize } from './use-size.ts';
import type { Words } from './words.ts';
import './picture.css';

/** Below this the pane's header has no room for the camera's buttons, unless it is stacked and has a row for them. */
const NARROW_PANE = 420;

const WITH_ITEMS = { role: 'group', 'aria-label': 'Its parts, as buttons' };
/** Its loose labels would add nothing to its words. */
const STILL = { 'aria-hidden': true };

interface CanvasProps extends Subject {
  /** What the picture is, in a line. */
  readonly label: string;
  /** All that it shows at this step. */
  readonly words: Words;
  /** Some of its parts can be pressed. */
  readonly hasItems?: boolean;
  /** The part of the focus that must be in view even where the whole of it cannot. */
  readonly now?: Rect;
  readonly children: ReactNode;
}

/** A picture with a camera that follows the current step, until the user pans or zooms. */
export function Canvas({ label, words, hasItems = false, now, children, ...subject }: CanvasProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const pane = useSize(frame);
  const isStacked = useNarrow();
  const legible = useOnStage() ? onStage(typeScale()) : AT_DESK;
  const runId = useStore(({ info }) => info?.id);
  const [chosen, setChosen] = useState<{ runId?: number; mode: 'follow' | 'fit' | Camera }>({ mode: 'follow' });
  const mode = chosen.runId === runId ? chosen.mode : 'follow';
  let camera = mode as Camera;
  if (mode === 'follow') camera = including(follow(pane, subject, legible), pane, now);
  else if (mode === 'fit') camera = fit(pane, subject.ink ?? subject.content);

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
    // biome-ignore lint/a11y/useSemanticElements lint/a11y/noNoninteractiveTabindex: it is no form, and the keyboard pans and zooms it
    <div className="canvas" ref={frame} role="group" aria-label={label} tabIndex={0} onKeyDown={walkItems}>
      <InWords words={words} />
      {pane.width < NARROW_PANE && !isStacked ? (
        <div className="camera-buttons">{buttons}</div>
      ) : (
        <PaneTools>{buttons}</PaneTools>
      )}
      <p className="picture-keys" aria-hidden="true" data-unexported>
        {hasItems && '↓ ↑ parts · '}W A S D pan · I O zoom
      </p>
      {pane.width > 0 && (
        // biome-ignore lint/a11y/noSvgWithoutTitle: the group around it has its name and its words
        <svg
          key={runId}
          className="picture"
          width={pane.width}
          height={pane.height}
          {...(hasItems ? WITH_ITEMS : STILL)}
        >
          <g
            className={typeof mode === 'string' ? 'moves' : undefined}
            style={{ transform: `translate(${camera.x}px, ${camera.y}px) scale(${camera.k})` }}
          >
            <InCanvas value>{children}</InCanvas>
          </g>
        </svg>
      )}
    </div>
  );
}
