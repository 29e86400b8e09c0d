import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../../src/logic/read/characters.ts';
import { MOST_STATES } from '../../../src/logic/read/token-automaton.ts';
import { SPELLINGS, stateAfter, stateAt } from '../../../src/logic/read/token-grammar.ts';
import { Tokens } from '../../../src/logic/read/tokens.ts';

function tokensOf(text) {
  const tokens = new Tokens(text);
  const all = [];
  for (let token = tokens.next(); token.kind !== 'end'; token = tokens.next()) all.push(token);
  return all;
}

const spelled = (text) => tokensOf(text).map(({ spelling }) => spelling);

test('each spelling is one token of its kind, in any letter case', () => {
  for (const [spelling, kind] of SPELLINGS) {
    for (const text of [spelling, spelling.toUpperCase()]) {
      expect(tokensOf(text)).toMatchObject(kind === 'layout' ? [] : [{ kind, spelling: text }]);
    }
  }
});

test.each([
  ['--a-->b', ['-', '-', 'a', '-->', 'b']],
  ['a<--b', ['a', '<-', '-', 'b']],
  ['a[b|c]', ['a', '[', 'b', '|', 'c', ']']],
  ['not[a] note[a]', ['not', '[', 'a', ']', 'note[a]']],
  ['p.q. 1.5', ['p.q', '.', '1.5']],
  ['x_{1', ['x_', '{', '1']],
  ['a/\\b // c\n\\wedgex😀', ['a', '/\\', 'b', '\\wedgex', '😀']],
])('%j falls into its longest tokens', (text, expected) => expect(spelled(text)).toEqual(expected));

test.each([
  [16, (count) => `a${'.'.repeat(count)}b`],
  [4, (count) => `a[${' '.repeat(count)}b]`],
  [4, (count) => `a[b${' '.repeat(count)}]`],
  [32, (count) => `a[${Array(count).fill('b')}]`],
  [64, (count) => `a[${'𝑝'.repeat(count)}]`],
])('a name goes on over %i of a thing and no more', (most, nameWith) => {
  expect(spelled(nameWith(most))).toEqual([nameWith(most)]);
  expect(spelled(nameWith(most + 1))[0]).toBe('a');
});

test('the tokens of a line are the same wherever the text is cut into pieces', () => {
  const pieces = ['a', 'x_{1', '}', '[i, ', 'j]', '.', ' ', '-', '>', '\\lor', 'not', '𝑝', 'e\u0301', '∧', '12', '#'];
  const lines = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => `y ${all.join('')}\n`);
  const looks = ({ kind, spelling, startsLine, hash }) => `${kind} ${spelling} ${startsLine} ${hash}`;
  fc.assert(
    fc.property(lines, fc.integer({ min: 1, max: 9 }), (line, blanks) => {
      const alone = tokensOf(`\n${line}`).map(looks).join();
      const times = Math.ceil(13_000 / line.length);
      const together = tokensOf('\n'.repeat(blanks) + line.repeat(times)).map(looks);
      return together.join() === Array(times).fill(alone).join();
    }),
    { seed: 1912, numRuns: 150 },
  );
});

test('a token may be longer than many pieces', () => {
  const long = 'x'.repeat(20_000);
  expect(spelled(`${long}[1 #${long}\n${long}`)).toEqual([long, '[', '1', long]);
});

test('the table has room for every state and column of the grammar', () => {
  const characters = SAMPLES.slice(1);
  const states = new Map(characters.map(stateAt).map((state) => [JSON.stringify(state), state]));
  for (const state of states.values()) {
    for (const character of characters) {
      const next = stateAfter(state, character);
      if (next) states.set(JSON.stringify(next), next);
    }
  }
  expect(states.size).toBeGreaterThan(4000);
  expect(states.size).toBeLessThanOrEqual(MOST_STATES);
  expect(SAMPLES.length).toBeLessThanOrEqual(256);
});
