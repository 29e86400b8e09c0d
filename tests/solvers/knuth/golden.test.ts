import { join } from 'node:path';
import { expect, test } from 'vitest';
import { vanDerWaerden } from '../../../src/logic/generate/puzzles.ts';
import { randomKSat } from '../../../src/logic/generate/random-problems.ts';
import { goldenText } from '../../support/golden.ts';
import { OPENING, solve } from '../../support/runs.ts';
import { FIXTURES } from '../../support/shared.ts';
import { RIVEST } from './classic.ts';

// Under a textbook preset a link shows the same step in every release, so these files may grow but never change.
const CASES = {
  rivest: [RIVEST, {}],
  'rivest, fine, with choices': [RIVEST, { detail: 'fine', choose: '3,-1' }],
  'the opening example': [OPENING, { goal: 'valid' }],
  'waerden(3,3;8), seed 4': [vanDerWaerden(8, 3), { seed: 4 }],
  'random 3-SAT': [randomKSat(18, 3, 2), {}],
};
const LINES_KEPT = 24;

test.each(['knuth-b', 'knuth-d', 'walksat'])('the textbook traces of %s are as first released', async (algorithm) => {
  const traces = [];
  for (const [title, [input, method]] of Object.entries(CASES)) {
    traces.push(goldenText(`${title}\n`, await solve(input, { algorithm, ...method }), LINES_KEPT));
  }
  await expect(`${traces.join('\n\n')}\n`).toMatchFileSnapshot(join(FIXTURES, 'golden-classic', `${algorithm}.txt`));
});
