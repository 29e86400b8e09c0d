import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeDiagnostic } from '../../../src/logic/problem.ts';
import { FIXTURES, readTable } from '../../support/shared.ts';
import { readBytes, verdictOf } from './readings.ts';

const INPUTS = join(FIXTURES, 'inputs');
const rows = readTable(join(INPUTS, 'expected.tsv'));
const readInput = (file) => readBytes(readFileSync(join(INPUTS, file)));

test('every sample input has a row', () => {
  expect([...rows.map(({ file }) => file), 'expected.tsv'].sort()).toEqual(readdirSync(INPUTS).sort());
});

test.each(rows)('$file gives $answer, and the user is told what they need to know', async (row) => {
  const reading = await readInput(row.file);
  expect(reading.ok ? verdictOf(reading.problem) : 'ERROR').toBe(row.answer);

  const told = (reading.ok ? reading.warnings : [reading.error]).map(describeDiagnostic);
  const wanted = row['the user is told'].toLowerCase();
  if (wanted === '' || wanted.startsWith('(')) return expect(told).toEqual([]);
  expect(told).toHaveLength(1);
  const [, position = '', words] = /^(line \d+(?:, column \d+)?(?::|$))? ?(.*)$/.exec(wanted);
  expect(told[0]).toMatch(new RegExp(`^${position.replace(':', '')}\\b`));
  for (const phrase of words.split('; ')) expect(told[0].toLowerCase()).toContain(phrase);
});

test('unused variables are left out of the search but stay declared', async () => {
  const { variables } = (await readInput('unused-variables.cnf')).problem;
  expect(variables).toMatchObject({ count: 1, declared: 4, numbers: Int32Array.of(0, 2) });
});

test('comments name variables', async () => {
  expect((await readInput('named-variables.cnf')).problem.variables.names).toEqual([undefined, 'rain', 'wet']);
});
