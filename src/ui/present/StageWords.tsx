import type { ComponentProps, ReactElement } from 'react';
import { Sentences } from '../parts/MathText.tsx';
import { useNarration } from '../views/NarrationView.tsx';

/** Words under the views. Long ones scroll, so the keyboard can reach them. */
export function StageWords({ className = '', ...props }: ComponentProps<'section'>): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
  return <section className={`stage-words ${className}`} tabIndex={0} {...props} />;
}

/** It stays while it is hidden, since a live region that is new is not read out. */
export function StageNarration({ isHidden }: { isHidden?: boolean }): ReactElement {
  const narration = useNarration();
  return (
    <StageWords aria-label="Narration" aria-live="polite" aria-atomic hidden={isHidden}>
      {narration && (
        <p>
          <strong>{narration.title}.</strong> <Sentences prose={narration.prose} />
        </p>
      )}
    </StageWords>
  );
}
