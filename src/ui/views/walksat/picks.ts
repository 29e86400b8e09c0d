import { lazy } from 'react';
import type { DrawnBy } from '../../../explain/explainer.ts';
import type { walkViews } from '../../../explain/walksat/explainer.ts';
import { viewHook } from '../../state/views.ts';
import type { Tab } from '../../workbench/Pane.tsx';
import { lazyTabs, type Picker, PSEUDOCODE, STEPS } from '../../workbench/picks.ts';

export const useView = viewHook<DrawnBy<typeof walkViews>>();

const tab = lazyTabs(() => import('./views.ts'));

const FLIPS = tab('flips', 'Break counts', 'FlipsView');
const KINDS = tab('kinds', 'Kinds of flip', 'KindsView');
const PROGRESS: Tab = {
  id: 'progress',
  title: 'False clauses over time',
  View: lazy(() => import('./ProgressView.tsx')),
};

export const picks: Picker = () => ({
  picture: [FLIPS],
  state: [PROGRESS],
  stateSize: 34,
  why: [KINDS],
  reference: [PSEUDOCODE, STEPS],
  withoutWhy: true,
});
