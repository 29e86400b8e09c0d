import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CORPUS, filesUnder, hasCorpus, readTable } from '../../support/shared.ts';
import { readBytes, verdictOf, writtenClauses } from './readings.ts';

const readFile = (file) => readBytes(readFileSync(join(CORPUS, file)));
const filesIn = (folder) => filesUnder(join(CORPUS, folder)).map((path) => relative(CORPUS, path));

/** Shares nothing with the reader: drop comments and the header, and cut at the zeros. */
function naiveClauses(text) {
  const body = text.replace(/^\s*p\s.*$|c.*$/gm, '').split('%')[0];
  const clauses = [[]];
  for (const word of body.match(/\S+/g) ?? []) {
    if (word === '0') clauses.push([]);
    else clauses.at(-1).push(Number(word));
  }
  return clauses.at(-1).length > 0 ? clauses : clauses.slice(0, -1);
}

describe.skipIf(!hasCorpus)('the corpus', () => {
  test('every benchmark has the recorded counts, the clauses of a naive parse, and no name from a stray comment', async () => {
    const rows = readTable(join(CORPUS, 'answers.tsv'));
    expect(rows.length).toBeGreaterThan(0);
    for (const { file, variables, clauses } of rows) {
      const { problem, error, text } = await readFile(file);
      expect(error, file).toBeUndefined();
      expect([problem.variables.declared, problem.clauses.count], file).toEqual([Number(variables), Number(clauses)]);
      expect(JSON.stringify(writtenClauses(problem)) === JSON.stringify(naiveClauses(text)), file).toBe(true);
      expect(problem.variables.names.filter(Boolean), file).toEqual([]);
    }
  });

  test('every odd file is read with all its literals, or refused with a reason and a position', async () => {
    for (const file of filesIn('format')) {
      const { problem, error, text = '' } = await readFile(file);
      if (error) {
        expect(error.message, file).not.toMatch(/could not be read/);
        expect(error.line, file).toBe(text.slice(0, error.start).split('\n').length);
        expect(error.column, file).toBeGreaterThan(0);
      } else if (problem.syntax === 'dimacs') {
        expect(writtenClauses(problem).flat(), file).toEqual(naiveClauses(text).flat());
      }
    }
  });

  test('other dialects are refused by name, with or without their header', async () => {
    const names = { wcnf: /weighted MaxSAT/, gcnf: /GCNF/, qdimacs: /QDIMACS/, xnf: /XOR/ };
    for (const file of filesIn('format/other-dialects')) {
      expect((await readFile(file)).error?.message, file).toMatch(names[file.split('.').at(-1)]);
    }
  });

  test("Limboole's formulas get Limboole's verdicts", async () => {
    const verdicts = { SATISFIABLE: 'sat SAT', UNSATISFIABLE: 'sat UNSAT', VALID: 'valid UNSAT', INVALID: 'valid SAT' };
    let compared = 0;
    for (const file of filesIn('format/limboole').filter((name) => name.endsWith('.out'))) {
      const said = /^% (\w+) formula/.exec(readFileSync(join(CORPUS, file), 'utf8'));
      if (!said) continue;
      const [goal, verdict] = verdicts[said[1]].split(' ');
      expect(verdictOf((await readFile(file.replace(/out$/, 'in'))).problem, goal), file).toBe(verdict);
      compared++;
    }
    expect(compared).toBeGreaterThan(5);
  });

  test('a file that lacks some of its zeros is stopped at the first', async () => {
    expect((await readFile('format/dubois100.cnf')).error).toMatchObject({ line: 14, column: 1 });
  });

  test('a feature model keeps its names', async () => {
    const { names } = (await readFile('format/sat4j/Eshop-fm.dimacs')).problem.variables;
    expect(names.slice(1, 4)).toEqual(['Reminders', 'Campaigns', 'Site_layout']);
  });
});
