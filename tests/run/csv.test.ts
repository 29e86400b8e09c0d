import { csvParseRows } from 'd3';
import { expect, test } from 'vitest';
import { csvRow, csvText } from '../../src/run/csv.ts';

test('an independent reader gets the cells back', () => {
  const rows = [['a,b', 'say "no"', 'two\nlines', '<script>', '100%_\\', 'λ ∧ 変数', '']];
  expect(csvParseRows(csvText(rows))).toEqual(rows);
});

test('text that a spreadsheet would run is marked as text, and numbers are not', () => {
  expect(csvRow(['=1+1', ' +x', '-x', '@x', -3, 0.5, true, null, undefined])).toBe("'=1+1,' +x,'-x,'@x,-3,0.5,true,,");
});
