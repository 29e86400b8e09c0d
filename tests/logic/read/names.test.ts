import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_VARIABLE } from '../../../src/logic/limits.ts';
import { NameCensus } from '../../../src/logic/read/name-census.ts';
import { endOfName, identityOf, NameScanner } from '../../../src/logic/read/names.ts';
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
  const scanner = new NameScanner(name);
  expect(scanner.scan(0)).toBe(name.length);
  return `${scanner.high} ${scanner.low}`;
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

test('the census finds the first name too many among repeats, also when its buckets fill up', () => {
  const census = new NameCensus();
  const firstStarts = new Map();
  for (let start = 0; start < 300_000; start++) {
    const name = Math.imul(start, start + 7) % 70_001;
    if (!firstStarts.has(name)) firstStarts.set(name, start);
    census.add({ high: name & 0xff, low: Math.imul(name, 0x9e3779b1) }, start);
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
