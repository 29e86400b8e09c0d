import type { Shelf } from './examples.ts';

export const LOOKAHEAD_SHELVES: readonly Shelf[] = [];
