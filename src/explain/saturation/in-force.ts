import { changeAt } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import { relationsOfStep, type Stated } from './statements.ts';

const known = new WeakMap<Scene, Stated[]>();

/** The relations that hold at a scene, oldest first. */
export function relationsInForce(scene: Scene): Stated[] {
  let relations = known.get(scene);
  if (relations) return relations;
  const { history, state, recording } = scene;
  const steps = history.relationSteps.length > 0 ? Array.from(state.trail.view()) : [];
  const dropped = new Set(steps.flatMap((step) => changeAt(history.log, step).dropped));
  relations = steps.flatMap((step) => relationsOfStep(recording, step)).filter(({ id }) => !dropped.has(id));
  known.set(scene, relations);
  return relations;
}
