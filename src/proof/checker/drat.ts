/**
 * Backward checking. The forward pass takes every lemma on trust, up to the first conflict that needs no assumption.
 * The backward pass undoes the steps one by one, and checks each lemma that something later was seen to depend on,
 * against exactly the clauses that were live before it.
 */
import { Justification } from './justification.ts';
import { type Cnf, describeLemma, type Proof, type Refutation, Rejection, sizeIn } from './proof.ts';
import { Propagation } from './propagation.ts';
import { type Clause, ClauseStore, CORE, ID, NO_CLAUSE } from './store.ts';
import { timelineOf } from './timeline.ts';

const WORK_PER_SLICE = 500_000;
/** What a step costs besides propagation, in watches. */
const STEP_WORK = 50;

/** Yields the share of the backward pass that is done, from 0 to 1. Throws a Rejection. */
export function* verifyDrat(cnf: Cnf, proof: Proof): Generator<number, Refutation> {
  const store = new ClauseStore(cnf);
  const { steps, pivots, lemmas, emptyAt } = yield* timelineOf(store, proof);
  const propagation = new Propagation(store);
  const sliceIsSpent = (): boolean => {
    propagation.work += STEP_WORK;
    if (propagation.work < WORK_PER_SLICE) return false;
    propagation.work = 0;
    return true;
  };

  let conflict: Clause = NO_CLAUSE;
  for (let id = 1; id <= store.inputCount && conflict === NO_CLAUSE; id++) {
    conflict = propagation.introduce(store.clauses.data[id]);
    if (sliceIsSpent()) yield 0;
  }
  const fixedBefore = new Int32Array(steps.length);
  let taken = 0;
  for (; conflict === NO_CLAUSE; taken++) {
    if (taken === emptyAt) throw doesNotFollow(proof, taken);
    if (taken === steps.length) throw new Rejection('the proof ends without a refutation');
    fixedBefore[taken] = propagation.length;
    const step = steps[taken];
    if (step > 0) conflict = propagation.introduce(step);
    // The reason for a fixed literal stays, as if the proof had never deleted it, so the trail only grows.
    else if (step === NO_CLAUSE || propagation.isReason(-step)) steps[taken] = NO_CLAUSE;
    else propagation.detach(-step);
    if (sliceIsSpent()) yield 0;
  }

  const justification = new Justification(store, propagation, conflict);
  let lemmasUsed = emptyAt < 0 ? 0 : 1;
  for (let index = taken - 1; index >= 0; index--) {
    const step = steps[index];
    if (step < 0) propagation.attach(-step);
    else if (step > 0) {
      justification.release(fixedBefore[index]);
      propagation.detach(step);
      if (store.has(step, CORE)) {
        if (!justification.justify(step, pivots[store.memory[step + ID]])) throw doesNotFollow(proof, index);
        lemmasUsed++;
      }
    }
    if (sliceIsSpent()) yield 1 - index / taken;
  }
  justification.release(0);
  const { builder, ratLemmas } = justification;
  return { ok: true, lemmas, lemmasUsed, ratLemmas, cnf, ...builder.reversed(store.inputCount) };
}

function doesNotFollow({ words, places }: Proof, step: number): Rejection {
  let at = 0;
  for (let before = 0; before < step; before++) at += 1 + sizeIn(words[at]);
  const literals = words.subarray(at + 1, at + 1 + sizeIn(words[at]));
  const place = places ? `${places.unit} ${places.ofStep[step]}` : `line ${step + 1}`;
  const orRat = literals.length > 0 ? `, and is not RAT on ${literals[0]}` : '';
  return new Rejection(`${place}: ${describeLemma(literals)} does not follow by unit propagation${orRat}`);
}
