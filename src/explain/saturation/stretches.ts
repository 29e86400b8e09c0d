import { lastAtMost } from '../../logic/search-sorted.ts';
import { BOTH_FAILED, Opening } from '../../trace/events.ts';
import { Kind } from '../../trace/log.ts';
import { openingAt } from '../../trace/read.ts';
import { OPENING_BITS } from '../../trace/recorder.ts';
import type { Scene } from '../scene.ts';
import { statementCount } from './statements.ts';

/** What follows one another on one level. Neighbouring dilemmas that found nothing make one stretch. */
export type Stretch =
  | { readonly kind: 'facts' | 'dive'; readonly from: number; readonly to: number }
  | {
      readonly kind: 'dilemmas';
      readonly firstId: number;
      count: number;
      readonly factCount: number;
      readonly fruitless: boolean;
    }
  /** It is open, or has merged at this very step. */
  | { readonly kind: 'current'; readonly id: number };

export const dilemmaAt = ({ history }: Scene, step: number): number => history.log.operand(step) >> OPENING_BITS;

/** The steps from `from` to `to`, all of which lie in one round or one branch. */
export function stretchesOf(scene: Scene, from: number, to: number): Stretch[] {
  const { history, step, event, recording } = scene;
  const { log, dilemmas } = history;
  const last = log.kind(to) === Kind.finish ? to - 1 : to;
  const stretches: Stretch[] = [];
  const firsts = dilemmas.firsts.view();
  for (let at = from; at <= last; ) {
    if (log.kind(at) !== Kind.assume || openingAt(log, at) !== Opening.firstBranch) {
      const next = lastAtMost(firsts, at) + 1;
      const end = next < dilemmas.firsts.length ? Math.min(last, dilemmas.firsts.items[next] - 1) : last;
      const dive = recording.settings.search === 'alternating' ? diveStart(scene, at, end) : end + 1;
      if (at < dive) stretches.push({ kind: 'facts', from: at, to: dive - 1 });
      if (dive <= end) stretches.push({ kind: 'dive', from: dive, to: end });
      at = end + 1;
      continue;
    }
    const id = dilemmaAt(scene, at);
    const merged = dilemmas.merges.items[id];
    const justMerged = merged === step || (event.kind === 'finish' && merged === step - 1);
    if (merged === 0 || merged > step || justMerged) return [...stretches, { kind: 'current', id }];
    at = merged + 1;
    if (recording.only && !recording.only.mergedFacts.has(merged)) continue;
    const factCount = statementCount(recording, merged);
    const fruitless = factCount === 0 && (log.subject(merged) & BOTH_FAILED) === 0;
    const count = fruitless && !recording.only ? fruitlessFrom(scene, id, last) : 1;
    at = dilemmas.merges.items[id + count - 1] + 1;
    const previous = stretches.at(-1);
    if (fruitless && previous?.kind === 'dilemmas' && previous.fruitless) previous.count += count;
    else stretches.push({ kind: 'dilemmas', firstId: id, count, fruitless, factCount });
  }
  return stretches;
}

/** How many fruitless dilemmas, from this one on and before `last`, can be passed at once. A round may hold millions. */
function fruitlessFrom({ history: { dilemmas, freshSplitSteps } }: Scene, id: number, last: number): number {
  const fresh = freshSplitSteps.view();
  const nextFresh = fresh[lastAtMost(fresh, dilemmas.firsts.items[id]) + 1] ?? Number.POSITIVE_INFINITY;
  return Math.max(lastAtMost(dilemmas.firsts.view(), Math.min(nextFresh - 1, last)) - id, 1);
}

function diveStart({ history: { log } }: Scene, from: number, to: number): number {
  let at = from;
  while (at <= to && (log.kind(at) === Kind.derive || log.kind(at) === Kind.conflict)) at++;
  return at;
}
