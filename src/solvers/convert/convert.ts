/**
 * Goes through a conversion to CNF a step at a time. The encoders have done the work, for this as for every solver, so
 * what is shown is exactly what a solver is given.
 */
import { describeOverflow } from '../../logic/encode/distribute.ts';
import type { Instance } from '../../logic/encode/encode.ts';
import { hasDoubleNegation, wasRewritten } from '../../logic/encode/nnf.ts';
import { TRUE } from '../../logic/literal.ts';
import { Convert } from '../../trace/conversion.ts';
import { noCounts, type Solver, type Task } from '../solver.ts';

export interface ConversionTask extends Task {
  /** How the encoding came about. Without it there is nothing to show. */
  readonly instance?: Instance;
}

const WORK_PER_STEP = 8;

function* stepsOf({ gates, distributed, split }: Instance): Generator<[topic: string, index: number]> {
  if (gates) {
    yield [Convert.root, 0];
    for (let triplet = 0; triplet < gates.encoding.triplets.count; triplet++) yield [Convert.gate, triplet];
  }
  if (distributed) {
    const { formula, nnf, work, overflow } = distributed;
    for (const [index, node] of nnf.entries()) {
      if (hasDoubleNegation(formula, node)) yield [Convert.doubleNegation, index];
      if (!wasRewritten(formula, node)) continue;
      yield [['and', 'or'].includes(formula.kinds[node.core >> 1]) ? Convert.deMorgan : Convert.connective, index];
    }
    for (const [index, { kind }] of work.entries()) yield [Convert[kind], index];
    if (overflow) return;
  }
  for (const [link, clause] of split?.linkOrigins.entries() ?? []) {
    if (clause !== split?.linkOrigins[link - 1]) yield [Convert.split, clause];
  }
}

export function createConverter({ instance, sink }: ConversionTask): Solver {
  const steps = instance && stepsOf(instance);
  const overflow = instance?.distributed?.overflow;
  let hasEnded = false;
  return {
    counts: noCounts(),
    passedOver: [],
    get gaveUp() {
      return hasEnded && overflow ? describeOverflow(overflow) : undefined;
    },
    advance(budget) {
      for (let left = Math.max(budget, 1); left > 0 && !hasEnded; left -= WORK_PER_STEP) {
        const step = steps?.next().value;
        hasEnded = !step;
        if (step) sink?.note(step[0], TRUE, Int32Array.of(step[1]), 1);
        else if (overflow) sink?.finish('UNKNOWN');
        else sink?.note(Convert.done, TRUE);
      }
      return hasEnded ? 'UNKNOWN' : undefined;
    },
    model() {
      throw new Error('A conversion finds no model');
    },
  };
}
