import { lazy } from 'react';
import { lazyTabs, type Picker, PSEUDOCODE, RULE_CARD, STEPS } from '../../workbench/picks.ts';
import { GRAPH, SIMPLIFIED, TRAIL, TREE } from '../search/picks.ts';

const PROBES = { id: 'probes', title: 'Probes', View: lazy(() => import('./ProbesView.tsx')) };
const WATCHES = lazyTabs(() => import('../search/views.ts'))('watches', 'Clause visits', 'VisitsView');

export const picks: Picker = (_settings, phase) => ({
  picture: [PROBES, TREE, GRAPH],
  state: [TRAIL, SIMPLIFIED],
  why: [phase === 'visit' ? WATCHES : RULE_CARD],
  reference: [PSEUDOCODE, STEPS],
});
