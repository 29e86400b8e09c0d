import { expect, test } from 'vitest';
import { RIVEST } from '../../src/course/lessons/problems.ts';
import { pauseBetween } from '../../src/run/pauses.ts';
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { momentOf } from '../../src/trace/moment.ts';
import { eventsOf, OPENING, solve } from '../support/runs.ts';

const KINDS = { merge: 'merge', learn: 'clause', decide: 'decision', 'first-branch': 'decision' };

async function walk(input, method) {
  const moments = eventsOf(await solve(input, method)).map(momentOf);
  return moments.map((moment, step) => ({
    moment,
    pause: step > 0 ? pauseBetween(moments[step - 1], moment) : undefined,
  }));
}

test.each(ALGORITHMS.map(({ id }) => id))(
  '%s asks once before each merge, learned clause and decision',
  async (algorithm) => {
    const steps = await walk(algorithm === 'convert' ? OPENING : RIVEST, { algorithm });
    let open: string | undefined;
    for (const { moment, pause } of steps) {
      if (pause && ['resolve', 'best candidate', 'learn', 'decide'].includes(moment)) expect(open).toBeUndefined();
      open = pause?.kind ?? open;
      if (moment in KINDS) expect(open).toBe(KINDS[moment]);
      if (!['resolve', 'minimize', 'best candidate'].includes(moment)) open = undefined;
    }
    // Algorithm L refutes these clauses by looking ahead alone.
    const asked =
      algorithm === 'knuth-l' ? await walk('(a b c)(-a -b -c)(a -b c)(-a b -c)(a b -c)', { algorithm }) : steps;
    expect(asked.some(({ pause }) => pause)).toBe(true);
  },
);

test('a learned clause is asked for before the analysis spells it out', async () => {
  const steps = await walk(RIVEST, { algorithm: 'cdcl' });
  const asked = steps.flatMap(({ pause }, step) => (pause?.kind === 'clause' ? steps[step - 1].moment : []));
  expect(asked).toEqual(['conflict', 'conflict', 'conflict']);
});
