import type { Explainer } from '../explainer.ts';
import type { ViewOptions } from '../frame.ts';
import type { Scene } from '../scene.ts';
import { classesView } from './classes.ts';
import { dilemmaTree } from './dilemma-tree.ts';
import { narrateSaturation } from './narration.ts';
import { ruleList } from './rule-card.ts';

export const saturationViews = {
  dilemmas: (scene: Scene, { folds }: ViewOptions) => dilemmaTree(scene, folds),
  classes: classesView,
  rules: ruleList,
};

export const explainer: Explainer = { narrate: narrateSaturation, views: saturationViews };
