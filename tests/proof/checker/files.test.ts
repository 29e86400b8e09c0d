import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Random } from '../../../src/logic/random.ts';
import { cnfOf } from '../../../src/proof/check-instance.ts';
import { checkDrat, checkProofFile, dratText, lratText } from '../../../src/proof/checker/check.ts';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { expectSoundOutput } from '../expectations.ts';
import { clausesIn, cnfFrom, textOf } from '../naive.ts';
import { bytesOf, dimacsOf, generated, joined, prepare, prove } from '../proving.ts';

const SQUARE = cnfFrom([1, -1].flatMap((first) => [200, -200].map((second) => [first, second])));

function varint(number) {
  const bytes = [];
  let rest = 2 * Math.abs(number) + (number < 0 ? 1 : 0);
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
  return [...bytes, rest];
}

/** Text DRAT or LRAT, as binary. */
const binaryOf = (text) =>
  Uint8Array.from(
    text.match(/.+/g).flatMap((line) => {
      const numbers = line.replace(/.*d /, '').split(' ').map(Number);
      return [...bytesOf(line.includes('d') ? 'd' : 'a'), ...numbers.flatMap(varint)];
    }),
  );

function fourFormats(holes) {
  const { cnf, proof } = prove(generated('pigeonhole', holes), cdcl, { preset: 'minisat', 'reduce-unit': '20' });
  const result = checkDrat(cnf, proof);
  const texts = [joined(dratText(proof)), joined(lratText(result))];
  return { cnf, result, files: [...texts.map(bytesOf), ...texts.map(binaryOf)] };
}

test('DRAT and LRAT are told apart, as text and as binary', () => {
  const { cnf, result, files } = fourFormats(6);
  expect([...lratText(result)].length).toBeGreaterThan(1);
  for (const bytes of files) expect(checkProofFile(cnf, bytes).core).toEqual(result.core);
});

test.each([
  '\uFEFFc a comment\r\n\r\n  1\t0\r\n0',
  '1 0 0',
  '200\n1 0 200 0 d 200 1 0\n0\n',
  'd 5 0\n1 0\n0\n',
  'c LRAT\n5 1 0 1 2 0\n6 0 5 3 4 0',
  '4 d 0\n5 1 0 1 2 0\n6 0 5 3 4 0',
])('the text %j is read', (text) => {
  expect(checkProofFile(SQUARE, bytesOf(text)).reason).toBeUndefined();
});

test.each([
  ['1 0\n2 x 0\n', 'line 2: found "x" where a digit was due'],
  ['1 0\n2-3 0\n', 'line 2: found "-" where a digit was due'],
  ['1 0\n\n1 2', 'line 3: the file ends in the middle of a step'],
  ['2147483648 0', 'line 1: a number is larger than 2147483647'],
  ['p cnf 2 4\n', 'line 1: found "p" where a digit was due'],
  ['a\x02\x00x', 'byte 3: found "x" where "a" or "d" was due'],
  ['a\x02\x00a\x04', 'byte 5: the file ends in the middle of a step'],
  ['a\x06\x00a\x00', 'byte 3: the empty clause does not follow by unit propagation'],
])('%j is rejected with its place', (text, reason) => {
  expect(checkProofFile(SQUARE, bytesOf(text))).toEqual({ ok: false, reason });
});

test('damaged and arbitrary bytes give a reason, and never refute satisfiable clauses', () => {
  const { cnf, files } = fourFormats(3);
  const clauses = clausesIn(cnf);
  const weaker = cnfFrom(clauses.with(0, [...clauses[0], 99]));
  const random = new Random(5);
  const likely = bytesOf('ad-0 19\n\0');
  const anyByte = () => (random.below(2) ? random.below(256) : likely[random.below(likely.length)]);
  for (let trial = 0; trial < 3000; trial++) {
    const bytes = trial % 5 < 4 ? files[trial % 5].slice() : Uint8Array.from({ length: random.below(30) }, anyByte);
    for (let n = 1 + random.below(3); n > 0; n--) bytes[random.below(bytes.length)] = anyByte();
    expect(checkProofFile(weaker, bytes)).toEqual({
      ok: false,
      reason: expect.stringMatching(/^(line|byte|the proof ends) /),
    });
  }
});

describe.skipIf(spawnSync('cadical', ['--version']).status !== 0)('proofs from CaDiCaL', () => {
  let folder = '';
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'dilemma-proof-'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function cadical(clauses, binary) {
    const path = join(folder, 'proof');
    const { status } = spawnSync('cadical', ['-q', `--binary=${binary}`, '-', path], { input: dimacsOf(clauses) });
    expect(status).toBe(20);
    return readFileSync(path);
  }
  const clausesFor = (question) => clausesIn(cnfOf(prepare(question, cdcl, {}).instance));

  test.each([
    ['pigeonhole', 7],
    ['langford', 9],
    ['parity', 24],
    ['adders', 32],
  ])('%s %i checks as text and as binary, and so does its LRAT', (id, size) => {
    const clauses = clausesFor(generated(id, size));
    const [text, binary] = [false, true].map((each) => checkProofFile(cnfFrom(clauses), cadical(clauses, each)));
    expect([text.reason, binary.reason]).toEqual([undefined, undefined]);
    expect(binary.core).toEqual(text.core);
    expect(checkProofFile(text.cnf, bytesOf(joined(lratText(text)))).core).toEqual(text.core);
  });

  // Not every CaDiCaL writes RAT steps, so these are put in front: each wide clause is cut in two by a new variable.
  test.each([false, true])('a proof that needs RAT steps checks (binary: %s)', (binary) => {
    const clauses = clausesFor(generated('pigeonhole', 4));
    const steps = [];
    const cut = clauses.flatMap((clause, i) => {
      if (clause.length < 4) return [clause];
      const [a, b, ...rest] = clause;
      const halves = [
        [-(100 + i), a, b],
        [100 + i, ...rest],
      ];
      steps.push(...halves.map((literals) => ({ deleted: false, literals })), { deleted: true, literals: clause });
      return halves;
    });
    const checkAfter = (first) =>
      checkProofFile(
        cnfFrom(clauses),
        Buffer.concat([(binary ? binaryOf : bytesOf)(textOf(first)), cadical(cut, binary)]),
      );
    const result = checkAfter(steps);
    expectSoundOutput(result);
    expect(result.ratLemmas).toBeGreaterThanOrEqual(10);
    expect(checkAfter(steps.slice(1)).ok).toBe(false);
  });
});
