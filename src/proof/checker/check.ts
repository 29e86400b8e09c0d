/** The checker's door. A result is `ok` only if the clauses are unsatisfiable; a bad proof gives a reason, never a throw. */
import { verifyDrat } from './drat.ts';
import { LratCheck } from './lrat.ts';
import { type CheckResult, type Cnf, type Proof, Rejection } from './proof.ts';
import { readDrat, scannerFor } from './scanner.ts';

export { dratText, lratText, trimmedDrat } from './output.ts';
export type { CheckResult, Cnf, Proof, Refutation } from './proof.ts';

/** `checkDrat` for a caller that must stay responsive. Between slices it yields its progress, from 0 to 1. */
export function* checkDratInSlices(cnf: Cnf, proof: Proof): Generator<number, CheckResult> {
  try {
    return yield* verifyDrat(cnf, proof);
  } catch (thrown) {
    return failure(thrown);
  }
}

export function checkDrat(cnf: Cnf, proof: Proof): CheckResult {
  const slices = checkDratInSlices(cnf, proof);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}

/** Checks LRAT, text or binary. */
export function checkLrat(cnf: Cnf, bytes: Uint8Array): CheckResult {
  try {
    return new LratCheck(cnf, scannerFor(bytes)).run();
  } catch (thrown) {
    return failure(thrown);
  }
}

/** Checks DRAT or LRAT, text or binary, whichever the bytes are. */
export function checkProofFile(cnf: Cnf, bytes: Uint8Array): CheckResult {
  try {
    return isLrat(cnf, bytes) ? checkLrat(cnf, bytes) : checkDrat(cnf, readDrat(scannerFor(bytes)));
  } catch (thrown) {
    return failure(thrown);
  }
}

function isLrat(cnf: Cnf, bytes: Uint8Array): boolean {
  try {
    return scannerFor(bytes).looksHinted(cnf.starts.length - 1);
  } catch {
    // What fails as LRAT so early is read as DRAT, which names any fault that it has.
    return false;
  }
}

function failure(thrown: unknown): CheckResult {
  if (thrown instanceof Rejection) return { ok: false, reason: thrown.message };
  if (thrown instanceof RangeError) {
    return { ok: false, reason: `the proof is too large to check in the memory at hand (${thrown.message})` };
  }
  throw thrown;
}
