import { cdcl } from './cdcl/descriptor.ts';
import type { Descriptor } from './descriptor.ts';
import { dpll } from './dpll/descriptor.ts';
import { SetupError } from './settings.ts';
import { stalmarck } from './stalmarck/descriptor.ts';

export const ALGORITHMS: readonly Descriptor[] = [stalmarck, dpll, cdcl];

export function descriptorOf(id: string): Descriptor {
  const descriptor = ALGORITHMS.find((algorithm) => algorithm.id === id);
  if (descriptor) return descriptor;
  throw new SetupError(`there is no algorithm "${id}"; there are ${ALGORITHMS.map((each) => each.id).join(', ')}`);
}
