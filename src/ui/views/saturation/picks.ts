import type { Tab } from '../../workbench/Pane.tsx';
import { type Picker, PSEUDOCODE, RULE_CARD, STEPS } from '../../workbench/picks.ts';
import { ClassesView } from '../ClassesView.tsx';
import { DilemmaTreeView } from '../dilemma-tree/DilemmaTreeView.tsx';
import { RuleListView } from '../RuleViews.tsx';

const DILEMMAS: Tab = { id: 'dilemmas', title: 'Dilemma tree', View: DilemmaTreeView };
const CLASSES: Tab = { id: 'classes', title: 'Equivalence classes', View: ClassesView };
const RULES: Tab = { id: 'rules', title: 'Rules', View: RuleListView };

export const picks: Picker = () => ({
  picture: [DILEMMAS],
  state: [CLASSES],
  why: [RULE_CARD],
  reference: [PSEUDOCODE, RULES, STEPS],
});
