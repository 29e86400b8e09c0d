import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseChoices, withChoice } from '../../src/run/choices.ts';
import { asksForPlayer, formatLink, formatRoute, parseLink, parseRoute, playerLink } from '../../src/run/link.ts';
import { DEFAULT_METHOD } from '../../src/run/setup.ts';
import { SetupError } from '../../src/solvers/settings.ts';

test('the link of the manual opens', async () => {
  expect(
    await parseLink('#v=1&input=a%20%7C%20!a&goal=valid&algorithm=stalmarck&form=implication&choose=a&step=4'),
  ).toEqual({
    ...DEFAULT_METHOD,
    input: 'a | !a',
    goal: 'valid',
    settings: { form: 'implication' },
    choose: 'a',
    step: 4,
  });
});

test('z is raw deflate in base64url, whoever wrote it', async () => {
  const input = '¬ä ∧ b\n'.repeat(100);
  expect((await parseLink(`#v=1&z=${deflateRawSync(input).toString('base64url')}`)).input).toBe(input);
});

test('any setup comes back from its link', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme' }), fc.constantFrom(1, 200), fc.nat(), async (text, times, step) => {
      const method = {
        goal: 'valid',
        algorithm: 'cdcl',
        settings: { preset: 'chaff' },
        choose: 'p[1,2],9:-b',
        seed: 7,
        detail: 'fine',
      };
      const setup = { ...method, input: text.repeat(times) };
      expect(await parseLink(await formatLink(setup, step))).toEqual({ ...setup, step });
    }),
    { seed: 1 },
  ));

test('a text that begins with a byte-order mark comes back with it', async () => {
  const input = `\uFEFF${'a & b\n'.repeat(100)}`;
  expect((await parseLink(await formatLink({ ...DEFAULT_METHOD, input }, 0))).input).toBe(input);
});

test.each([
  ['#v=2&input=a', 'newer version'],
  ['#v=x&input=a', 'no version'],
  ['#v=1&input=a&b', '"b" has no value'],
  ['#v=1&input=%E0%A4', 'broken % escape'],
  ['#v=1&input=a&step=-1', 'step must be a whole number'],
  ['#v=1&input=a&goal=maybe', 'goal must be sat or valid'],
  ['#v=1&input=a&algorithm=magic', 'no algorithm "magic"'],
  ['#v=1&input=a&algorithm=dpll&restarts=glucose', 'makes no sense'],
  ['#v=1&input=a&choose=3:a,2:b', 'must be above 3'],
  [`#v=1&z=${deflateRawSync('a & b\n'.repeat(99)).toString('base64url').slice(0, -4)}`, 'cut short'],
  [`#v=1&z=${deflateRawSync(Buffer.alloc(70 << 20, 32)).toString('base64url')}`, 'more than 64 MB'],
])('a bad link is refused with its reason: %#', async (fragment, reason) => {
  await expect(parseLink(fragment)).rejects.toThrow(reason);
});

test('whatever a link holds, reading it gives a setup or a message', () => {
  const field = fc.tuple(
    fc.constantFrom('v', 'z', 'input', 'seed', 'preset', 'choose', '__proto__', 'constructor'),
    fc.string(),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(field), async (fields) => {
      const outcome = await parseLink(fields.map((pair) => pair.join('=')).join('&')).catch((error) => error);
      expect(outcome instanceof SetupError || outcome.algorithm === 'stalmarck').toBe(true);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('a new choice keeps the earlier ones and drops the later', () => {
  expect(withChoice('a,-b,17:c,d', 3, 'e')).toBe('a,-b,e');
  expect(withChoice('a,17:c,d', 18, '-x')).toBe('a,17:c,-x');
  expect([...parseChoices('p[1,2], x_{3,4}')]).toEqual([
    [1, 'p[1,2]'],
    [2, 'x_{3,4}'],
  ]);
});

test('a route carries a page and its fields, whatever they hold', () => {
  const route = { page: 'practice', params: { input: 'a & b=c #%', seed: '7' } };
  expect(parseRoute(formatRoute(route))).toEqual(route);
});

test('a workbench link names no page, even one whose input says page=', () => {
  for (const fragment of ['', '#', '#v=1&input=page=1', '#v=1&input=%'])
    expect(parseRoute(fragment).page).toBeUndefined();
});

test('a page link from a newer version is refused', () => {
  expect(() => parseRoute('#v=2&page=practice')).toThrow(/newer version/);
});

test('the player gets the same run as the workbench', async () => {
  const fragment = '#v=1&input=a&algorithm=cdcl&step=2';
  expect([fragment, playerLink(fragment)].map(asksForPlayer)).toEqual([false, true]);
  expect(await parseLink(playerLink(fragment, 'trail'))).toEqual({ ...(await parseLink(fragment)), view: 'trail' });
});
