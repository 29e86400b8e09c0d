import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3';
import { expect, test } from 'vitest';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { traceSlice } from '../../src/run/trace-slices.ts';
import { traceFile } from '../../src/ui/export/trace.ts';
import { pigeons } from '../support/generated.ts';
import { narrationOf, solve, stepsOf } from '../support/runs.ts';
import { FIXTURES } from '../support/shared.ts';

const method = { ...DEFAULT_METHOD, algorithm: 'cdcl' };
const run = await solve(pigeons(3), method);
const { lastStep } = run.recording.history;

async function written(format, { from = 0, to = lastStep, milliseconds = 0, mostBytes, of = run } = {}) {
  const request = { format, method, from, to };
  const sliceFrom = async (next) => traceSlice(of.recording, request, next, milliseconds);
  return (await traceFile(request, sliceFrom, () => {}, mostBytes)).file.text();
}

test.each(['text', 'json', 'csv'])('%s is the same in slices of one step as in one slice', async (format) => {
  expect(await written(format)).toBe(await written(format, { milliseconds: Number.POSITIVE_INFINITY }));
});

test('JSON and CSV hold every step with its narration', async () => {
  const { steps, ...rest } = JSON.parse(await written('json'));
  expect(rest).toMatchObject({ format: 'dilemma-trace', version: 1, complete: true, verdict: 'UNSAT' });
  const expected = stepsOf(run).map((step) => [step, narrationOf(run, step)]);
  expect(steps.map(({ step, text }) => [step, text])).toEqual(expected);
  expect(csvParse(await written('csv')).map(({ step, text }) => [Number(step), text])).toEqual(expected);
  expect(steps.filter(({ learned }) => learned)).toEqual(steps.filter(({ moment }) => moment === 'learn'));
});

test('a range, and a file that is full, are well formed and say that they are partial', async () => {
  const tail = JSON.parse(await written('json', { from: lastStep - 1 }));
  expect(tail).toMatchObject({
    complete: false,
    verdict: 'UNSAT',
    steps: [{ step: lastStep - 1 }, { step: lastStep }],
  });
  const full = await written('json', { mostBytes: 2000 });
  expect(full.length).toBeLessThan(2500);
  expect(JSON.parse(full)).toMatchObject({ complete: false, verdict: null });
});

test('version 1 keeps its fields and their meaning', async () => {
  const small = await solve('(a | b) & (a | !b) & (!a | größe) & (!a | !größe)', method);
  const { steps, ...rest } = JSON.parse(readFileSync(join(FIXTURES, 'trace-v1.json'), 'utf8'));
  // The wording may improve, and settings may be added.
  const kept = steps.map((step) => ({ ...step, title: expect.any(String), text: expect.any(String) }));
  expect(JSON.parse(await written('json', { of: small, to: steps.length - 1 }))).toMatchObject({
    ...rest,
    steps: kept,
  });
});
