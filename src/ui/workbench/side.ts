/** What passes between the Compare page and each of the two players that it shows side by side. */
import type { Setup } from '../../run/setup.ts';
import type { useStore } from '../state/store.ts';

/** A player sends it to its own iframe element, which only a page of the same origin lets it reach. */
export const SIDE_READY = 'dilemma-side-ready';
export const SIDE_NAME = 'dilemma-side';

export interface Side {
  readonly store: typeof useStore;
  readonly document: Document;
  open(setup: Setup, step: number): void;
  goTo(step: number): void;
  stop(): void;
  resume(): void;
  setDark(dark: boolean): void;
}
