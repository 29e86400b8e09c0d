import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError, read, solve, steps, UnfinishedError } from '../../src/api/index.ts';
import { pigeons } from '../support/generated.ts';
import { OPENING } from '../support/runs.ts';
import { FIXTURES, readTable } from '../support/shared.ts';

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

test('reads text and packed bytes, and names the variables as a model does', async () => {
  const problem = await read('\uFEFFp cnf 9 3\r\n7 -2 0\r\n2 0');
  expect(problem).toEqual({ syntax: 'dimacs', variables: ['2', '7'], warnings: [expect.stringMatching(/^line 1, /)] });
  expect(await solve(problem)).toMatchObject({ model: { 2: true, 7: true }, warnings: problem.warnings });
  expect((await read('rain -> wet')).variables).toEqual(['rain', 'wet']);
  expect((await solve(readFileSync(join(FIXTURES, 'inputs', 'packed.cnf.xz')))).verdict).toBe('UNSAT');
});

test.each(readTable(join(FIXTURES, 'inputs', 'expected.tsv')))('$file is $answer', async ({ file, answer }) => {
  const solving = solve(readFileSync(join(FIXTURES, 'inputs', file)));
  if (answer === 'ERROR') await expect(solving).rejects.toThrow(/^line \d+, column \d+: /);
  else expect((await solving).verdict).toBe(answer);
});

test('bad input is an InputError with its position', async () => {
  const error = await solve('a &\n(b |').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ line: 2, message: expect.stringContaining(`line 2, column ${error.column}: `) });
  await expect(solve({ syntax: 'formula' })).rejects.toThrow('must be text, bytes');
});

test.each([
  [{ algoritm: 'dpll' }, 'there is no option "algoritm"'],
  [{ algorithm: 'magic' }, 'magic'],
  [{ goal: 'unsat' }, 'goal: '],
  [{ seed: -1 }, 'seed: '],
  [{ settings: { order: 'best' } }, 'order cannot be "best"'],
  [{ choose: ['z'] }, 'z'],
])('the options %j are refused', (options, message) => expect(solve('a', options)).rejects.toThrow(message));

test('an UNSAT answer is checked only on request', async () => {
  expect(await solve(OPENING, { goal: 'valid' })).toMatchObject({ verdict: 'UNSAT', checked: false });
  expect(await solve(OPENING, { goal: 'valid', check: true })).toMatchObject({ verdict: 'UNSAT', checked: true });
  const settings = { 'max-depth': 0 };
  expect(await solve(OPENING, { goal: 'valid', algorithm: 'stalmarck', settings })).toMatchObject({
    verdict: 'UNKNOWN',
    depth: 0,
  });
});

test('steps go from the start to the answer, and follow the choices', async () => {
  const found = await all(steps('(a b)(a -b)(-a c)', { algorithm: 'cdcl', choose: ['-a'] }));
  expect(found.map(({ step }) => step)).toEqual([...found.keys()]);
  expect(found.slice(0, 4).map(({ moment }) => moment)).toEqual(['start', 'decide', 'propagate', 'conflict']);
  expect(found[1]).toMatchObject({ level: 1, facts: [['a', 'false']] });
  expect(found.flatMap(({ learned }) => (learned ? [learned] : []))).toEqual([['a']]);
  expect(found.at(-1).moment).toBe('sat');
});

test('a hopeless run can be left, and never passes for a finished one', async () => {
  let seen = 0;
  for await (const _ of steps(pigeons(12))) if (++seen === 5) break;
  expect(seen).toBe(5);
  await expect(all(steps(pigeons(12), { timeout: 0.01 }))).rejects.toThrow(UnfinishedError);
  expect((await solve(pigeons(12), { timeout: 0.01 })).verdict).toBe('UNKNOWN');
});
