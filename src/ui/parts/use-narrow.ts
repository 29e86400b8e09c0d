import { useSyncExternalStore } from 'react';

const narrow = matchMedia('(max-width: 899px)');

function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

/** Whether the screen is one on which the panes become tabs. */
export const useNarrow = (): boolean => useSyncExternalStore(watchWidth, () => narrow.matches);
