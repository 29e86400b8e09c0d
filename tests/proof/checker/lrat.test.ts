import { expect, test } from 'vitest';
import { Random } from '../../../src/logic/random.ts';
import { checkDrat, checkLrat, lratText } from '../../../src/proof/checker/check.ts';
import { expectSoundOutput } from '../expectations.ts';
import { clausesIn, cnfFrom, isSatisfiable, naiveLrat } from '../naive.ts';
import { bytesOf, generated, joined, prove } from '../proving.ts';

const check = (clauses, text) => checkLrat(cnfFrom(clauses), bytesOf(text));
const SQUARE = [1, -1].flatMap((first) => [2, -2].map((second) => [first, second]));

test('ids may leave gaps, and what the empty clause does not need is trimmed', () => {
  const result = check([...SQUARE, [3, 4]], '10 2 0 1 3 0\n20 1 0 1 2 0\n20 d 1 2 0\n30 0 20 3 4 0\n');
  expect(result).toMatchObject({ lemmas: 3, lemmasUsed: 2, core: Int32Array.of(0, 1, 2, 3) });
  expect(joined(lratText(result))).toBe('5 d 5 0\n6 1 0 1 2 0\n6 d 1 2 0\n7 0 6 3 4 0\n');
});

test.each([
  ['5 1 0 1 2 0\n6 0 3 5 4 0\n', 'line 2: the empty clause has the hint 3, which is neither unit nor false'],
  ['5 1 0 1 0\n6 0 5 3 4 0\n', 'line 1: the lemma "1 0" has hints that end without a conflict'],
  ['5 1 0 1 2 0\n6 0 5 3 0\n', 'line 2: the empty clause has hints that end without a conflict'],
  ['5 1 0 5 0\n6 0 5 3 4 0\n', 'line 1: the lemma "1 0" has the hint 5, but there is no such clause at that point'],
  ['4 d 2 0\n5 1 0 1 2 0\n', 'line 2: the lemma "1 0" has the hint 2, but there is no such clause at that point'],
  ['4 1 0 1 2 0\n', 'line 1: the lemma "1 0" cannot have the id 4, which is not free'],
  ['5 1 0 1 2 0\n5 2 0 5 3 0\n', 'line 2: the lemma "2 0" cannot have the id 5, which is not free'],
  ['5 1 0 1 2 0\n', 'the proof ends without a refutation'],
  ['5 1 0 1 2', 'line 1: the file ends in the middle of a step'],
])('%j is rejected', (text, reason) => {
  expect(check(SQUARE, text)).toEqual({ ok: false, reason });
});

test('a RAT step must answer for every clause with the negated pivot', () => {
  const proof = (hints) => `5 1 0 ${hints} 0\n6 0 5 3 4 0\n`;
  for (const hints of ['-3 1 -4 2', '-4 2 -3 1']) {
    expect(check(SQUARE, proof(hints))).toMatchObject({ ok: true, ratLemmas: 1 });
  }
  expectSoundOutput(check(SQUARE, proof('-4 2 -3 1')));
  expect(check(SQUARE, proof('-3 1')).reason).toMatch('without a conflict for the resolvent with "-1 -2 0"');
  expect(check(SQUARE, proof('-3 2 -4 1')).ok).toBe(false);
});

test('a wrong hint is rejected, or was not needed', () => {
  const { cnf, proof } = prove(generated('pigeonhole', 3));
  const clauses = clausesIn(cnf);
  const lines = joined(lratText(checkDrat(cnf, proof))).split('\n');
  const weaker = clauses.with(0, [...clauses[0], 99]);
  expect(isSatisfiable(weaker)).toBe(true);
  const random = new Random(3);
  let rejected = 0;
  for (let trial = 0; trial < 600; trial++) {
    const at = random.below(lines.length - 1);
    const words = lines[at].split(' ');
    if (words[1] === 'd') continue;
    const firstHint = words.indexOf('0') + 1;
    const hint = (1 + random.below(Number(words[0]))) * (random.below(8) ? 1 : -1);
    words[firstHint + random.below(words.length - 1 - firstHint)] = String(hint);
    const text = lines.with(at, words.join(' ')).join('\n');
    expect(check(weaker, text).ok).toBe(false);
    const result = check(clauses, text);
    if (result.ok) expectSoundOutput(result);
    else {
      expect(naiveLrat(clauses, text)).toBe(false);
      rejected++;
    }
  }
  expect(rejected).toBeGreaterThan(200);
});
