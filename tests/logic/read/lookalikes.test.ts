import { expect, test } from 'vitest';
import { decodeText } from '../../../src/logic/read/bytes/encodings.ts';
import { plainText } from '../../../src/logic/read/lookalikes.ts';

// Its length is odd, so in a long text each of its characters comes to stand at the edge of a piece.
const LINE = '1\u00a0−2 p’\r\nφ\ra\u2028𝑝 q';
const COPIES = 70_000;

test('look-alikes are replaced one for one, however long the text', () => {
  expect(LINE.length % 2).toBe(1);
  expect(plainText(LINE.repeat(COPIES)) === "1 -2 p'\r\nφ\na\n𝑝 q".repeat(COPIES)).toBe(true);
});

test('no other character is replaced', () => {
  const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const plain = plainText(all.join(''));
  const changed = all.filter((character, at) => plain[at] !== character);
  expect(changed.filter((character) => !/[\s\p{Pd}\p{Cf}\u0085−’′]/u.test(character))).toEqual([]);
  expect(plain.replace(/[ \t\n]/g, '')).not.toMatch(/\s/);
});

test.each(['utf8', 'utf16le', 'latin1'])('a long file in %s gets \\n for each line end', (encoding) => {
  const bytes = Buffer.from('éé 1\r\n2\r\r\n3\n0'.repeat(COPIES), encoding);
  expect(decodeText(bytes) === 'éé 1\n2\n\n3\n0'.repeat(COPIES)).toBe(true);
});
