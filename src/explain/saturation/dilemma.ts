import { TRUE } from '../../logic/literal.ts';
import type { Fact } from '../../logic/rules.ts';
import { FIRST_FAILED, Opening, SECOND_FAILED } from '../../trace/events.ts';
import { Kind } from '../../trace/log.ts';
import { assumedAt, type EventOf, factsAt } from '../../trace/read.ts';
import { FactForest } from '../fact-forest.ts';
import type { Notation } from '../notation.ts';
import type { Recording, Scene } from '../scene.ts';
import type { MathText } from '../text.ts';
import { statementCount } from './statements.ts';

export interface BranchSpan {
  readonly assumption: Fact;
  /** The step of the assumption, and the branch's last step so far. */
  readonly from: number;
  readonly to: number;
  readonly finished: boolean;
}

/** A dilemma as far as the scene has come: what lies past the cursor is left out. */
export interface Dilemma {
  readonly id: number;
  /** The second branch's assumption. */
  readonly split: Fact;
  readonly branches: readonly BranchSpan[];
  readonly merge?: { readonly step: number; readonly failed: number; readonly factCount: number };
}

export function dilemmaOf(scene: Scene, id: number): Dilemma {
  const { log, dilemmas } = scene.history;
  const sofar = (step: number): number => (step <= scene.step ? step : 0);
  const [first, second, merged] = [dilemmas.firsts, dilemmas.seconds, dilemmas.merges].map(({ items }) =>
    sofar(items[id]),
  );
  const span = (from: number, next: number): BranchSpan => ({
    assumption: assumedAt(log, from),
    from,
    to: next > 0 ? next - 1 : scene.step,
    finished: next > 0,
  });
  const branches = second > 0 ? [span(first, second), span(second, merged)] : [span(first, 0)];
  const [a, b] = branches[0].assumption;
  const dilemma = { id, split: [a & ~1, b] as const, branches };
  if (merged === 0) return dilemma;
  const { failed } = scene.eventAt(merged) as EventOf<'merge'>;
  return { ...dilemma, merge: { step: merged, failed, factCount: statementCount(scene.recording, merged) } };
}

/** The dilemma that has just merged, or else the innermost open one. */
export function currentDilemma(scene: Scene): Dilemma | undefined {
  const { event, state } = scene;
  if (event.kind === 'merge') return dilemmaOf(scene, event.dilemma);
  if (state.level === 0) return undefined;
  const { opening, dilemma } = scene.eventAt(state.openingOf(state.level)) as EventOf<'assume'>;
  return opening === Opening.decision ? undefined : dilemmaOf(scene, dilemma);
}

/** What a dilemma splits on: a variable, or whether two are equal. */
export const splitText = (notation: Notation, [a, b]: Fact): MathText =>
  b === TRUE ? notation.literal(a & ~1) : [notation.piece(a & ~1), ' ≡ ', notation.piece(b), '?'];

export const branchFailed = (failed: number, branch: number): boolean =>
  (failed & (branch === 0 ? FIRST_FAILED : SECOND_FAILED)) !== 0;

/** Whether a step leaves its level contradictory. */
export function isContradiction(scene: Scene, step: number): boolean {
  const event = scene.eventAt(step);
  if (event.kind === 'merge') return event.failed === FIRST_FAILED + SECOND_FAILED;
  return event.kind === 'conflict' || event.kind === 'clash' || event.kind === 'refute';
}

/** A branch ends with its last fact or its contradiction, or with a clause learned from that. */
export const lastClaimOf = ({ history }: Recording, end: number): number =>
  history.log.kind(end) === Kind.learn ? end - 1 : end;

export const endsInContradiction = (scene: Scene, end: number): boolean =>
  isContradiction(scene, lastClaimOf(scene.recording, end));

function mergedFacts({ history, recording }: Scene, { merge }: Dilemma): Fact[] {
  if (!merge) return [];
  const used = recording.only?.mergedFacts.get(merge.step);
  return factsAt(history.log, merge.step).filter((_, index) => used?.has(index) ?? true);
}

/** For a merge of two open branches: the steps inside each that spell out the facts kept. */
export function supportOfMerge(scene: Scene): Set<number> {
  const dilemma = scene.event.kind === 'merge' && scene.event.failed === 0 ? currentDilemma(scene) : undefined;
  const steps = new Set<number>();
  if (!dilemma?.merge?.factCount) return steps;
  const facts = mergedFacts(scene, dilemma);
  for (const { from, to } of dilemma.branches) {
    const forest = new FactForest(scene.earlier(to));
    for (const [a, b] of facts) for (const { step } of forest.chain(a, b)) if (step > from) steps.add(step);
  }
  return steps;
}
