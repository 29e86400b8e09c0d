import { positive, type Variable, variableOf } from '../../logic/literal.ts';
import { Rewrite } from '../../trace/rewriting.ts';
import { type NextChoice, offersAt } from '../offers.ts';
import { type Ledger, ledgerOf } from '../rewriting/ledger.ts';
import type { Scene } from '../scene.ts';

/** The variables that the resolution rule could take next. Null where it is not used again. */
export function nextElimination(scene: Scene, filter: string): NextChoice | null {
  const { history, recording } = scene;
  const number = history.notesUpTo(Rewrite.pick, scene.step).length + 1;
  const step = history.notesUpTo(Rewrite.pick, history.lastStep)[number - 1];
  if (step === undefined) return null;
  const ledger = ledgerOf(recording) as Ledger;
  const occurring = new Set<Variable>();
  for (let clause = ledger.numberedAt(step) - 1; clause >= 0; clause--) {
    if (ledger.removalOf(clause, step)) continue;
    for (const literal of scene.literalsOf(clause)) occurring.add(variableOf(literal));
  }
  return offersAt(recording, { number, step }, filter, (each) => (occurring.has(each) ? [positive(each)] : []));
}
