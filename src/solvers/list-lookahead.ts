import type { Descriptor } from './descriptor.ts';

export const LOOKAHEAD: readonly Descriptor[] = [];
