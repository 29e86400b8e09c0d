import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Run } from '../../../src/run/run.ts';
import { DEFAULT_METHOD } from '../../../src/run/setup.ts';
import { eventsOf, problemOf } from '../../support/runs.ts';
import { CORPUS, readTable } from '../../support/shared.ts';

export const RIVEST = '(1 2 -3)(2 3 -4)(3 4 1)(4 -1 2)(-1 -2 3)(-2 -3 4)(-3 -4 -1)(-4 1 -2)';

export const start = (text, method, options = { record: false }) =>
  Run.start(problemOf(text), { ...DEFAULT_METHOD, ...method }, options);

/** The runs on the corpus's small files that end within so many slices, with the known answers. */
export async function corpusRuns(algorithm, slices) {
  const rows = readTable(join(CORPUS, 'answers.tsv')).filter(
    ({ file, clauses }) => /\.cnf$/.test(file) && clauses < 230,
  );
  const ended = [];
  for (const { file, answer } of rows) {
    const run = await start(readFileSync(join(CORPUS, file), 'utf8'), { algorithm });
    for (let slice = 0; slice < slices && !run.advance(0); slice++);
    if (run.verdict) ended.push({ file, answer, verdict: run.verdict });
  }
  return ended;
}

/** The same steps however the run is sliced, and the same search with nobody listening. */
export async function expectSameSearch(text, method) {
  const [whole, sliced] = await Promise.all([0, 1].map(() => start(text, method, { record: true })));
  const silent = await start(text, method);
  let slices = 0;
  while (!sliced.solver.advance(1)) slices++;
  for (const run of [whole, sliced, silent]) run.advance();
  expect(slices).toBeGreaterThan(50);
  expect(eventsOf(sliced)).toEqual(eventsOf(whole));
  expect([silent.model, silent.solver.counts]).toEqual([whole.model, whole.solver.counts]);
}
