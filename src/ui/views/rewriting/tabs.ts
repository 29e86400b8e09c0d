import { lazy } from 'react';
import type { DrawnBy } from '../../../explain/explainer.ts';
import type { rewritingViews } from '../../../explain/rewriting/explainer.ts';
import { viewHook } from '../../state/views.ts';
import type { Tab } from '../../workbench/Pane.tsx';
import { lazyTabs } from '../../workbench/picks.ts';

export const useView = viewHook<DrawnBy<typeof rewritingViews>>();

const tab = lazyTabs(() => import('./views.tsx'));

export const RESOLVENTS = tab('rewriting', 'Resolvents', 'RewritingView');
export const PREPROCESSING = tab('rewriting', 'Preprocessing', 'PreprocessingView');
export const CLAUSE_COUNT: Tab = {
  id: 'count',
  title: 'Clause count',
  View: lazy(() => import('./ClauseCountView.tsx')),
};
