import { lazy } from 'react';
import type { Tab } from '../../workbench/Pane.tsx';
import { lazyTabs } from '../../workbench/picks.ts';

const tab = lazyTabs(() => import('./views.tsx'));

export const RESOLVENTS = tab('rewriting', 'Resolvents', 'RewritingView');
export const PREPROCESSING = tab('rewriting', 'Preprocessing', 'PreprocessingView');
export const CLAUSE_COUNT: Tab = {
  id: 'count',
  title: 'Clause count',
  View: lazy(() => import('./ClauseCountView.tsx')),
};
