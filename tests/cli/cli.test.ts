import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pigeons } from '../support/generated.ts';
import { OPENING } from '../support/runs.ts';
import { FIXTURES, readTable } from '../support/shared.ts';

// These run the built command, which `npm test` builds first.
const BIN = JSON.parse(readFileSync('package.json', 'utf8')).bin.dilemma;
const dilemma = (args, input = '') =>
  spawnSync(process.execPath, [BIN, ...args.split(' ')], { input, encoding: 'utf8' });
const json = (args, input) => JSON.parse(dilemma(`solve - --json ${args}`.trim(), input).stdout);
const scratch = mkdtempSync(join(tmpdir(), 'dilemma-'));

describe('solve', () => {
  const rows = readTable(join(FIXTURES, 'inputs', 'expected.tsv'));
  // Starting a process is slow. The API's tests take every row; here each kind of file and answer has one.
  const kinds = new Map(rows.map((row) => [`${row.file.split('.').at(-1)} ${row.answer}`, row]));

  test.each([...kinds.values()])('$file is $answer', ({ file, answer }) => {
    const { status, stdout, stderr } = dilemma(`solve ${join('tests', 'fixtures', 'inputs', file)}`);
    expect(status).toBe({ SAT: 10, UNSAT: 20, ERROR: 1 }[answer]);
    if (answer === 'ERROR')
      expect([stdout, stderr]).toEqual(['', expect.stringMatching(/^error: .*line \d+, column \d+: /)]);
  });

  test('prints the competition’s lines, with unused variables in the model', () => {
    const lines = dilemma('solve -', 'p cnf 4 2\n2 0\n-2 40 0').stdout.trim().split('\n');
    expect(lines.filter((line) => !line.startsWith('c '))).toEqual(['s SATISFIABLE', 'v -1 2 -3 -4 40 0']);
    expect(lines).toContain('c model checked');
  });

  test('solves the negation for validity, and reports a counterexample in the user’s names', () => {
    expect(json('--goal valid --algorithm stalmarck', OPENING)).toMatchObject({
      verdict: 'UNSAT',
      depth: 1,
      checked: false,
    });
    expect(json('--goal valid', 'a -> __proto__').model).toEqual(JSON.parse('{"a":true,"__proto__":false}'));
  });

  test('reports the classes when the depth runs out, and the learned clauses when recording', () => {
    const unknown = json(
      '--algorithm stalmarck --set max-depth=1',
      '(-1 2)(-2 1)(1 3)(-1 -3)(4 -2)(4 2)(5 6 7)(-5 -6 -7)',
    );
    expect(unknown).toMatchObject({
      verdict: 'UNKNOWN',
      depth: 1,
      classes: [
        ['true', '4'],
        ['1', '2', '-3'],
      ],
    });
    const recorded = json(
      '--algorithm cdcl --choose=-21,-31,-1 --record',
      '(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)',
    );
    expect(recorded).toMatchObject({ learned: [['-4', '21']], stats: { steps: 21, conflicts: 1 } });
  });

  test('answers UNKNOWN with exit code 0 when the time is up', () => {
    const { status, stdout } = dilemma('solve - --timeout 0.05', pigeons(16));
    expect([status, stdout]).toEqual([0, expect.stringContaining('s UNKNOWN')]);
  });

  test.each([
    ['solve missing.cnf', 'there is no such file'],
    ['solve - --algorithm magic', 'there is no algorithm "magic"'],
    ['solve - --set order=best', 'order cannot be "best"'],
    ['solve - --choose=z', 'no variable "z"'],
    ['solve - --proof proof.txt', 'must end in .drat or .lrat'],
    ['problem.cnf', 'dilemma solve FILE'],
  ])('%s is an error that says why', (args, reason) => {
    expect(dilemma(args, 'a & b')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(reason) });
  });
});

test('trace prints a line per step', () => {
  const lines = dilemma('trace - --algorithm stalmarck --goal valid', OPENING).stdout.trim().split('\n');
  expect(lines).toHaveLength(25);
  expect(lines[12]).toMatch(/^12\tMerge the branches: Whether s is 0 or 1, we get n3 ≡ p/);
});

test('trace writes JSON, JSON lines and CSV of the same steps', () => {
  const trace = (options) => dilemma(`trace - --algorithm stalmarck --goal valid ${options}`, OPENING);
  const { steps, ...rest } = JSON.parse(trace('--format json').stdout);
  expect(rest).toMatchObject({ version: 1, complete: true, verdict: 'UNSAT', method: { goal: 'valid' } });
  const lines = steps.map(({ step, level, title, text }) => `${JSON.stringify({ step, level, title, text })}\n`);
  expect(trace('--json').stdout).toBe(lines.join(''));
  expect(trace('--format csv').stdout.split('\n')[13]).toMatch(/^12,0,merge,.*,n3=p,$/);
  expect(trace('--format csv --json').status).toBe(1);
});

describe.each([
  ['--algorithm stalmarck --set form=implication --goal valid', OPENING],
  ['--algorithm dpll --record', pigeons(4)],
  ['--goal sat', pigeons(5)],
])('a proof from %s', (options, input) => {
  test.each(['drat', 'lrat'])('as %s checks against the clauses of cnf, and not once it is cut short', (format) => {
    const [cnf, proof] = ['clauses.cnf', `proof.${format}`].map((name) => join(scratch, name));
    writeFileSync(cnf, dilemma(`cnf - ${options}`, input).stdout);
    expect(json(`${options} --proof ${proof}`, input)).toMatchObject({ verdict: 'UNSAT', checked: true });
    expect(dilemma(`check ${cnf} ${proof}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('s VERIFIED'),
    });
    writeFileSync(proof, readFileSync(proof, 'utf8').split('\n')[0]);
    expect(dilemma(`check ${cnf} ${proof}`)).toMatchObject({ status: 1, stdout: 's NOT VERIFIED\n' });
  });
});

test('--version prints the package’s', () => {
  expect(dilemma('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
