import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clauseAt } from '../../src/logic/clauses.ts';
import { clausesOf } from '../../src/logic/encode/dimacs.ts';
import { checkDrat, checkProofFile } from '../../src/proof/checker/check.ts';
import { resolutionProof } from '../../src/proof/resolution.ts';
import { bruteForce, questions } from '../support/random-inputs.ts';
import { bytesOf, dimacsOf, generated, PROVERS, prove } from './proving.ts';

function expectResolution(instance, nodes) {
  const clauses = clausesOf(instance);
  const used = new Set([nodes.length - 1]);
  nodes.forEach(({ literals, input, parents, pivot }, index) => {
    let expected = input === undefined ? [] : [...clauseAt(clauses, input)];
    if (input === undefined) {
      expected = parents.flatMap((parent, sign) => {
        used.add(parent);
        expect(parent).toBeLessThan(index);
        expect(nodes[parent].literals).toContain(2 * pivot + sign);
        return nodes[parent].literals.filter((literal) => literal !== 2 * pivot + sign);
      });
    }
    expect(literals).toEqual([...new Set(expected)].sort((x, y) => x - y));
  });
  expect(nodes.at(-1).literals).toEqual([]);
  expect(used.size).toBe(nodes.length);
}

test.each(PROVERS)(
  'each node from $id is an input or the exact resolvent of its parents, and is used',
  (descriptor) => {
    const refutable = fc
      .sample(questions, { seed: 6, numRuns: 250 })
      .filter(([input, goal]) => bruteForce(input, goal) === 'UNSAT')
      .map(([{ text }, goal]) => ({ text, goal }));
    const sparse = { text: 'p cnf 900 5\n30 900 0\n30 -900 0\n-30 900 0\n-30 -900 7 0\n-7 0\n' };
    for (const question of [...refutable, sparse, generated('pigeonhole', 3), generated('adders', 2)]) {
      const { instance, cnf, proof } = prove(question, descriptor);
      expectResolution(instance, resolutionProof(instance, checkDrat(cnf, proof), 5000));
    }
  },
);

test('there is none past the limit', () => {
  const { instance, cnf, proof } = prove(generated('pigeonhole', 3));
  const result = checkDrat(cnf, proof);
  const { length } = resolutionProof(instance, result, 5000);
  expect(resolutionProof(instance, result, length)).toHaveLength(length);
  for (const most of [length - 1, 2, 0]) expect(resolutionProof(instance, result, most)).toBeUndefined();
});

test('there is none for a proof with a RAT step', () => {
  const cube = Array.from({ length: 8 }, (_, bits) => [1, 2, 3].map((v) => (bits & (1 << (v - 1)) ? v : -v)));
  const { instance, cnf } = prove({ text: dimacsOf(cube) });
  const result = checkProofFile(cnf, bytesOf('1 0\n2 0\n0\n'));
  expect(result.ratLemmas).toBe(1);
  expect(resolutionProof(instance, result, 5000)).toBeUndefined();
});
