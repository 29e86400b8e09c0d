import { type ReactNode, useEffect, useState } from 'react';
import { resumeRun, stopRun } from '../state/running.ts';
import { useStore } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { goTo } from '../state/time.ts';
import { borrowWorkbench } from '../state/work.ts';
import { SIDE_READY, type Side } from './side.ts';
import { Workbench } from './Workbench.tsx';
import './player.css';

/** Both players have the same landmarks, so each one's name begins with the heading, which says "Left" or "Right". */
function nameLandmarks(selector: string): void {
  document.querySelectorAll(selector).forEach((landmark, i) => {
    landmark.id ||= `landmark-${i}`;
    landmark.setAttribute('aria-labelledby', landmark.ariaLabel ? `place ${landmark.id}` : 'place');
  });
}

/** Type grows with the window, and a side has only half of it. */
function followParentsType(): () => void {
  const follow = (): void => {
    document.documentElement.style.fontSize = getComputedStyle(parent.document.documentElement).fontSize;
  };
  follow();
  addEventListener('resize', follow);
  return () => removeEventListener('resize', follow);
}

/** A player without a transport: the page around it opens its run and moves its cursor. */
export function SidePlayer(): ReactNode {
  const info = useStore((store) => store.info);
  const isRefused = useStore((store) => store.refusal !== undefined);
  // Every player starts on a run of its own. That one must be over before the page's can open, and is never shown.
  const [own, setOwn] = useState(info);
  if (info && !own) setOwn(info);
  useEffect(() => {
    if (!own) return;
    const setDark = (dark: boolean): void => {
      if (useTheme.getState().dark !== dark) toggleTheme();
    };
    const detail: Side = {
      store: useStore,
      document,
      open: borrowWorkbench,
      goTo,
      stop: stopRun,
      resume: resumeRun,
      setDark,
    };
    frameElement?.dispatchEvent(new CustomEvent(SIDE_READY, { detail }));
  }, [own]);
  useEffect(followParentsType, []);
  const hasRun = own !== undefined && info !== own;
  useEffect(() => nameLandmarks(hasRun ? 'main, .pane' : 'main'), [hasRun]);
  if (!hasRun) return isRefused && <p className="placeholder">There is no run.</p>;
  return (
    <div className="player">
      <Workbench compact />
    </div>
  );
}
