import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeBytes } from '../../src/logic/read/decode.ts';
import { checkDrat, checkLrat, lratText } from '../../src/proof/checker/check.ts';
import { cdcl } from '../../src/solvers/cdcl/descriptor.ts';
import { CORPUS, hasCorpus, readTable } from '../support/shared.ts';
import { bytesOf, joined, prove } from './proving.ts';

test.skipIf(!hasCorpus)('the UNSAT files of medium.txt have proofs that check, as DRAT and as LRAT', async () => {
  const medium = readFileSync(join(CORPUS, 'medium.txt'), 'utf8').split('\n');
  const rows = readTable(join(CORPUS, 'answers.tsv')).filter(
    (row) => row.answer === 'UNSAT' && medium.includes(row.file),
  );
  expect(rows.length).toBeGreaterThan(0);
  for (const { file } of rows) {
    const { cnf, proof } = prove(await decodeBytes(readFileSync(join(CORPUS, file))), cdcl, { preset: 'fast' });
    const result = checkDrat(cnf, proof);
    expect(result.reason, file).toBeUndefined();
    expect(checkLrat(cnf, bytesOf(joined(lratText(result)))).core, file).toEqual(result.core);
  }
});
