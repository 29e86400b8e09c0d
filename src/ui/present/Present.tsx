import { type ReactElement, useState } from 'react';
import { formatCount } from '../../explain/text.ts';
import { useStore } from '../state/store.ts';
import { goTo, goToEnd } from '../state/time.ts';
import { ASKING, type Asking, useClicker } from './clicker.ts';
import { Stage } from './Stage.tsx';
import { StageNarration, StageWords } from './StageWords.tsx';

/** The workbench's run, presented. */
export default function Present(): ReactElement {
  const [asking, setAsking] = useState<Asking>('all');
  const step = useStore(({ frame }) => frame?.step ?? 0);
  const { question, next, back, skip } = useClicker(asking);
  const controls = (
    <select aria-label="Ask the class" value={asking} onChange={({ target }) => setAsking(target.value as Asking)}>
      {Object.entries(ASKING).map(([id, { label }]) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </select>
  );
  const keys = {
    Home: () => goTo(0),
    End: goToEnd,
    ArrowRight: ({ shiftKey }: KeyboardEvent) => (shiftKey ? skip() : next()),
  };
  return (
    <Stage
      onNext={next}
      onBack={back}
      keys={keys}
      place={`Step ${formatCount(step)}`}
      controls={controls}
      isAsking={question !== undefined}
    >
      <StageNarration isHidden={question !== undefined} />
      {question && (
        <StageWords className="asking" aria-label="Ask the class" role="alert">
          <p>
            <strong>Ask the class.</strong> {question}
          </p>
        </StageWords>
      )}
    </Stage>
  );
}
