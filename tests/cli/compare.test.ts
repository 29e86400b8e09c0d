import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FIXTURES } from '../support/shared.ts';

// These run the built command, which `npm test` builds first.
const dilemma = (...args) => spawnSync(process.execPath, ['build/dilemma.js', ...args], { encoding: 'utf8' });
const input = (name) => join(FIXTURES, 'inputs', name);

test('a row has the counts that `solve` gives', () => {
  const [file, output] = [input('packed.cnf.xz'), join(mkdtempSync(join(tmpdir(), 'dilemma-')), 'runs.csv')];
  const { status, stdout } = dilemma(
    'compare',
    file,
    '--config',
    'Mine: cdcl phase=random',
    '--repeats',
    '2',
    '--output',
    output,
  );
  expect([status, stdout]).toEqual([0, '']);
  const [header, , cells] = readFileSync(output, 'utf8')
    .split('\r\n')
    .map((line) => line.split(','));
  const row = Object.fromEntries(header.map((name, i) => [name, cells[i]]));
  const { verdict, stats } = JSON.parse(
    dilemma('solve', file, '--json', '--algorithm', 'cdcl', '--set', 'phase=random', '--seed', '1').stdout,
  );
  expect(row).toMatchObject({ problem: 'packed.cnf.xz', configuration: 'Mine', solver_seed: '1', result: verdict });
  for (const count of ['decisions', 'conflicts', 'propagations', 'visits'])
    expect(Number(row[count])).toBe(stats[count]);
});

test('a run that fails has a row of its own, and the exit code says so', () => {
  const configurations = ['--config', 'cdcl encoding=distribute', '--config', 'cdcl'];
  const { status, stdout, stderr } = dilemma(
    'compare',
    '--problems',
    'parity size=30',
    '--work',
    '1000',
    ...configurations,
  );
  expect(stdout.match(/,(failed|out of work),/g)).toEqual([',failed,', ',out of work,']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('failed on Parity chains, size 30, seed 1')]);
});

test.each([
  [['--config', 'cdcl'], 'there is no problem to solve'],
  [[input('stray-letter.cnf'), '--config', 'cdcl'], 'stray-letter.cnf: line'],
  [['--link', '#v=1&page=compare&mode=lab&c1=cdcl&f1=big.cnf'], 'the link only names big.cnf'],
  [['--experiment', 'ladder', '--output', tmpdir()], 'it is a folder'],
])('%j is refused before anything runs', (args, message) => {
  expect(dilemma('compare', ...args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
