import { type ReactNode, useEffect, useState } from 'react';
import { type ReadingStage, useStore } from '../state/store.ts';
import './reading.css';

/** Most texts are read long before anyone could see that they are. */
const QUIET_MS = 300;
const STAGES: readonly ReadingStage[] = ['unpacking', 'reading', 'preparing'];

function describe(stage: ReadingStage, length: number): string {
  if (stage === 'unpacking') return 'Opening…';
  if (stage === 'preparing') return 'Preparing the run…';
  return length < 1e6 ? 'Reading the text…' : `Reading ${Math.round(length / 1e6)} MB of text…`;
}

/** It stands over the run before, which stays until the new one is ready. */
export function ReadingProgress(): ReactNode {
  const stage = useStore(({ reading }) => reading);
  const length = useStore(({ input }) => input.length);
  const [isSlow, setIsSlow] = useState(false);
  const isReading = stage !== undefined;
  useEffect(() => {
    const timer = isReading ? setTimeout(() => setIsSlow(true), QUIET_MS) : undefined;
    return () => {
      clearTimeout(timer);
      setIsSlow(false);
    };
  }, [isReading]);
  if (!stage || !isSlow) return null;
  return (
    <label className="reading-progress">
      {describe(stage, length)}
      <progress max={STAGES.length + 1} value={STAGES.indexOf(stage) + 1} />
    </label>
  );
}
