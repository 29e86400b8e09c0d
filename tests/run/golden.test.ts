import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseLink } from '../../src/run/link.ts';
import { eventsOf, solve } from '../support/runs.ts';
import { FIXTURES } from '../support/shared.ts';

// Under a textbook preset a link shows the same step in every release, so these files may grow but never change.
const GOLDEN = join(FIXTURES, 'golden');
const LINES_KEPT = 40;

const lineOf = (event) => Object.values(event).map(String).join(' ');

test.each(['stalmarck', 'dpll', 'cdcl'])(
  'the textbook traces of %s are those of the first release',
  async (algorithm) => {
    const links = readFileSync(join(GOLDEN, 'links.txt'), 'utf8').trim().split('\n');
    const traces = [];
    for (const link of links.filter((each) => each.includes(`algorithm=${algorithm}`))) {
      const { input, step: _step, ...method } = await parseLink(link);
      const lines = eventsOf(await solve(input, method)).map(lineOf);
      const digest = createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 16);
      traces.push(
        [`${link.slice(0, 150)}`, `${lines.length - 1} steps, digest ${digest}`, ...lines.slice(0, LINES_KEPT)].join(
          '\n',
        ),
      );
    }
    await expect(`${traces.join('\n\n')}\n`).toMatchFileSnapshot(join(GOLDEN, `${algorithm}.txt`));
  },
);
