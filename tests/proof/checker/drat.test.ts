import { expect, test } from 'vitest';
import { Random } from '../../../src/logic/random.ts';
import { checkDrat, checkDratInSlices, checkProofFile, dratText } from '../../../src/proof/checker/check.ts';
import { cdcl } from '../../../src/solvers/cdcl/descriptor.ts';
import { expectSoundOutput } from '../expectations.ts';
import { clausesIn, cnfFrom, isRat, isRup, isSatisfiable, naiveDrat, stepsIn, textOf } from '../naive.ts';
import { bytesOf, dimacsOf, generated, joined, prove, randomClauses } from '../proving.ts';

const check = (clauses, text) => checkProofFile(cnfFrom(clauses), bytesOf(text));
const parse = (text) => text.split(',').map((clause) => clause.trim().split(' ').map(Number));
const SQUARE = parse('1 2, 1 -2, -1 2, -1 -2');
const CUBE = SQUARE.flatMap((clause) => [3, -3].map((third) => [...clause, third]));

test('the core leaves out the clauses that were not used, and the count the lemmas', () => {
  const result = check([[7, 8], ...SQUARE, [-7, 9]], '8 9 0\n1 0\n0\n');
  expect(result).toMatchObject({ ok: true, core: Int32Array.of(1, 2, 3, 4), lemmas: 3, lemmasUsed: 2, ratLemmas: 0 });
});

test('clauses that propagate to a conflict need no proof', () => {
  for (const clauses of [[[1], []], parse('1 1, -1'), parse('-1 -2, 1 -1, 1, -1 2')])
    expectSoundOutput(check(clauses, ''));
});

test('a proof that stops short is no refutation', () => {
  expect(check(CUBE, '1 2 0\n1 0\n').reason).toBe('the proof ends without a refutation');
  expect(check([], '').ok).toBe(false);
  expect(check(CUBE, '1 2 0\n\n0\n').reason).toBe('line 3: the empty clause does not follow by unit propagation');
});

test('a lemma that does not follow is named, with its line', () => {
  expect(check(CUBE.slice(1), 'c a clause is missing\n1 2 0\n1 0\n2 0\n0\n').reason).toBe(
    'line 2: the lemma "1 2 0" does not follow by unit propagation, and is not RAT on 1',
  );
});

test('a deleted clause cannot be used, whatever the order of its literals', () => {
  expect(check(SQUARE, 'd -2 1 1 0\n1 0\n0\n').ok).toBe(false);
  expect(check(SQUARE, '1 0\nd -2 1 0\n0\n').ok).toBe(true);
});

test('a deletion takes one copy, and one that matches nothing is passed over', () => {
  expect(check([...SQUARE, [1, 2]], 'd 1 2 0\nd 1 5 0\nd 0\n1 0\n0\n').ok).toBe(true);
  expect(check([...SQUARE, [1, 2]], 'd 1 2 0\nd 1 2 0\n1 0\n0\n').ok).toBe(false);
});

test('a unit or a reason that is deleted stays, for RAT as for propagation', () => {
  const guarded = [[5], [-5, 6], ...SQUARE.map((clause) => [...clause, -6])];
  expectSoundOutput(check(guarded, 'd 5 0\nd -5 6 0\n1 0\n0\n'));
  // With the value kept but the clause gone, the opposite unit would pass as RAT and refute a satisfiable input.
  expect(check([[1]], 'd 1 0\n-1 0\n0\n').ok).toBe(false);
  expect(check(parse('1, -1 2'), 'd -1 2 0\n-2 0\n0\n').ok).toBe(false);
});

test('a RAT step may bring in a variable of any number, and its pivot is its first literal', () => {
  const x = 2 ** 31 - 1;
  const proof = (second) => `${x} 0\n${second} 0\n2 0\n0\n`;
  const result = check(CUBE, proof(`1 -${x}`));
  expectSoundOutput(result);
  expect(result.ratLemmas).toBeGreaterThan(0);
  expect(check(CUBE, proof(`-${x} 1`)).reason).toMatch(`line 2: the lemma "-${x} 1 0" does not follow`);
});

/** Random lemmas that the naive checker accepts, over some new variables too, with deletions in between. */
function randomProof(random, input, variables) {
  const live = [...input];
  const steps = [];
  for (let tries = 0; tries < 300 && !isRup(live, []); tries++) {
    const [literals] = randomClauses(random, variables + 2, 1, [1, 2, 2, 3]);
    if (isRup(live, literals) ? random.below(4) > 0 : !isRat(live, literals)) continue;
    live.push(literals);
    steps.push({ deleted: false, literals });
    const doomed = random.below(4 * live.length);
    if (doomed >= live.length || live[doomed].length < 3 || isSatisfiable(live.toSpliced(doomed, 1))) continue;
    steps.push({ deleted: true, literals: live.splice(doomed, 1)[0].toReversed() });
  }
  return [...steps, { deleted: false, literals: [] }];
}

