import { lazy } from 'react';
import { type Picker, PSEUDOCODE, RULE_CARD, STEPS } from '../../workbench/picks.ts';
import { GRAPH, SIMPLIFIED, TRAIL, TREE, WATCHES } from '../search/picks.ts';

const PROBES = { id: 'probes', title: 'Probes', View: lazy(() => import('./ProbesView.tsx')) };

export const picks: Picker = (_settings, phase) => ({
  picture: [PROBES, TREE, GRAPH],
  state: [TRAIL, SIMPLIFIED],
  why: [phase === 'visit' ? WATCHES : RULE_CARD],
  reference: [PSEUDOCODE, STEPS],
});
