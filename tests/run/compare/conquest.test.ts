import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { coverEverything, cubeAndConquer } from '../../../src/run/compare/conquest.ts';
import { textOf } from '../../../src/run/compare/experiment.ts';
import { pack } from '../../../src/run/packing.ts';
import { Trials } from '../../../src/worker/trials.ts';
import { countModels, problemIn } from '../../logic/read/readings.ts';
import { crewOf, planFor, resultsFor } from '../../support/crew.ts';

async function conquer(fields, tactics = { cubes: 8, prove: true }, crew = crewOf(2)) {
  let last = null;
  await cubeAndConquer(planFor({ c1: 'cdcl preset=fast', ...fields }), tactics, crew, (conquest) => {
    last = conquest;
  });
  return last;
}

const valuesIn = ({ outcomes }) =>
  Object.fromEntries(
    outcomes
      .find((outcome) => outcome?.model)
      .model.trim()
      .split('\n')
      .map((line) => line.split(' = ')),
  );

test('answers as one solver does, with a model of the clauses or a checked proof for every leaf', async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 6; seed++) {
    const p1 = `random-ksat size=60 seed=${seed}`;
    const [{ ending, subject }] = await resultsFor(planFor({ p1, c1: 'dpll order=moms' }));
    const conquest = await conquer({ p1, c1: seed % 2 ? 'knuth-l' : 'cdcl' });
    expect(conquest.verdict).toBe(ending);
    seen.add(ending);
    if (ending === 'UNSAT')
      expect(conquest.outcomes.map(({ checked }) => checked)).toEqual(conquest.leaves.map(() => true));
    else {
      const values = valuesIn(conquest);
      const holds = (literal) => values[Math.abs(literal)] === (literal > 0 ? '1' : '0');
      for (const clause of textOf(subject.recipe).match(/^-?\d.*(?= 0$)/gm))
        expect(clause.split(' ').some(holds)).toBe(true);
    }
  }
  expect(seen.size).toBe(2);
});

test.each([
  ['(a -> b) -> (b -> a)', 'valid', { a: '0', b: '1' }],
  ['p cnf 9 2\n7 0\n-7 -3 0', 'sat', { 3: '0', 7: '1' }],
  ['a | !a', 'valid'],
  ['p cnf 1 1\n0', 'sat'],
])('takes %j back to its own variables', async (text, g1, values) => {
  const conquest = await conquer({ f1: 'text', z1: pack(text), g1 });
  expect(conquest.verdict).toBe(values ? 'SAT' : 'UNSAT');
  if (values) expect(valuesIn(conquest)).toMatchObject(values);
});

test('without proofs nothing is called checked', async () => {
  const { verdict, outcomes } = await conquer({ p1: 'pigeonhole size=5' }, { cubes: 8, prove: false });
  expect([verdict, outcomes.some((outcome) => outcome?.checked)]).toEqual(['UNSAT', false]);
});

test('a leaf that is lost, or left out of the tree, leaves the answer unknown', async () => {
  const changed = (methods) => crewOf(1, () => Object.assign(new Trials(), methods));
  let calls = 0;
  const losing = changed({
    conquer(...job) {
      return ++calls === 3 ? Promise.reject(new Error('lost')) : Trials.prototype.conquer.apply(this, job);
    },
  });
  const pruning = changed({
    async cut(...job) {
      return (await Trials.prototype.cut.apply(this, job)).children[0];
    },
  });
  for (const crew of [losing, pruning])
    expect((await conquer({ p1: 'pigeonhole size=5' }, undefined, crew)).verdict).toBe('UNKNOWN');
});

test('cubes cover everything only if both sides of each split are there', () => {
  expect(coverEverything([[1, 2], [1, -2], [-1]])).toBe(true);
  expect(coverEverything([[1, 2], [1, -3], [-1]])).toBe(false);
  expect(coverEverything([])).toBe(false);
});

test('the cubes share out the models, each to exactly one', async () => {
  const [worker, recipe] = [new Trials(), { generator: 'density', size: 300, extra: 12, seed: 1 }];
  const { leaves } = await conquer({ p1: 'density size=300 extra=12' }, { cubes: 4, prove: false });
  let models = 0;
  for (const { cube } of leaves) models += countModels(problemIn(await worker.cubeText(recipe, 'sat', cube)));
  expect(leaves.length).toBeGreaterThan(1);
  expect(models).toBe(countModels(problemIn(textOf(recipe))));
});

test.skipIf(spawnSync('cadical', ['--version']).error).each([
  ['pigeonhole', 5, 20],
  ['queens', 8, 10],
])('CaDiCaL answers the iCNF of %s', async (generator, size, status) => {
  const { leaves } = await conquer({ p1: `${generator} size=${size}` });
  const cubes = leaves.map(({ cube }) => cube);
  const input = await new Trials().icnf({ generator, size, extra: 0, seed: 1 }, 'sat', cubes);
  expect(input.match(/^a .* 0$/gm)).toHaveLength(cubes.length);
  expect(spawnSync('cadical', ['-q'], { input }).status).toBe(status);
});
