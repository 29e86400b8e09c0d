import { convert } from './convert/descriptor.ts';
import type { Descriptor } from './descriptor.ts';
import { dp } from './dp/descriptor.ts';

export const REWRITING: readonly Descriptor[] = [convert, dp];
