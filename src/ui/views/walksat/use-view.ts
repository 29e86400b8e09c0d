import type { DrawnBy } from '../../../explain/explainer.ts';
import type { walkViews } from '../../../explain/walksat/explainer.ts';
import { viewHook } from '../../state/views.ts';

export const useWalkView = viewHook<DrawnBy<typeof walkViews>>();
