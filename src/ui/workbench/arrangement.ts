import type { RunInfo } from '../../worker/session.ts';
import { InputView } from '../editor/InputView.tsx';
import { ClassesView } from '../views/ClassesView.tsx';
import { ConstraintsView } from '../views/ConstraintsView.tsx';
import { DilemmaTreeView } from '../views/dilemma-tree/DilemmaTreeView.tsx';
import { FormulaTreeView } from '../views/formula-tree/FormulaTreeView.tsx';
import { NarrationView } from '../views/NarrationView.tsx';
import { PseudocodeView } from '../views/PseudocodeView.tsx';
import { ResultView } from '../views/ResultView.tsx';
import { RuleCardView, RuleListView } from '../views/RuleViews.tsx';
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
const FORMULA: Tab = { id: 'formula', title: 'Formula tree', View: FormulaTreeView };
const PSEUDOCODE: Tab = { id: 'pseudocode', title: 'Pseudocode', View: PseudocodeView };
const ANSWER: Tab = { id: 'answer', title: 'Answer', View: ResultView };

/** Left the problem, in the middle the picture, right what just happened and why. */
export function arrangement(info: RunInfo | undefined, atEnd: boolean): Column[] {
  const constraints = {
    id: 'constraints',
    title: info?.form === 'clauses' ? 'Clauses' : 'Triplets',
    View: ConstraintsView,
  };
  const picture = [{ id: 'dilemmas', title: 'Dilemma tree', View: DilemmaTreeView }];
  const state = [{ id: 'classes', title: 'Equivalence classes', View: ClassesView }];
  const why = [{ id: 'rule', title: 'Rule card', View: RuleCardView }];
  const reference = [PSEUDOCODE, { id: 'rules', title: 'Rules', View: RuleListView }];
  return [
    {
      id: 'problem',
      size: 24,
      slots: [
        { id: 'input', size: 30, tabs: [INPUT] },
        { id: 'constraints', size: 70, tabs: info?.hasFormula ? [constraints, FORMULA] : [constraints] },
      ],
    },
    {
      id: 'pictures',
      size: 52,
      slots: [
        { id: 'picture', size: 70, tabs: picture },
        { id: 'state', size: 30, tabs: state },
      ],
    },
    {
      id: 'explanation',
      size: 24,
      slots: [
        { id: 'narration', size: 28, tabs: [NARRATION] },
        { id: 'why', size: 22, tabs: atEnd ? [ANSWER] : why },
        { id: 'reference', size: 50, tabs: reference },
      ],
    },
  ];
}
