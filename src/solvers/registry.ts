import { cdcl } from './cdcl/descriptor.ts';
import { convert } from './convert/descriptor.ts';
import type { Descriptor } from './descriptor.ts';
import { dp } from './dp/descriptor.ts';
import { dpll } from './dpll/descriptor.ts';
import { knuthB, knuthD } from './knuth/descriptors.ts';
import { knuthL } from './knuth-l/descriptor.ts';
import { lookahead } from './lookahead/descriptor.ts';
import { SetupError } from './settings.ts';
import { stalmarck } from './stalmarck/descriptor.ts';
import { walksat } from './walksat/descriptor.ts';

export const ALGORITHMS: readonly Descriptor[] = [
  stalmarck,
  dpll,
  cdcl,
  convert,
  dp,
  lookahead,
  knuthB,
  knuthD,
  knuthL,
  walksat,
];

export function descriptorOf(id: string): Descriptor {
  const descriptor = ALGORITHMS.find((algorithm) => algorithm.id === id);
  if (descriptor) return descriptor;
  throw new SetupError(`there is no algorithm "${id}"; there are ${ALGORITHMS.map((each) => each.id).join(', ')}`);
}
