import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pigeons } from '../support/generated.ts';
import { goldenText } from '../support/golden.ts';
import { settingsOf, solve } from '../support/runs.ts';
import { FIXTURES } from '../support/shared.ts';

// A link shows the same step in every release, so the file may grow but never change.
const FORMULA = '!!(a xor b) & ite(c, !(a | d), b -> d) | !(e <-> a & 1)';
const RUNS = [
  ['convert', 'encoding=tseitin', FORMULA],
  ['convert', 'encoding=plaisted-greenbaum', FORMULA],
  ['convert', 'encoding=distribute longest-clause=3', FORMULA],
  ['dp', 'preset=textbook', '(A B -C)(A -B C)(-A -D)(-A E)(B C D -E)'],
  ['dp', 'preset=textbook', FORMULA],
  ['dp', 'preset=resolution', pigeons(3)],
  ['dpll', 'preprocess=true', FORMULA],
  ['cdcl', 'preprocess=true', pigeons(4)],
];
const LINES_KEPT = 20;

test('the traces of conversion, DP and preprocessing are those of their first release', async () => {
  const traces = [];
  for (const [algorithm, settings, input] of RUNS) {
    const run = await solve(input, { algorithm, settings: settingsOf(settings) });
    traces.push(goldenText(`${algorithm} ${settings}: `, run, LINES_KEPT));
  }
  await expect(`${traces.join('\n\n')}\n`).toMatchFileSnapshot(join(FIXTURES, 'golden', 'rewriting.txt'));
});
