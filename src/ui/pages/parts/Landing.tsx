import type { ReactElement, ReactNode } from 'react';
import { Flyout, FlyoutClose } from '../../parts/Flyout.tsx';
import './landing.css';

interface LandingProps {
  readonly title: string;
  readonly summary: string;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** What a page opens on: a heading, and cards that lead further. */
export function Landing({ title, summary, actions, children }: LandingProps): ReactElement {
  return (
    <div className="scrolls">
      <div className="landing">
        <div className="landing-head">
          <div>
            <h2>{title}</h2>
            <p>{summary}</p>
          </div>
          {actions}
        </div>
        {children}
      </div>
    </div>
  );
}

export function Cards({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <div className="landing-cards">{children}</div>
    </section>
  );
}

interface ClearProgressProps {
  readonly warning: string;
  readonly hasProgress: boolean;
  readonly onClear: () => void;
}

/** The button is never disabled, so that the focus can come back to it. */
export function ClearProgress({ warning, hasProgress, onClear }: ClearProgressProps): ReactElement {
  return (
    <Flyout label="Clear progress" button="Clear progress" align="end">
      <div className="share">
        <p>{hasProgress ? warning : 'There is no progress on this device.'}</p>
        <FlyoutClose className="button" disabled={!hasProgress} onClick={onClear}>
          Forget it all
        </FlyoutClose>
      </div>
    </Flyout>
  );
}
