import type { Shelf } from './examples.ts';

export const CLASSIC_SHELVES: readonly Shelf[] = [];
