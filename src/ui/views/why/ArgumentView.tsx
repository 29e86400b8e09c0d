import type { ReactElement, ReactNode } from 'react';
import type { Argument, ArgumentLine } from '../../../explain/why/argument.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula, Sentences } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { getState, useStore } from '../../state/store.ts';
import { goTo } from '../../state/time.ts';
import { setViewOptions, useView } from '../../state/views.ts';
import { askWhy } from '../../state/why.ts';

export const NOTHING_STATED = 'This step states no fact. Go to one that does, or click a literal and ask “Why?”.';

/** The argument stays while the user walks through its lines. */
export function goToLine({ claim }: ArgumentLine): void {
  const { viewOptions, frame } = getState();
  if (!viewOptions.why && frame) setViewOptions({ why: { step: frame.step } });
  goTo(claim.step);
}

export function WhyFooter({ argument: { lines } }: { argument: Argument }): ReactElement {
  const isPinned = useStore(({ viewOptions }) => viewOptions.why !== undefined);
  const isCut = lines.some(({ isCutOff }) => isCutOff);
  return (
    <div className="footnote spread why-footer">
      <span>
        Why <Formula text={lines[lines.length - 1].statement} />?
        {isCut && ` The nearest ${lines.length} claims; “why?” goes on.`}
      </span>
      {isPinned && (
        <button type="button" className="link" onClick={() => setViewOptions({ why: undefined })}>
          Follow the current step
        </button>
      )}
    </div>
  );
}

export function ArgumentView(): ReactNode {
  const argument = useView('why');
  const step = useStore(({ frame }) => frame?.step);
  if (!argument) return argument === null && <p className="placeholder">{NOTHING_STATED}</p>;
  return (
    <Scroller>
      <ol className="argument">
        {argument.lines.map((line) => (
          <li key={line.number} className={line.claim.step === step ? 'now' : undefined}>
            <span className="constraint-label">({line.number})</span>
            <span className="cases" style={{ width: `${line.depth * 0.6}rem` }} />
            <ItemButton className={line.role} onClick={() => goToLine(line)}>
              <Formula text={line.statement} />{' '}
              <span className="help">
                <Sentences prose={line.because} />
              </span>
            </ItemButton>
            {line.isCutOff && (
              <ItemButton className="link" onClick={() => askWhy(line.claim)}>
                why?
              </ItemButton>
            )}
          </li>
        ))}
      </ol>
    </Scroller>
  );
}
