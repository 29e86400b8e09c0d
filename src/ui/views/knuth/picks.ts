import type { DrawnBy } from '../../../explain/explainer.ts';
import type { knuthViews } from '../../../explain/knuth/explainer.ts';
import { viewHook } from '../../state/views.ts';
import { lazyTabs, type Picker, PSEUDOCODE, RULE_CARD, STEPS } from '../../workbench/picks.ts';
import { CHARTS, GRAPH, TRAIL, TRAILS, TREE } from '../search/picks.ts';

export const useView = viewHook<DrawnBy<typeof knuthViews>>();

const tab = lazyTabs(() => import('./views.ts'));

const LISTS = tab('lists', 'Watch lists', 'WatchListsView');
const CODES = tab('codes', 'Move codes', 'MoveCodesView');
const WATCHERS = tab('watchers', 'Watchers', 'WatchersView');

export const picks: Picker = (_settings, _phase, info) => ({
  // Algorithm B implies nothing, so it has no graph.
  picture: info?.method.algorithm === 'knuth-d' ? [LISTS, TREE, GRAPH, CHARTS] : [LISTS, TREE, CHARTS],
  state: [CODES, TRAIL, TRAILS],
  stateSize: 26,
  why: [WATCHERS, RULE_CARD],
  reference: [PSEUDOCODE, STEPS],
});
