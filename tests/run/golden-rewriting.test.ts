import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pigeons } from '../support/generated.ts';
import { eventsOf, settingsOf, solve } from '../support/runs.ts';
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
    const events = eventsOf(await solve(input, { algorithm, settings: settingsOf(settings) }));
    const lines = events.map((event) => Object.values(event).map(String).join(' ').trim());
    const digest = createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 16);
    traces.push(
      [`${algorithm} ${settings}: ${lines.length - 1} steps, digest ${digest}`, ...lines.slice(0, LINES_KEPT)].join(
        '\n',
      ),
    );
  }
  await expect(`${traces.join('\n\n')}\n`).toMatchFileSnapshot(join(FIXTURES, 'golden', 'rewriting.txt'));
});