test('random proofs full of RAT steps check, and trim to proofs that check', () => {
  const random = new Random(1);
  let withCases = 0;
  for (let round = 0; round < 250; round++) {
    const clauses = randomClauses(random, 6, 42);
    if (isSatisfiable(clauses)) continue;
    const steps = randomProof(random, clauses, 6);
    const result = check(clauses, textOf(steps));
    if (!naiveDrat(clauses, steps)) continue;
    expectSoundOutput(result);
    if (result.ratLemmas > 0) withCases++;
  }
  expect(withCases).toBeGreaterThan(30);
});

function mutated(random, steps, clauses) {
  const at = random.below(steps.length);
  const { deleted, literals } = steps[at];
  const k = random.below(literals.length);
  const changes = [
    [],
    [{ deleted, literals: literals.map((literal, i) => (i === k ? -literal : literal)) }],
    [{ deleted, literals: literals.toSpliced(k, 1) }],
    [{ deleted, literals: literals.toReversed() }],
    [{ deleted: !deleted, literals }],
    [{ deleted: true, literals: clauses[random.below(clauses.length)] }, steps[at]],
    [{ deleted: false, literals: randomClauses(random, 14, 1, [1, 2])[0] }, steps[at]],
  ];
  return steps.toSpliced(at, 1, ...changes[random.below(changes.length)]);
}

test('no proof, however mutated, refutes satisfiable clauses; what passes for others trims to a true proof', () => {
  const random = new Random(2);
  const counts = { satisfiable: 0, accepted: 0, rejected: 0 };
  for (let round = 0; round < 150; round++) {
    const clauses = randomClauses(random, 12, 62, [2, 3, 3, 3, 3, 3, 3, 3, 3, 4]);
    const { verdict, proof } = prove({ text: dimacsOf(clauses) }, cdcl, { reduce: 'true', 'reduce-unit': '2' });
    if (verdict === 'SAT') continue;
    const weaker = [...clauses];
    while (!isSatisfiable(weaker)) weaker.splice(random.below(weaker.length), 1);
    for (let trial = 0; trial < 20; trial++) {
      let steps = stepsIn(joined(dratText(proof)));
      for (let n = random.below(4); n > 0 && steps.length > 0; n--) steps = mutated(random, steps, clauses);
      expect(check(weaker, textOf(steps)).ok, dimacsOf(weaker) + textOf(steps)).toBe(false);
      counts.satisfiable++;
      const result = check(clauses, textOf(steps));
      counts[result.ok ? 'accepted' : 'rejected']++;
      if (result.ok && trial % 4 === 0) expectSoundOutput(result);
    }
  }
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(200);
});

test('a real proof is rejected once a lemma that it needs is dropped, or has a literal flipped', () => {
  const { cnf, proof } = prove(generated('pigeonhole', 4));
  const clauses = clausesIn(cnf);
  const steps = stepsIn(joined(dratText(proof)));
  const rejected = { dropped: 0, flipped: 0 };
  steps.slice(0, -1).forEach(({ literals }, at) => {
    const flipped = { deleted: false, literals: literals.with(-1, -literals.at(-1)) };
    const damaged = { dropped: steps.toSpliced(at, 1), flipped: steps.with(at, flipped) };
    for (const [damage, changed] of Object.entries(damaged)) {
      const result = check(clauses, textOf(changed));
      if (result.ok) expectSoundOutput(result);
      else {
        expect(naiveDrat(clauses, changed)).toBe(false);
        rejected[damage]++;
      }
    }
  });
  for (const count of Object.values(rejected)) expect(count).toBeGreaterThan(steps.length / 2);
});

test('a long check comes in slices, with rising progress and the same result', () => {
  const { cnf, proof } = prove(generated('pigeonhole', 7), cdcl, { preset: 'minisat' });
  const slices = checkDratInSlices(cnf, proof);
  const progress = [];
  let slice = slices.next();
  for (; !slice.done; slice = slices.next()) progress.push(slice.value);
  expect(new Set(progress).size).toBeGreaterThan(2);
  expect(progress).toEqual(progress.toSorted((x, y) => x - y));
  expect(slice.value.lemmasUsed).toBe(checkDrat(cnf, proof).lemmasUsed);
  expect(slice.value.ok).toBe(true);
});
