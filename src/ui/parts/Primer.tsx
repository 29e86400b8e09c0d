import type { ReactElement, ReactNode } from 'react';
import { useStore } from '../state/store.ts';
import type { Rect } from './camera.ts';
import { Scroller } from './Scroller.tsx';
import './primer.css';

interface PrimerProps {
  readonly title: string;
  /** Each has a heading and a sentence. */
  readonly points: readonly (readonly [string, string])[];
  /** What stands in its place at a later step. */
  readonly otherwise?: string;
  /** A small made-up instance of the picture. */
  readonly children?: ReactNode;
}

/** At step 0 a picture has next to nothing in it, so this says how to read it. It tells nothing of the run. */
export function Primer({ title, points, otherwise, children }: PrimerProps): ReactNode {
  // A class would take a made-up example for the problem that it is asked about.
  const example = useStore(({ presenting }) => presenting) ? undefined : children;
  if (!useStore(({ frame }) => frame?.step === 0)) return otherwise && <p className="placeholder">{otherwise}</p>;
  return (
    <Scroller className="primer" data-unexported>
      <div className="primer-card">
        <p className="primer-title">
          <strong>{title}</strong> {example && <span className="help">with a made-up example</span>}
        </p>
        {example}
        <ol>
          {points.map(([heading, text]) => (
            <li key={heading}>
              <strong>{heading}</strong> {text}
            </li>
          ))}
        </ol>
      </div>
    </Scroller>
  );
}

export function Sketch({
  content: { x, y, width, height },
  children,
}: {
  content: Rect;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="sketch" inert>
      <svg className="picture" viewBox={`${x - 4} ${y - 4} ${width + 8} ${height + 8}`} aria-hidden="true">
        {children}
      </svg>
    </div>
  );
}
