import { useEffect } from 'react';
import { getState, setState } from './store.ts';
import { changeSpeed, goTo, goToEnd, runToBreak, stepBy, stepOver, togglePlay } from './time.ts';
import { setViewOptions } from './views.ts';

const ACTIONS: Readonly<Record<string, (event: KeyboardEvent) => void>> = {
  ArrowRight: ({ shiftKey }) => (shiftKey ? stepOver(1) : stepBy(1)),
  ArrowLeft: ({ shiftKey }) => (shiftKey ? stepOver(-1) : stepBy(-1)),
  PageDown: () => stepBy(1),
  PageUp: () => stepBy(-1),
  ' ': togglePlay,
  Home: () => goTo(0),
  End: goToEnd,
  '+': () => changeSpeed(1),
  '=': () => changeSpeed(1),
  '-': () => changeSpeed(-1),
  ']': () => runToBreak(1),
  '[': () => runToBreak(-1),
  '?': () => setState({ dialog: 'help' }),
  Escape: () => getState().viewOptions.maximised && setViewOptions({ maximised: undefined }),
};

const OWNS_ALL_KEYS = 'input:not([type=range]), textarea, select, .monaco-editor, [role=dialog], [role=menu]';
const PRESSED_BY_SPACE = 'button, summary, [role=button]';

let workbenchesOnScreen = 0;

/** The keys drive the run for as long as the caller is on screen. Elsewhere they scroll and select as usual. */
export function useWorkbenchKeys(): void {
  useEffect(() => {
    workbenchesOnScreen++;
    return () => {
      workbenchesOnScreen--;
    };
  }, []);
}

export function watchKeys(): void {
  window.addEventListener('keydown', (event) => {
    const { key, target, defaultPrevented, ctrlKey, metaKey, altKey } = event;
    if (!Object.hasOwn(ACTIONS, key) || defaultPrevented || ctrlKey || metaKey || altKey) return;
    if (workbenchesOnScreen === 0 && key !== '?') return;
    if (
      target instanceof Element &&
      target.closest(key === ' ' ? `${OWNS_ALL_KEYS}, ${PRESSED_BY_SPACE}` : OWNS_ALL_KEYS)
    )
      return;
    event.preventDefault();
    ACTIONS[key](event);
  });
  // After a click with the mouse, the arrows and the space bar must go on driving time, not the thing clicked.
  window.addEventListener('click', ({ detail }) => {
    const focused = document.activeElement;
    if (workbenchesOnScreen === 0) return;
    if (detail === 0 || !(focused instanceof HTMLElement || focused instanceof SVGElement)) return;
    if (!focused.closest(OWNS_ALL_KEYS) && !focused.hasAttribute('aria-haspopup')) focused.blur();
  });
}
