import { holdsRelations } from '../../trace/domains.ts';
import { Kind } from '../../trace/log.ts';
import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import type { Scene } from '../scene.ts';
import { abstraction, lattice } from './abstraction.ts';
import { classesView } from './classes.ts';
import { dilemmaTree } from './dilemma-tree.ts';
import { envelopeView } from './envelope.ts';
import { lessonPremises, lessonRoles } from './lessons.ts';
import { saturationMarks } from './marks.ts';
import { narrateSaturation } from './narration.ts';
import { ruleList } from './rule-card.ts';
import { stacksView } from './stacks.ts';

export const saturationViews = {
  dilemmas: (scene: Scene, { folds }: ViewOptions) => dilemmaTree(scene, folds),
  classes: classesView,
  rules: ruleList,
  abstraction,
  lattice,
  envelope: envelopeView,
  stacks: stacksView,
};

export const explainer: Explainer = {
  narrate: narrateSaturation,
  views: saturationViews,
  marks: saturationMarks,
  activeConstraints: (scene) => (scene.event.kind === 'learn' ? lessonRoles(scene) : undefined),
  premises: (derivation, { step }) =>
    derivation.recording.history.log.kind(step) === Kind.learn ? lessonPremises(derivation, step) : undefined,
  async suitedTo(settings) {
    if (settings.search === 'alternating') return (await import('./dives.ts')).withDives(explainer);
    if (!holdsRelations(settings)) return explainer;
    return (await import('./relations/explainer.ts')).withRelations(explainer);
  },
};
