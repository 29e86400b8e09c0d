import type { DrawnBy } from '../../../explain/explainer.ts';
import type { rewritingViews } from '../../../explain/rewriting/explainer.ts';
import { viewHook } from '../../state/views.ts';

export const useView = viewHook<DrawnBy<typeof rewritingViews>>();
