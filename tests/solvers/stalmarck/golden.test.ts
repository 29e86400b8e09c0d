import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROBLEMS, VARIANTS } from '../../support/dilemmas.ts';
import { goldenText } from '../../support/golden.ts';
import { solve } from '../../support/runs.ts';
import { FIXTURES } from '../../support/shared.ts';

// A link shows the same step in every release, so the file may grow but never change. Tuned searches are not held to that.
test('the traces of each domain are those of its first release', async () => {
  const traces = [];
  for (const { name, settings } of VARIANTS.filter((each) => !/fast|nonuniform/.test(each.name))) {
    for (const problem of [7, 15, 19]) {
      const { text, goal } = PROBLEMS[problem];
      traces.push(goldenText(`${name}, problem ${problem}: `, await solve(text, { goal, settings }), 0));
    }
  }
  await expect(`${traces.join('\n')}\n`).toMatchFileSnapshot(join(FIXTURES, 'golden', 'domains.txt'));
});
