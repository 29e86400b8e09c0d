import { createStore } from 'zustand';
import type { Span } from '../../logic/problem.ts';

/** Asks the editor, which may not be loaded yet, to select a span. */
export const revealRequests = createStore<{ span?: Span }>(() => ({}));
