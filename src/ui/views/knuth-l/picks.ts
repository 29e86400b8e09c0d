import type { DrawnBy } from '../../../explain/explainer.ts';
import type { knuthLViews } from '../../../explain/knuth-l/explainer.ts';
import { viewHook } from '../../state/views.ts';
import { lazyTabs, type Picker, PSEUDOCODE, STEPS } from '../../workbench/picks.ts';
import { TRAIL, TREE } from '../search/picks.ts';

export const useView = viewHook<DrawnBy<typeof knuthLViews>>();

const tab = lazyTabs(() => import('./views.ts'));

const FOREST = tab('forest', 'Forest', 'ForestView');
const LISTS = tab('lists', 'BIMP, TIMP', 'ListsView');
const CANDIDATES = tab('candidates', 'Candidates', 'CandidatesView');
const DEGREES = tab('degrees', 'Degrees of truth', 'DegreesView');
const HAND = tab('hand', 'The literal’s lists', 'HandView');

export const picks: Picker = () => ({
  picture: [FOREST, LISTS, TREE],
  state: [DEGREES, CANDIDATES, TRAIL],
  why: [HAND],
  reference: [PSEUDOCODE, STEPS],
  stateSize: 37,
});
