import type { Descriptor } from './descriptor.ts';
import { knuthL } from './knuth-l/descriptor.ts';
import { lookahead } from './lookahead/descriptor.ts';

export const LOOKAHEAD: readonly Descriptor[] = [lookahead, knuthL];
