import type { Shelf } from './examples.ts';

export const REWRITING_SHELVES: readonly Shelf[] = [];
