import { type ReactNode, useEffect } from 'react';
import { useStore } from '../../state/store.ts';
import { BlackboardView } from './BlackboardView.tsx';
import { followStage } from './follow-stage.ts';
import { useView } from './tabs.ts';

const FEW_CLAUSES = 10;
const FEW_COLUMNS = 2;

export function RewritingView(): ReactNode {
  const board = useView('rewriting');
  const isSmall = useStore(({ info }) => (info?.constraints ?? 0) <= FEW_CLAUSES);
  if (!board) return null;
  if (!board.table && board.shelves.length === 0) return <p className="placeholder">No clause is left.</p>;
  return <BlackboardView board={board} isRoomy={isSmall && (board.table?.columns?.length ?? 0) <= FEW_COLUMNS} />;
}

export function PreprocessingView(): ReactNode {
  useEffect(followStage, []);
  return <RewritingView />;
}
