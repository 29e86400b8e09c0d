import type { Literal } from '../../logic/literal.ts';
import type { Fact } from '../../logic/rules.ts';
import { FIRST_FAILED, SECOND_FAILED } from '../../trace/events.ts';
import { type EventOf, factsAt } from '../../trace/read.ts';
import { FactForest } from '../fact-forest.ts';
import type { Scene } from '../scene.ts';

export interface BranchSpan {
  readonly assumption: Literal;
  /** The step of the assumption, and the branch's last step so far. */
  readonly from: number;
  readonly to: number;
  readonly finished: boolean;
}

/** A dilemma as far as the scene has come: what lies past the cursor is left out. */
export interface Dilemma {
  readonly id: number;
  /** The split variable, as a positive literal. */
  readonly split: Literal;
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
    assumption: log.subject(from),
    from,
    to: next > 0 ? next - 1 : scene.step,
    finished: next > 0,
  });
  const branches = second > 0 ? [span(first, second), span(second, merged)] : [span(first, 0)];
  const dilemma = { id, split: log.subject(first) & ~1, branches };
  if (merged === 0) return dilemma;
  const { failed, facts } = scene.eventAt(merged) as EventOf<'merge'>;
  return { ...dilemma, merge: { step: merged, failed, factCount: facts.length / 2 } };
}

/** The dilemma that has just merged, or else the innermost open one. */
export function currentDilemma(scene: Scene): Dilemma | undefined {
  const { event, state } = scene;
  if (event.kind === 'merge') return dilemmaOf(scene, event.dilemma);
  if (state.level === 0) return undefined;
  return dilemmaOf(scene, (scene.eventAt(state.openingOf(state.level)) as EventOf<'assume'>).dilemma);
}

export const branchFailed = (failed: number, branch: number): boolean =>
  (failed & (branch === 0 ? FIRST_FAILED : SECOND_FAILED)) !== 0;

/** Whether a step leaves its level contradictory. */
export function isContradiction(scene: Scene, step: number): boolean {
  const event = scene.eventAt(step);
  if (event.kind === 'merge') return event.failed === FIRST_FAILED + SECOND_FAILED;
  return event.kind === 'conflict' || event.kind === 'clash';
}

export function mergedFacts({ history, recording }: Scene, { merge }: Dilemma): Fact[] {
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
