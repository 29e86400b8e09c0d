import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { settingsOf, solve } from '../../support/runs.ts';
import { CORPUS, FIXTURES, hasCorpus, readTable } from '../../support/shared.ts';

describe('the least depth that refutes', () => {
  for (const { input, goal, settings, depth } of readTable(join(FIXTURES, 'saturation-depths.tsv'))) {
    const isFile = input.startsWith('corpus/');
    test.skipIf(isFile && !hasCorpus)(`${input} with ${settings} is ${depth}`, async () => {
      const text = isFile ? readFileSync(join(CORPUS, '..', input), 'utf8') : input;
      const bound = /^above (\d+)$/.exec(depth)?.[1];
      const method = { goal, settings: { ...settingsOf(settings), 'max-depth': bound ?? 'none' } };
      const run = await solve(text, method, { record: false });
      expect([run.verdict, run.solver.depth]).toEqual(bound ? ['UNKNOWN', Number(bound)] : ['UNSAT', Number(depth)]);
    });
  }
});
