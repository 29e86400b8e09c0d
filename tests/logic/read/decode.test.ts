import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { MAX_TEXT_BYTES } from '../../../src/logic/limits.ts';
import { decodeBytes } from '../../../src/logic/read/decode.ts';
import { FIXTURES } from '../../support/shared.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const fixture = (name) => readFileSync(join(FIXTURES, 'inputs', name));

async function outcomeOf(bytes) {
  const decoded = await decodeBytes(bytes);
  return decoded.ok ? decoded.text : `refused: ${decoded.error.message}`;
}

describe('encodings', () => {
  const TEXT = '¬å ∧ 𝑝\nq';

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 LE', utf16(TEXT)],
    ['UTF-16 LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16 BE', utf16(TEXT).swap16()],
    ['UTF-16 BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16 inside gzip', gzipSync(utf16(TEXT))],
  ])('%s is decoded', async (_, bytes) => {
    expect(await outcomeOf(bytes)).toBe(TEXT);
  });

  test('Windows-1252 keeps its dashes and quotes', async () => {
    expect(await outcomeOf(latin1('\x961 \xac\xe5 \x93\x85\x94'))).toBe('–1 ¬å “…”');
  });

  test.each([4094, 4095, 4096])('the encoding is told by a character that comes after %i bytes', async (length) => {
    const text = `${' '.repeat(length)}¬a`;
    expect(await outcomeOf(Buffer.from(text))).toBe(text);
    expect(await outcomeOf(latin1(text))).toBe(text);
  });

  test('line ends become \\n, and a closing Ctrl-Z goes', async () => {
    expect(await outcomeOf(latin1('a\r\nb\rc\n\x1a'))).toBe('a\nb\nc\n');
  });

  test('text that only starts like bzip2 is text', async () => {
    expect(await outcomeOf(latin1('BZh9 & a'))).toBe('BZh9 & a');
  });
});

test.each([
  ['zip', latin1('PK\x03\x04abc')],
  ['7z', latin1("7z\xbc\xaf'\x1c")],
  ['zstd', latin1('\x28\xb5\x2f\xfd')],
  ['PDF', latin1('%PDF-1.7\n')],
  ['UTF-32', latin1('\xff\xfe\0\0a\0\0\0')],
  ['tar', gzipSync(latin1(`${'a.cnf'.padEnd(257, '\0')}ustar\x0000`))],
  ['packed twice', gzipSync(fixture('packed.cnf.xz'))],
  ['binary', latin1('\x7fELF\x02\x01\x01\0\0\0')],
  ['cut short', utf16('\ufeffab').subarray(0, 5)],
  ['limit of 64 MB', new Uint8Array(MAX_TEXT_BYTES + 1)],
])('a refusal says "%s"', async (name, bytes) => {
  const { error } = await decodeBytes(bytes);
  expect(error).toMatchObject({ line: 1, column: 1, message: expect.stringContaining(name) });
});

/** Each holds 1 MiB of spaces. */
const SPACES = {
  gz: gzipSync(Buffer.alloc(1 << 20, ' ')),
  bz2: Buffer.from('QlpoOTFBWSZTWcpvsgcACApQAIAEQAAACCAAMMwFSepxBgFAYB4u5IpwoSGU32QO', 'base64'),
  xz: Buffer.from(
    '/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj7///ANldABBv+7/+o7Fe5fg/sqomVfhocEFwFQ+N/R5MG4pCtxn0aRhxrmYjiopNL6MN2X+m44wjEVPgWRjFdYrid/i2lH8MasDedElk4ulcU7IE2PdEDKtfDW1G6eXDdoi3llestk3haR1v+0uIEGxCy4g/XACP0E6vJiiUcR89jyThcJ6nI1/sKMuF0ZWYin4qkfIndfcZwAaYTZj92K/VkA/EJVP49ZE2MQWlsO5vwXBNRwzRkRGqrWAdus6xJxhcWYbpZlJYvul2rFnk5VsFCPnH2q38+1Iq9+SVJQAAAAAA+deQ8Nzo7OQAAfUBgIBAAHmXf0exxGf7AgAAAAAEWVo=',
    'base64',
  ),
};

describe.each(['gz', 'xz', 'bz2'])('a .%s file', (ending) => {
  const TEXT = 'p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n';
  const one = fixture(`packed.cnf.${ending}`);
  const two = Buffer.concat([one, one]);

  test('gives all its members', async () => {
    expect(await outcomeOf(two)).toBe(TEXT + TEXT);
  });

  test('is refused wherever it is cut, except between members', async () => {
    for (let length = 6; length < two.length; length++) {
      if (length === one.length) continue;
      expect(await outcomeOf(two.subarray(0, length)), `${length} bytes`).toMatch(/^refused.*cut short/);
    }
  });

  test('never gives another text when a bit is flipped', async () => {
    for (let bit = 0; bit < 8 * two.length; bit++) {
      const damaged = Uint8Array.from(two);
      damaged[bit >> 3] ^= 1 << (bit & 7);
      const outcome = await outcomeOf(damaged);
      if (outcome !== TEXT + TEXT) expect(outcome, `bit ${bit}`).toMatch(/^refused/);
    }
  });

  test('is refused at the limit, before the damage that lies beyond it, and the next file still opens', async () => {
    const bomb = Buffer.concat([...Array(96).fill(SPACES[ending]), one.subarray(0, 20)]);
    expect(await outcomeOf(bomb)).toMatch(/limit of 64 MB/);
    expect(await outcomeOf(one)).toBe(TEXT);
  });
});

test('xz under a policy that forbids WebAssembly is not called damaged', async () => {
  const compile = vi.spyOn(WebAssembly, 'compile').mockRejectedValueOnce(new Error('blocked'));
  expect((await decodeBytes(fixture('packed.cnf.xz'))).error.message).toContain('needs WebAssembly');
  compile.mockRestore();
});

test('xz streams may be padded with zeros', async () => {
  const [stream, padding] = [fixture('packed.cnf.xz'), new Uint8Array(8)];
  expect(await outcomeOf(Buffer.concat([stream, padding, stream, padding]))).toBe((await outcomeOf(stream)).repeat(2));
});

test("unpacking bzip2 leaves Node's Buffer as it was", async () => {
  const before = globalThis.Buffer;
  await decodeBytes(fixture('packed.cnf.bz2').subarray(0, 30));
  expect(globalThis.Buffer).toBe(before);
});
