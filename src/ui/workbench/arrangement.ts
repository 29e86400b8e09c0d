import { lazy } from 'react';
import type { RunInfo } from '../../worker/session.ts';
import { InputView } from '../editor/InputView.tsx';
import { lastStepOf, type Store } from '../state/store.ts';
import { ConstraintsView } from '../views/ConstraintsView.tsx';
import { NarrationView } from '../views/NarrationView.tsx';
import { ResultView } from '../views/ResultView.tsx';
import { VariablesView } from '../views/VariablesView.tsx';
import type { Tab } from './Pane.tsx';
import { FORMULA, lazyTabs, type Phase, type Picker } from './picks.ts';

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
const ANSWER: Tab = { id: 'answer', title: 'Answer', View: ResultView };
const VARIABLES: Tab = { id: 'variables', title: 'Variables', View: VariablesView };
const STRUCTURE: Tab = {
  id: 'structure',
  title: 'Structure',
  View: lazy(() => import('../views/structure/StructureView.tsx')),
};

const whyTab = lazyTabs(() => import('../views/why/views.ts'));
const DERIVATION = whyTab('derivation', 'Derivation graph', 'DerivationView');
const ARGUMENT = whyTab('argument', 'Argument', 'ArgumentView');
const PROOF = whyTab('proof', 'Proof', 'ResolutionProofView');
const TABLE = whyTab('table', 'Truth table', 'TruthTableView');

const PICKERS = import.meta.glob<Picker>('../views/*/picks.ts', { eager: true, import: 'picks' });

export function phaseOf(store: Store): Phase {
  const { status, frame } = store;
  if (status?.phase === 'finished' && frame?.step === lastStepOf(store))
    return status.verdict === 'UNSAT' ? 'refuted' : 'end';
  if (frame?.moment === 'visit') return 'visit';
  return frame?.tally.conflictStep && frame.level > 0 ? 'conflict' : 'other';
}

/** Left the problem, in the middle the picture, right what just happened and why. */
export function arrangement(info: RunInfo | undefined, phase: Phase): Column[] {
  const constraints = {
    id: 'constraints',
    title: info?.form === 'clauses' ? 'Clauses' : 'Triplets',
    View: ConstraintsView,
  };
  const picker = PICKERS[`../views/${info?.pictures ?? 'saturation'}/picks.ts`];
  const { picture, state, why, reference, stateSize = 30, withoutWhy } = picker(info?.settings ?? {}, phase, info);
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
          size: 100 - stateSize,
          tabs: [
            ...picture,
            ...(withoutWhy ? [] : [DERIVATION]),
            ...(atEnd ? [phase === 'refuted' ? PROOF : TABLE] : []),
            STRUCTURE,
          ],
        },
        { id: 'state', size: stateSize, tabs: state },
      ],
    },
    {
      id: 'explanation',
      size: 24,
      slots: [
        { id: 'narration', size: 30, tabs: [NARRATION] },
        { id: 'why', size: 24, tabs: atEnd ? [ANSWER] : why },
        { id: 'reference', size: 46, tabs: withoutWhy ? reference : [...reference, ARGUMENT] },
      ],
    },
  ];
}
