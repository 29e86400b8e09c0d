import { type ComponentType, lazy } from 'react';
import type { Settings } from '../../solvers/solver.ts';
import type { RunInfo } from '../../worker/session.ts';
import { PseudocodeView } from '../views/PseudocodeView.tsx';
import { RuleCardView } from '../views/RuleViews.tsx';
import type { Tab } from './Pane.tsx';

/** What kind of step is on show, as far as it decides what explains it. */
export type Phase = 'refuted' | 'end' | 'conflict' | 'visit' | 'other';

/** The views that teach an algorithm, by the pane that holds them. The first of each is the one that opens. */
export interface Picks extends Record<'picture' | 'state' | 'why' | 'reference', readonly Tab[]> {
  /** The state pane's share of the middle column, in percent. */
  readonly stateSize?: number;
  /** Its steps derive nothing to ask "why?" of. */
  readonly withoutWhy?: boolean;
}

/** Each `views/<folder>/picks.ts` exports one as `picks`. All of those load at the start, so their views are lazy. */
export type Picker = (settings: Settings, phase: Phase, info?: RunInfo) => Picks;

/** Makes tabs whose views are fetched, as one chunk, when the first of them is shown. */
export const lazyTabs =
  <Module extends Record<keyof Module, ComponentType>>(load: () => Promise<Module>) =>
  (id: string, title: string, name: keyof Module): Tab => ({
    id,
    title,
    View: lazy(async () => ({ default: (await load())[name] as ComponentType })),
  });

export const PSEUDOCODE: Tab = { id: 'pseudocode', title: 'Pseudocode', View: PseudocodeView };
export const RULE_CARD: Tab = { id: 'rule', title: 'Rule card', View: RuleCardView };
export const STEPS: Tab = { id: 'steps', title: 'Steps', View: lazy(() => import('../views/StepsView.tsx')) };
export const FORMULA: Tab = {
  id: 'formula',
  title: 'Formula tree',
  View: lazy(() => import('../views/formula-tree/FormulaTreeView.tsx')),
};
