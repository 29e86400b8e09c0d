import type { Instance } from '../logic/encode/encode.ts';
import { cnfOf } from '../proof/check-instance.ts';
import { checkDrat, dratText, lratText, type Proof, type Refutation } from '../proof/checker/check.ts';
import { CheckFailure } from '../proof/model-check.ts';
import type { ProofWriter } from '../proof/writer.ts';
import { SetupError } from '../solvers/settings.ts';

export const PROOF_TOO_LARGE = 'the proof outgrew its limit of 256 MB';
export const PROOF_HAS_GAP = 'the search used a conditional autarky, for which DRAT has no step';

/** A proof that our checker has accepted. */
export interface Certificate {
  readonly proof: Proof;
  readonly refutation: Refutation;
}

/**
 * For a run that answered UNSAT. Undefined if its proof was too large to keep. Throws a CheckFailure if it is wrong,
 * and a SetupError if the run's settings left it without one.
 */
export function certify(instance: Instance, writer: ProofWriter): Certificate | undefined {
  if (writer.hasGap)
    throw new SetupError(`there is no proof, because ${PROOF_HAS_GAP}; set autarkies=whole, or cross-check with cdcl`);
  if (writer.overflowed) return undefined;
  const proof = writer.proof();
  const result = checkDrat(cnfOf(instance), proof);
  if (result.ok) return { proof, refutation: result };
  throw new CheckFailure(`the solver’s proof does not hold: ${result.reason}`);
}

/** DRAT as the solver wrote it, or LRAT as the checker trimmed it. */
export const proofText = ({ proof, refutation }: Certificate, format: 'drat' | 'lrat'): Iterable<string> =>
  format === 'drat' ? dratText(proof) : lratText(refutation);
