/** The step at which a contradiction in a nested branch leaves a clause behind. */
import type { Role } from '../constraints.ts';
import type { Scene } from '../scene.ts';
import { type Narration, say, stressed } from '../text.ts';
import { claimAt, type Derivation, NO_PREMISES, type Premises } from '../why/derivation.ts';

export function narrateLesson(scene: Scene, literals: Int32Array): Narration {
  const name = scene.notation.name(scene.history.learnedBy(scene.step));
  return {
    title: `Learn ${name.label}`,
    prose: say`The ${literals.length} open assumptions cannot all hold, so we keep the clause ${stressed(scene.notation.clause(literals, 5))}. Unlike a branch’s facts, it outlasts the merges.`,
  };
}

export function lessonPremises(derivation: Derivation, step: number): Premises {
  const { state } = derivation.sceneFor(step);
  const cases = Array.from({ length: state.level }, (_, i) => claimAt(state.openingOf(i + 1)));
  return { ...NO_PREMISES, claims: [claimAt(step - 1)], cases };
}

export const lessonRoles = ({ history, step }: Scene): Map<number, Role> =>
  new Map([[history.learnedBy(step), { status: 'learned', tone: 'now' }]]);
