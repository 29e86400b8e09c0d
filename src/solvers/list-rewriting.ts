import type { Descriptor } from './descriptor.ts';

export const REWRITING: readonly Descriptor[] = [];
