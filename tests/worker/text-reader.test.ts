import { expect, test } from 'vitest';
import { LONGEST_UNREAD_TEXT } from '../../src/logic/limits.ts';
import { TextReader } from '../../src/worker/text-reader.ts';

const fileOf = (text, length) => Buffer.from(text.padEnd(length));

test('a long file with an error is refused with its position, and a shorter one goes to the editor', async () => {
  const reader = new TextReader();
  const faulty = '1 0\n2 5000001 0';
  expect((await reader.unpack(fileOf(faulty, LONGEST_UNREAD_TEXT + 1))).refusal).toMatch(/^line 2, column 3: 5000001/);
  expect((await reader.unpack(fileOf(faulty, LONGEST_UNREAD_TEXT))).text.trim()).toBe(faulty);
});

test('the reading of a long file is given for its own text only', async () => {
  const reader = new TextReader();
  const file = fileOf('1 0\n2 0\n3 0', LONGEST_UNREAD_TEXT + 1);
  expect(reader.read((await reader.unpack(file)).text).problem.clauses.count).toBe(3);
  await reader.unpack(file);
  expect(reader.read('1 2 0').problem.clauses.count).toBe(1);
});
