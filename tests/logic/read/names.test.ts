import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_VARIABLE } from '../../../src/logic/limits.ts';
import { NameCensus } from '../../../src/logic/read/name-census.ts';
import { identityOf } from '../../../src/logic/read/names.ts';
import { END, HIGH, LOW, Scanner } from '../../../src/logic/read/scanner.ts';
import { endOfName } from '../../../src/logic/read/tokens.ts';
import { errorIn } from './readings.ts';

const check = (property, numRuns) => fc.assert(property, { seed: 1912, numRuns });
const joined = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));

// The grammar as one pattern, which is too slow for the reader.
const ENTRY = String.raw`[-\p{L}\p{N}_][-+:.'\p{L}\p{N}_]*`;
const LIST = ` {0,4}${ENTRY}(?: {0,4}, {0,4}${ENTRY})* {0,4}`;
const NAME = new RegExp(String.raw`^(?:[\p{L}\p{N}_](?:\.*[\p{L}\p{M}\p{N}_']|\[${LIST}\]|(?<=_)\{${LIST}\})*)?`, 'u');

test('a name ends where its grammar says', () => {
  const pieces = [..."xx1__.'[]{}, +-&φ𝑝😀", '\u0301', '\ud835', '_{1', '[i', ', j]'];
  check(
    fc.property(joined(pieces, 10), (text) => endOfName(text, 0) === NAME.exec(text)[0].length),
    5000,
  );
});

function fingerprintOf(name) {
  const scanner = new Scanner(name);
  scanner.scan();
  const { entries } = scanner;
  if (entries[END] !== name.length) throw new Error(`${name} is not one token`);
  return `${entries[HIGH]} ${entries[LOW]}`;
}

test('the spellings of one name have one fingerprint', () => {
  const alike = [
    ['_1', '_{1}', '_{ 1 }'],
    ['[1,j]', '[1, j]', '[ 1 , j ]'],
    ['_{i,j}', '_{i, j}'],
    ['é', 'e\u0301'],
    ['\u03a9', '\u2126'],
    ['가', '\u1100\u1161'],
    ['_𝑝', '_{𝑝}'],
    ['\u1ead', 'a\u0302\u0323', '\u1ea1\u0302', '\u00e2\u0323'],
    ['.a'],
  ];
  const part = fc.constantFrom(...alike).chain((all) => fc.tuple(fc.constantFrom(...all), fc.constantFrom(...all)));
  check(
    fc.property(fc.array(part, { maxLength: 4 }), (parts) => {
      const [one, other] = [0, 1].map((side) => `x${parts.map((pair) => pair[side]).join('')}`);
      expect(identityOf(one)).toBe(identityOf(other));
      expect(fingerprintOf(one)).toBe(fingerprintOf(other));
    }),
    500,
  );
});

test('every letter and mark has the fingerprint of its normal forms, also beside another mark', () => {
  const changing = Array.from({ length: 0x30000 }, (_, point) => String.fromCodePoint(point))
    .filter((character) => /[\p{L}\p{N}\p{M}]/u.test(character))
    .map((character) => `x\u0345${character}\u0334`)
    .filter((name) => name !== name.normalize('NFD'));
  const differs = (name) => ['NFC', 'NFD'].some((form) => fingerprintOf(name.normalize(form)) !== fingerprintOf(name));
  expect(changing.length).toBeGreaterThan(13_000);
  expect(changing.filter(differs)).toEqual([]);
});

test('different names have different fingerprints', () => {
  const stems = ['x', 'y', 'é', 'è', 'e', '𝑝', '𝑞', '가', '각', 'p_', 'p.', 'e\u0300\u0302', 'e\u0301\u0301'];
  const names = stems.flatMap((stem) => Array.from({ length: 2000 }, (_, i) => [stem + i, `${stem}x[${i}]`]).flat());
  expect(new Set(names.map(fingerprintOf)).size).toBe(names.length);
});

test('the census finds the first name too many among repeats, also when its buckets fill up', () => {
  const census = new NameCensus();
  const firstStarts = new Map();
  for (let start = 0; start < 300_000; start++) {
    const name = Math.imul(start, start + 7) % 70_001;
    if (!firstStarts.has(name)) firstStarts.set(name, start);
    census.add(1 + (name & 0xff), Math.imul(name, 0x9e3779b1), start);
  }
  const starts = [...firstStarts.values()];
  for (const count of [0, 1, 50_000, starts.length - 1, starts.length]) {
    expect(census.startOfNameAfter(count)).toBe(starts[count]);
  }
});

test('the name past the limit is refused where it first stands', () => {
  const thousand = Array.from({ length: 1000 }, (_, i) => `#_${i} `).join('');
  const allowed = Array.from({ length: MAX_VARIABLE / 1000 }, (_, i) => thousand.replaceAll('#', `x${i}`)).join('');
  expect(errorIn(`{${allowed}\nx7_{7} y z}`)).toMatch(/line 2, column 8.*limit of 5,000,000 variables/);
});
