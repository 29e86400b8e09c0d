import { lazy } from 'react';
import { learnsClauses } from '../../../explain/search/learning.ts';
import type { Tab } from '../../workbench/Pane.tsx';
import { lazyTabs, type Picker, PSEUDOCODE, RULE_CARD, STEPS } from '../../workbench/picks.ts';
import { CLAUSE_COUNT, PREPROCESSING } from '../rewriting/tabs.ts';

const tab = lazyTabs(() => import('./views.ts'));

export const GRAPH = tab('graph', 'Implication graph', 'GraphView');
export const TREE = tab('tree', 'Search tree', 'SearchTreeView');
export const TRAIL = tab('trail', 'Trail', 'TrailView');
export const TRAILS = tab('trails', 'Earlier trails', 'EarlierTrailsView');
export const SIMPLIFIED = tab('simplified', 'Simplified formula', 'SimplifiedView');
export const CHARTS: Tab = { id: 'charts', title: 'Charts', View: lazy(() => import('./ChartsView.tsx')) };
const SCORES = tab('scores', 'Scores', 'ScoresView');
export const RESOLUTION = tab('resolution', 'Resolution', 'ResolutionView');
export const WATCHES = tab('watches', 'Clause visits', 'VisitsView');

export const picks: Picker = (settings, phase) => {
  const learns = learnsClauses(settings);
  const atConflict = phase === 'conflict' && learns ? RESOLUTION : RULE_CARD;
  const picture = learns ? [GRAPH, TREE, SCORES, CHARTS] : [TREE, GRAPH, SCORES, CHARTS];
  const state = learns ? [TRAIL, TRAILS] : [SIMPLIFIED, TRAIL, TRAILS];
  const preprocesses = settings.preprocess === 'true';
  return {
    picture: preprocesses ? [PREPROCESSING, ...picture] : picture,
    state: preprocesses ? [CLAUSE_COUNT, ...state] : state,
    why: [phase === 'visit' ? WATCHES : atConflict],
    reference: [PSEUDOCODE, STEPS],
  };
};
