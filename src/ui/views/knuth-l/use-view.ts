import type { DrawnBy } from '../../../explain/explainer.ts';
import type { knuthLViews } from '../../../explain/knuth-l/explainer.ts';
import { viewHook } from '../../state/views.ts';
import './knuth-l.css';

export const useView = viewHook<DrawnBy<typeof knuthLViews>>();
