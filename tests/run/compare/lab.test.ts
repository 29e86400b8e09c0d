import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { fieldsOf, MOST_CHARACTERS_LINKED, readExperiment } from '../../../src/run/compare/address.ts';
import { textOf, workOf } from '../../../src/run/compare/experiment.ts';
import { race, runLab } from '../../../src/run/compare/lab.ts';
import { partingOf } from '../../../src/run/compare/parting.ts';
import { problemIn } from '../../../src/run/compare/reader.ts';
import { csvRows, disagreements, pointsOf, quantile } from '../../../src/run/compare/results.ts';
import { csvText } from '../../../src/run/csv.ts';
import { formatLink, parseLink, parseRoute } from '../../../src/run/link.ts';
import { Run } from '../../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../../src/run/setup.ts';
import { ALGORITHMS } from '../../../src/solvers/registry.ts';
import { SetupError } from '../../../src/solvers/settings.ts';
import { Trials } from '../../../src/worker/trials.ts';
import { crewOf, planFor, resultsFor } from '../../support/crew.ts';
import { FIXTURES } from '../../support/shared.ts';

const SMALL = { p1: 'pigeonhole size=2..4', c1: 'dpll', c2: 'cdcl' };
const fixture = (name) => readFileSync(join(FIXTURES, 'compare', name), 'utf8').trim();
const endings = (results) => results.map(({ ending }) => ending);

/** Workers that are real, but for what `instead` returns. */
const faulty = (instead) => () => ({
  run: (...job) => instead(...job) ?? new Trials().run(...job),
});

describe('the link', () => {
  test('of version 1 keeps its meaning, and is written the same', () => {
    const { mode, chart, by, ...fields } = parseRoute(fixture('link-v1.txt')).params;
    const { experiment, missing } = readExperiment(fields);
    expect([mode, chart, by, missing]).toEqual(['lab', 'box', 'work', []]);
    expect(experiment).toEqual(JSON.parse(fixture('link-v1.json')));
    expect(readExperiment(fieldsOf(experiment)).experiment).toEqual(experiment);
  });

  test('only names a large file, and takes it from those at hand', () => {
    const large = { name: 'big.cnf', text: 'c'.repeat(MOST_CHARACTERS_LINKED + 1), goal: 'sat' };
    const small = { name: 'small', text: 'a | !a', goal: 'valid' };
    const fields = fieldsOf({ ...readExperiment(SMALL).experiment, files: [large, small] });
    expect(readExperiment(fields)).toMatchObject({ missing: ['big.cnf'], experiment: { files: [small] } });
    expect(readExperiment(fields, () => large.text).experiment.files).toEqual([large, small]);
  });

  test.each([
    [{ p1: 'pigeons' }, 'no generator "pigeons"'],
    [{ p1: 'pigeonhole size=3..99' }, 'from 3 to 20'],
    [{ p1: 'pigeonhole size=5..3' }, 'from 5 to 20'],
    [{ p1: 'pigeonhole size=3..5/0' }, 'the step of'],
    [{ p1: 'pigeonhole seed=2' }, 'has no "seed"'],
    [{ p1: 'parity seed=0..2000000000' }, 'more than 20000 values'],
    [{ p1: 'parity size=3..64 seed=1..200' }, '24800 runs'],
    [{ c1: 'cdcl luby' }, 'key=value'],
    [{ c1: 'dpll restarts=glucose' }, 'makes no sense'],
    [{ c1: 'convert' }, 'solves nothing'],
    [{ seconds: 'Infinity' }, 'time limit'],
    [{ work: '-1' }, 'work limit'],
    [{ f1: 'a', z1: '!' }, 'cut short'],
  ])('with %o is refused', (change, message) => {
    expect(() => planFor({ ...SMALL, ...change })).toThrow(SetupError);
    expect(() => planFor({ ...SMALL, ...change })).toThrow(message);
  });
});

describe('a cell', () => {
  test.each(ALGORITHMS.filter(({ onlyConverts }) => !onlyConverts))(
    'of $id replays with its counts',
    async ({ id }) => {
      const plan = planFor({ p1: 'random-ksat size=12 seed=3', p2: 'parity size=3', c1: id, repeats: '2' });
      for (const { subject, method, outcome } of await resultsFor(plan)) {
        const { input, step, ...linked } = await parseLink(
          await formatLink({ ...method, input: textOf(subject.recipe) }, 0),
        );
        const run = await Run.start(problemIn(input), linked, { record: true });
        expect([run.advance(), run.solver.counts]).toEqual([outcome.verdict, outcome.counts]);
      }
    },
  );

  test('is out of work exactly if its whole run takes more', async () => {
    const under = async (work) =>
      (await resultsFor(planFor({ p1: 'pigeonhole size=6', c1: 'cdcl', work: `${work}` })))[0];
    const work = workOf((await under(1e9)).outcome.counts);
    expect(endings([await under(work), await under(work - 1)])).toEqual(['UNSAT', 'out of work']);
    expect((await under(30_000)).outcome.counts).toEqual((await under(30_000)).outcome.counts);
    expect(workOf((await under(30_000)).outcome.counts)).toBeLessThan(work);
  });

  test('with no answer counts as longer than any with one', async () => {
    const results = await resultsFor(planFor({ p1: 'pigeonhole size=2,14,15', c1: 'cdcl', seconds: '0.02' }));
    expect(endings(results)).toEqual(['UNSAT', 'out of time', 'out of time']);
    const points = pointsOf(results, 'conflicts');
    expect([quantile(points, 0), quantile(points, 0.5)]).toEqual([results[0].outcome.counts.conflicts, Infinity]);
  });
});

