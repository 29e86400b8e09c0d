import { lazy } from 'react';
import { learnsClauses } from '../../explain/search/learning.ts';
import type { RunInfo } from '../../worker/session.ts';
import { InputView } from '../editor/InputView.tsx';
import { ClassesView } from '../views/ClassesView.tsx';
import { ConstraintsView } from '../views/ConstraintsView.tsx';
import { DilemmaTreeView } from '../views/dilemma-tree/DilemmaTreeView.tsx';
import { NarrationView } from '../views/NarrationView.tsx';
import { PseudocodeView } from '../views/PseudocodeView.tsx';
import { ResultView } from '../views/ResultView.tsx';
import { RuleCardView, RuleListView } from '../views/RuleViews.tsx';
import { VariablesView } from '../views/VariablesView.tsx';
import type { Tab } from './Pane.tsx';

export interface Slot {
  readonly id: string;
  /** Its share of the column, in percent. */
  readonly size: number;
  readonly tabs: readonly Tab[];
}

export interface Column {
  readonly id: string;
  readonly size: number;
  readonly slots: readonly Slot[];
}

export const NARRATION: Tab = { id: 'narration', title: 'Narration', View: NarrationView, ownsHeading: true };
const INPUT: Tab = { id: 'input', title: 'Input', View: InputView };
const FORMULA: Tab = {
  id: 'formula',
  title: 'Formula tree',
  View: lazy(() => import('../views/formula-tree/FormulaTreeView.tsx')),
};
const PSEUDOCODE: Tab = { id: 'pseudocode', title: 'Pseudocode', View: PseudocodeView };
const ANSWER: Tab = { id: 'answer', title: 'Answer', View: ResultView };

const RULE_CARD: Tab = { id: 'rule', title: 'Rule card', View: RuleCardView };
const VARIABLES: Tab = { id: 'variables', title: 'Variables', View: VariablesView };
const STEPS: Tab = { id: 'steps', title: 'Steps', View: lazy(() => import('../views/StepsView.tsx')) };

/** Graph layout and charts are large, so the views that need them are fetched when they are first shown. */
function searchTab(id: string, title: string, name: keyof typeof import('../views/search/views.ts')): Tab {
  return { id, title, View: lazy(async () => ({ default: (await import('../views/search/views.ts'))[name] })) };
}

const GRAPH = searchTab('graph', 'Implication graph', 'GraphView');
const TREE = searchTab('tree', 'Search tree', 'SearchTreeView');
const SCORES = searchTab('scores', 'Scores', 'ScoresView');
const TRAIL = searchTab('trail', 'Trail', 'TrailView');
const TRAILS = searchTab('trails', 'Earlier trails', 'EarlierTrailsView');
const RESOLUTION = searchTab('resolution', 'Resolution', 'ResolutionView');
const WATCHES = searchTab('watches', 'Clause visits', 'VisitsView');
const SIMPLIFIED = searchTab('simplified', 'Simplified formula', 'SimplifiedView');
function whyTab(id: string, title: string, name: keyof typeof import('../views/why/views.ts')): Tab {
  return { id, title, View: lazy(async () => ({ default: (await import('../views/why/views.ts'))[name] })) };
}

const DERIVATION = whyTab('derivation', 'Derivation graph', 'DerivationView');
const ARGUMENT = whyTab('argument', 'Argument', 'ArgumentView');
const PROOF = whyTab('proof', 'Proof', 'ResolutionProofView');
const TABLE = whyTab('table', 'Truth table', 'TruthTableView');
const CHARTS: Tab = { id: 'charts', title: 'Charts', View: lazy(() => import('../views/search/ChartsView.tsx')) };

/** What kind of step is on show, as far as it decides what explains it. */
export type Phase = 'refuted' | 'end' | 'conflict' | 'visit' | 'other';

type Picks = Record<'picture' | 'state' | 'why' | 'reference', Tab[]>;

function picksFor(info: RunInfo | undefined, phase: Phase): Picks {
  if (info?.family !== 'search') {
    return {
      picture: [{ id: 'dilemmas', title: 'Dilemma tree', View: DilemmaTreeView }],
      state: [{ id: 'classes', title: 'Equivalence classes', View: ClassesView }],
      why: [RULE_CARD],
      reference: [PSEUDOCODE, { id: 'rules', title: 'Rules', View: RuleListView }, STEPS],
    };
  }
  const learns = learnsClauses(info.settings);
  const atConflict = phase === 'conflict' && learns ? RESOLUTION : RULE_CARD;
  return {
    picture: learns ? [GRAPH, TREE, SCORES, CHARTS] : [TREE, GRAPH, SCORES, CHARTS],
    state: learns ? [TRAIL, TRAILS] : [SIMPLIFIED, TRAIL, TRAILS],
    why: [phase === 'visit' ? WATCHES : atConflict],
    reference: [PSEUDOCODE, STEPS],
  };
}

/** Left the problem, in the middle the picture, right what just happened and why. */
export function arrangement(info: RunInfo | undefined, phase: Phase): Column[] {
  const constraints = {
    id: 'constraints',
    title: info?.form === 'clauses' ? 'Clauses' : 'Triplets',
    View: ConstraintsView,
  };
  const { picture, state, why, reference } = picksFor(info, phase);
  const atEnd = phase === 'end' || phase === 'refuted';
  return [
    {
      id: 'problem',
      size: 24,
      slots: [
        { id: 'input', size: 30, tabs: [INPUT] },
        {
          id: 'constraints',
          size: 70,
          tabs: info?.hasFormula ? [constraints, FORMULA, VARIABLES] : [constraints, VARIABLES],
        },
      ],
    },
    {
      id: 'pictures',
      size: 52,
      slots: [
        {
          id: 'picture',
          size: 70,
          tabs: [...picture, DERIVATION, ...(atEnd ? [phase === 'refuted' ? PROOF : TABLE] : [])],
        },
        { id: 'state', size: 30, tabs: state },
      ],
    },
    {
      id: 'explanation',
      size: 24,
      slots: [
        { id: 'narration', size: 30, tabs: [NARRATION] },
        { id: 'why', size: 24, tabs: atEnd ? [ANSWER] : why },
        { id: 'reference', size: 46, tabs: [...reference, ARGUMENT] },
      ],
    },
  ];
}
