import { formatCount } from '../explain/text.ts';
import { cnfOf } from '../proof/check-instance.ts';
import { checkProofFile } from '../proof/checker/check.ts';
import { instanceFor } from '../run/run.ts';
import { SetupError } from '../solvers/settings.ts';
import { readBytes, readInput } from './input.ts';
import { methodOf, type SolveOptions } from './options.ts';

const MAX_PROOF_BYTES = 2 ** 31 - 1;

/** CNF is read like any input, so a formula stands for the clauses that `dilemma cnf` prints under the same options. */
export async function check(cnfFile: string, proofFile: string, options: SolveOptions): Promise<void> {
  if (cnfFile === '-' && proofFile === '-') throw new SetupError('only one of CNF and PROOF can be standard input');
  const { problem, warnings } = await readInput(cnfFile);
  const cnf = cnfOf(instanceFor(problem, methodOf(options)));
  const bytes = await readBytes(proofFile, MAX_PROOF_BYTES);
  if (bytes.length > MAX_PROOF_BYTES) throw new SetupError(`${proofFile} is over the limit of 2 GB for a proof`);
  const result = checkProofFile(cnf, bytes);
  for (const warning of warnings) console.log(`c warning: ${warning}`);
  if (result.ok) {
    const [clauses, lemmas] = [
      `${formatCount(result.core.length)} of ${formatCount(cnf.starts.length - 1)}`,
      `${formatCount(result.lemmasUsed)} of ${formatCount(result.lemmas)}`,
    ];
    console.log(`c the refutation uses ${clauses} clauses and ${lemmas} lemmas\ns VERIFIED`);
    return;
  }
  console.log('s NOT VERIFIED');
  throw new SetupError(`${proofFile}: ${result.reason}`);
}
