import { useSyncExternalStore } from 'react';

/** Makes a hook that says whether the screen is under some width. */
export function narrowerThan(pixels: number): () => boolean {
  const narrow = matchMedia(`(max-width: ${pixels - 1}px)`);
  const watchWidth = (onChange: () => void): (() => void) => {
    narrow.addEventListener('change', onChange);
    return () => narrow.removeEventListener('change', onChange);
  };
  return () => useSyncExternalStore(watchWidth, () => narrow.matches);
}

/** Whether the screen is one on which the panes become tabs. */
export const useNarrow = narrowerThan(900);
