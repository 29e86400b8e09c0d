import { holdsRelations } from '../../trace/domains.ts';
import type { CreateSolver, Settings } from '../solver.ts';
import { Chooser } from './chooser.ts';
import { PartitionDomain } from './domains/partition-domain.ts';
import { Uniform } from './plans/uniform.ts';
import { Saturation } from './saturation.ts';

const isClassic = (settings?: Settings): boolean => settings?.search === 'uniform' && !holdsRelations(settings);

/** The first picture waits for this, so the other domains and plans are fetched only where the settings may need them. */
export async function loadSaturation(settings?: Settings): Promise<CreateSolver> {
  if (!isClassic(settings)) return (await import('./create.ts')).createSaturation;
  return (task) => {
    const domain = new PartitionDomain(task);
    return new Saturation(task, domain, new Uniform(task, domain), new Chooser(task.choices));
  };
}
