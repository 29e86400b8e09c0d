import type { DrawnBy } from '../../../explain/explainer.ts';
import type { knuthViews } from '../../../explain/knuth/explainer.ts';
import { viewHook } from '../../state/views.ts';

export const useKnuthView = viewHook<DrawnBy<typeof knuthViews>>();
