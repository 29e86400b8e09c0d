import type { Descriptor } from './descriptor.ts';

export const CLASSIC: readonly Descriptor[] = [];
