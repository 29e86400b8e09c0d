import { expect, test } from 'vitest';
import { briefOf } from '../../src/explain/brief.ts';
import { plainProse } from '../../src/explain/text.ts';
import { breakpointNamed, hitsAny, scan } from '../../src/run/breakpoints.ts';
import { stepBackOver, stepOver } from '../../src/run/navigation.ts';
import { listSteps } from '../../src/run/step-list.ts';
import { pigeons } from '../support/generated.ts';
import { eventsOf, narrationOf, OPENING, solve } from '../support/runs.ts';

const opening = await solve(OPENING, { goal: 'valid' });
const { recording } = opening;

test('stepping over goes a branch at a time, and back over a whole dilemma', () => {
  const walk = (move, from, to) => (from === to ? [to] : [from, ...walk(move, move(recording.history, from), to)]);
  expect(walk(stepOver, 0, 24)).toEqual([0, 2, 3, 7, 11, 12, 17, 22, 23, 24]);
  expect(walk(stepBackOver, 24, 0)).toEqual([24, 23, 12, 3, 0]);
  expect(stepBackOver(recording.history, 11)).toBe(7);
});

test('breakpoints on a variable, a triplet and a kind of step are found in both directions', () => {
  const hit = (on, from, direction) => scan(recording, from, direction, 99, hitsAny(recording, [on])).steps;
  expect(hit(breakpointNamed(recording, 'n3').on, 0, 1)).toEqual([7, 11, 12, 17]);
  expect(hit(breakpointNamed(recording, 't3').on, 24, -1)).toEqual([11, 7]);
  expect(hit({ moment: 'merge' }, 13, 1)).toEqual([23]);
  expect(breakpointNamed(recording, 'T7')).toBeUndefined();
});

test('a search of the steps matches every word', () => {
  const found = (query) =>
    listSteps(recording, 0, 1, 99, query).rows.map(({ step, brief }) => `${step} ${plainProse(brief)}`);
  expect(found('mer n3')).toEqual(['12 n3 ≡ p']);
  expect(found('T3')).toEqual(['7 n3 ≡ n5 by C on T3', '11 n3 ≡ n4 by C′ on T3']);
  expect(found('3')).toEqual(['3 k = 1']);
  expect(found('')).toHaveLength(25);
  expect(found('pretzel')).toEqual([]);
});

test('only a clause that a conflict taught is listed as learned', async () => {
  const kindsIn = async (algorithm, settings) => {
    const run = await solve(pigeons(4), { algorithm, settings });
    const kindsOf = (query) => [...new Set(listSteps(run.recording, 0, 1, 600, query).rows.map((row) => row.moment))];
    return [kindsOf('').filter((moment) => moment === 'learn' || moment === 'resolvent'), kindsOf('resolvent')[0]];
  };
  expect(await kindsIn('dp', {})).toEqual([['resolvent'], 'resolvent']);
  expect(await kindsIn('cdcl', { preprocess: 'true' })).toEqual([['resolvent', 'learn'], 'resolvent']);
  expect(await kindsIn('cdcl', {})).toEqual([['learn'], undefined]);
});

test.each(['knuth-b', 'knuth-d'])('in %s the breakpoint on watch moves fires at fine detail', async (algorithm) => {
  const run = await solve(pigeons(2), { algorithm, detail: 'fine' });
  const { steps } = scan(run.recording, 0, 1, 1, hitsAny(run.recording, [{ moment: 'watch moves' }]));
  expect(narrationOf(run, steps[0])).toMatch(/moves to the list of/);
});

test('a breakpoint on a clause is hit where conversion writes it, and where resolution uses it', async () => {
  const hitsOf = async (text, method, name) => {
    const run = await solve(text, method);
    const { on } = breakpointNamed(run.recording, name);
    return scan(run.recording, 0, 1, 99, hitsAny(run.recording, [on])).steps.map((step) => narrationOf(run, step));
  };
  expect(await hitsOf('a <-> (b & a)', { algorithm: 'convert' }, 'c7')).toEqual([expect.stringContaining('c7')]);
  const [parent] = await hitsOf('(a b)(-a c)(-b -c)(b c d)(-d -c)', { algorithm: 'dp' }, 'c1');
  expect(parent).toMatch(/c1.*c2.*b ∨ c/);
  const known = await hitsOf('(a b)(-a c)(b c)(-b -c)', { algorithm: 'dp' }, 'c3');
  expect(known[0]).toMatch(/c1.*c2.*c3/);
});

test('the list of steps names each of Knuth’s new binary clauses', async () => {
  const run = await solve(pigeons(3), { algorithm: 'knuth-l' });
  const step = eventsOf(run).findIndex(({ topic }) => topic === 'new binary clause');
  const [, clause, name] = /^(.* ∨ .*) from (c\d+)$/.exec(plainProse(briefOf(run.recording, step)));
  expect(narrationOf(run, step)).toContain(`${name} is down to ${clause}`);
});
