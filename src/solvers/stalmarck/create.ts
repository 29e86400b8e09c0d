import type { CreateSolver } from '../solver.ts';
import { Chooser } from './chooser.ts';
import { Affine } from './domains/affine.ts';
import { BddConstraints } from './domains/bdd-constraints.ts';
import { Implications } from './domains/implications.ts';
import { type CreateRelations, PartitionDomain } from './domains/partition-domain.ts';
import { TrailDomain } from './domains/trail-domain.ts';
import { Alternating } from './plans/alternating.ts';
import { DepthFirst } from './plans/depth-first.ts';
import { Nonuniform } from './plans/nonuniform.ts';
import { Uniform } from './plans/uniform.ts';
import { Saturation } from './saturation.ts';

const RELATIONS: Record<string, CreateRelations | undefined> = {
  implications: (ground) => new Implications(ground),
  affine: (ground) => new Affine(ground),
  bdd: (ground) => new BddConstraints(ground),
};

const PLANS = { uniform: Uniform, nonuniform: Nonuniform, 'depth-first': DepthFirst };

export const createSaturation: CreateSolver = (task) => {
  const { domain: name, search } = task.settings;
  const chooser = new Chooser(task.choices);
  if (search === 'alternating') {
    const domain = new TrailDomain(task);
    return new Saturation(task, domain, new Alternating(task, domain, chooser), chooser);
  }
  const domain = new PartitionDomain(task, RELATIONS[name]);
  return new Saturation(task, domain, new PLANS[search as keyof typeof PLANS](task, domain), chooser);
};
