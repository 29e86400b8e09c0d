import { cdcl } from './cdcl/descriptor.ts';
import type { Descriptor } from './descriptor.ts';
import { dpll } from './dpll/descriptor.ts';
import { CLASSIC } from './list-classic.ts';
import { LOOKAHEAD } from './list-lookahead.ts';
import { REWRITING } from './list-rewriting.ts';
import { SetupError } from './settings.ts';
import { stalmarck } from './stalmarck/descriptor.ts';

export const ALGORITHMS: readonly Descriptor[] = [stalmarck, dpll, cdcl, ...REWRITING, ...LOOKAHEAD, ...CLASSIC];

export function descriptorOf(id: string): Descriptor {
  const descriptor = ALGORITHMS.find((algorithm) => algorithm.id === id);
  if (descriptor) return descriptor;
  throw new SetupError(`there is no algorithm "${id}"; there are ${ALGORITHMS.map((each) => each.id).join(', ')}`);
}