describe('the pool', () => {
  test('loses only the cell that hangs, and the one that throws', async () => {
    await resultsFor(planFor(SMALL));
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const api = faulty(({ size }, { algorithm }) => {
      if (size === 3 && algorithm === 'cdcl') return Promise.reject(new Error('out of memory'));
      return size === 2 && algorithm === 'dpll' ? new Promise(() => {}) : undefined;
    });
    const running = resultsFor(planFor(SMALL), crewOf(1, api));
    await vi.advanceTimersToNextTimerAsync();
    vi.useRealTimers();
    expect((await running).map(({ outcome }) => outcome.failure ?? outcome.verdict)).toEqual([
      ...['the solver hung, and was ended', 'UNSAT', 'UNSAT'],
      ...['out of memory', 'UNSAT', 'UNSAT'],
    ]);
  });

  test('reports nothing after Stop, and then runs only what is missing', async () => {
    const [plan, stopping, outcomes, order] = [planFor(SMALL), new AbortController(), [], []];
    const keep = (cell, outcome) => {
      outcomes[cell] = outcome;
      if (order.push(cell) === 2) stopping.abort();
    };
    await runLab(plan, crewOf(2, undefined, stopping.signal), keep);
    expect(order).toHaveLength(2);
    await runLab(plan, crewOf(2), keep, outcomes);
    expect(order.toSorted()).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('gives a race to the first answer, not to a member that gives up', async () => {
    const plan = planFor({ p1: 'pigeonhole size=4', c1: 'stalmarck max-depth=0', c2: 'dpll', c3: 'cdcl' });
    const api = faulty((_, { algorithm }) => (algorithm === 'dpll' ? new Promise(() => {}) : undefined));
    expect(await race(plan, crewOf(1, api), { remote: (listener) => listener, onOutcome() {} })).toBe(2);
  });
});

test('different answers to one problem are named', async () => {
  const liar = faulty(({ size }, { algorithm }) =>
    size === 3 && algorithm === 'cdcl' ? Promise.resolve({ verdict: 'SAT' }) : undefined,
  );
  expect(disagreements(await resultsFor(planFor(SMALL)))).toEqual([]);
  expect(disagreements(await resultsFor(planFor(SMALL), crewOf(1, liar)))).toEqual([
    'on Pigeonhole, size 3, CDCL answers SAT but DPLL answers UNSAT',
  ]);
});

test('the CSV keeps a label as text, and equal configurations apart', async () => {
  const plan = planFor({ p1: 'pigeonhole size=2', c1: '=1+1: cdcl', c2: 'cdcl', c3: 'cdcl' });
  const lines = csvText(csvRows(plan, await resultsFor(plan))).split('\r\n');
  expect(lines.slice(1, -1).map((line) => line.split(',').slice(6, 10).join())).toEqual(
    ["'=1+1", 'CDCL', 'CDCL (2)'].map((label) => `${label},cdcl,0,UNSAT`),
  );
});

describe('two runs', () => {
  const problem = problemIn('p cnf 3 4\n-1 2 0\n-2 3 0\n-2 -3 0\n1 3 0');
  const parting = (...methods) =>
    partingOf(
      problem,
      methods.map(([algorithm, settings]) => ({ ...DEFAULT_METHOD, algorithm, settings })),
    );

  test('part after the conflict that both reach: decide 1, then 2, then 3', async () => {
    expect(await parting(['dpll', { pure: 'false' }], ['cdcl', {}])).toMatchObject({ step: 5 });
  });

  test('part at once over the sign of the first decision', async () => {
    expect(await parting(['cdcl', {}], ['cdcl', { phase: 'false' }])).toMatchObject({ step: 1 });
  });

  test('agree to the end over a setting that never acts', async () => {
    expect(await parting(['cdcl', {}], ['cdcl', { restarts: 'luby' }])).toMatchObject({ toTheEnd: true });
  });
});
