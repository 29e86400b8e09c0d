import { MOST_MAPPED } from '../../../explain/saturation/abstraction.ts';
import type { Tab } from '../../workbench/Pane.tsx';
import { lazyTabs, type Picker, PSEUDOCODE, RULE_CARD, STEPS } from '../../workbench/picks.ts';
import { ClassesView } from '../ClassesView.tsx';
import { DilemmaTreeView } from '../dilemma-tree/DilemmaTreeView.tsx';
import { RuleListView } from '../RuleViews.tsx';
import { GRAPH, RESOLUTION } from '../search/picks.ts';

const DILEMMAS: Tab = { id: 'dilemmas', title: 'Dilemma tree', View: DilemmaTreeView };
const CLASSES: Tab = { id: 'classes', title: 'Equivalence classes', View: ClassesView };
const RULES: Tab = { id: 'rules', title: 'Rules', View: RuleListView };

const tab = lazyTabs(() => import('./views.ts'));
const ABSTRACTION = tab('abstraction', 'Abstraction', 'AbstractionView');
const LATTICE = tab('lattice', 'Lattice', 'LatticeView');
const ENVELOPE = tab('envelope', 'Envelope', 'EnvelopeView');
const STACKS = tab('stacks', 'Stacks', 'StacksView');
const DENDROGRAM = tab('dendrogram', 'Clustering', 'DendrogramView');
const DOMAINS = tab('domains', 'Domains', 'DomainsView');
const RELATIONS: Record<string, Tab[] | undefined> = {
  implications: [tab('order', 'Implication order', 'OrderView')],
  affine: [tab('equations', 'Xor equations', 'EquationsView')],
  bdd: [tab('bdds', 'BDDs', 'BddsView')],
};
const STATE_SIZES: Record<string, number | undefined> = { implications: 40, affine: 34, bdd: 50 };

export const picks: Picker = ({ domain, search }, phase, info) => {
  const when = (condition: boolean, ...tabs: Tab[]): Tab[] => (condition ? tabs : []);
  const dives = search === 'alternating';
  return {
    picture: [
      DILEMMAS,
      ...when(dives, GRAPH),
      ...when(domain === 'bdd', DENDROGRAM),
      ...when((info?.inputVariables ?? 0) <= MOST_MAPPED.inputs, ABSTRACTION),
      ...when(info?.inputVariables === 2, LATTICE),
    ],
    state: [
      ...(RELATIONS[domain] ?? []),
      ...when(search === 'nonuniform' && !RELATIONS[domain], ENVELOPE),
      CLASSES,
      ...when(search === 'nonuniform' && domain in RELATIONS, ENVELOPE),
      ...when(!dives, STACKS),
      DOMAINS,
    ],
    stateSize: STATE_SIZES[domain],
    why: [dives && phase === 'conflict' ? RESOLUTION : RULE_CARD],
    reference: [PSEUDOCODE, RULES, STEPS],
  };
};
