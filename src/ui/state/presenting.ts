import { setState } from './store.ts';

/** Where the browser refuses the full screen, the show fills the window. */
export function startPresenting(): void {
  document.documentElement.requestFullscreen?.().catch(() => {});
  setState({ presenting: true, playing: false, inspected: undefined });
}

export const stopPresenting = (): void => setState({ presenting: false });
