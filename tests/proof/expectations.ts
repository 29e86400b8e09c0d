import { expect } from 'vitest';
import { checkDrat, checkProofFile, dratText, lratText, trimmedDrat } from '../../src/proof/checker/check.ts';
import { clausesIn, isSatisfiable, naiveDrat, naiveLrat, stepsIn } from './naive.ts';
import { bytesOf, joined } from './proving.ts';

/** The result is a refutation, and all that comes out of it stands up to our checker and to the naive ones. */
export function expectSoundOutput(result) {
  expect(result.reason).toBeUndefined();
  const { cnf, core } = result;
  const clauses = clausesIn(cnf);
  expect(isSatisfiable(Array.from(core, (index) => clauses[index]))).toBe(false);
  expect(core).toEqual(Int32Array.from(new Set(core)).sort());
  expect(result.lemmasUsed).toBeLessThanOrEqual(result.lemmas);

  const lrat = joined(lratText(result));
  expect(naiveLrat(clauses, lrat), lrat).toBe(true);
  const again = checkProofFile(cnf, bytesOf(lrat));
  expect(again.reason).toBeUndefined();
  expect(again.core).toEqual(core);
  expect(naiveLrat(clauses, joined(lratText(again)))).toBe(true);

  const trimmed = trimmedDrat(result);
  expect(naiveDrat(clauses, stepsIn(joined(dratText(trimmed))))).toBe(true);
  expect(checkDrat(cnf, trimmed).reason).toBeUndefined();
}
