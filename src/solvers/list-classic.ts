import type { Descriptor } from './descriptor.ts';
import { knuthB, knuthD } from './knuth/descriptors.ts';
import { walksat } from './walksat/descriptor.ts';

export const CLASSIC: readonly Descriptor[] = [knuthB, knuthD, walksat];
