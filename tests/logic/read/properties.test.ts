import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../src/logic/random.ts';
import { readProblem } from '../../../src/logic/read/read.ts';
import { problemIn, readBytes, treeOf, writtenClauses } from './readings.ts';

const check = (property, numRuns) => fc.assert(property, { seed: 1912, numRuns });

// Written out afresh from the manual, so that a slip in the reader's own table shows.
const SPELLINGS = {
  not: '! ~ - − ¬ not \\neg \\lnot',
  and: '& && /\\ ∧ and AND \\land \\wedge',
  xor: 'xor Xor ⊕ \\oplus',
  or: '| || \\/ ∨ or \\lor \\vee v',
  implies: '-> => ==> → ⇒ implies \\to \\rightarrow \\implies',
  iff: '<-> <=> ↔ ⇔ ≡ iff \\leftrightarrow \\iff',
  '⊤': 'true TRUE 1 ⊤ \\top',
  '⊥': 'false 0 ⊥ \\bot',
};
const LEVELS = ['iff', 'implies', 'or', 'xor', 'and', 'not'];

const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 5, depthSize: 'max' },
    fc.constantFrom('a', 'c', 'p', 'v', 'x1', "é'", 'p[1,2]', 'x_{12}', '⊤', '⊥'),
    fc.tuple(fc.constant('not'), tie('tree')),
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...LEVELS.slice(0, -1)), tie('tree'), tie('tree')) },
    fc.tuple(fc.constant('ite'), tie('tree'), tie('tree'), tie('tree')),
  ),
}));

const prefixForm = (tree) => (typeof tree === 'string' ? tree : `${tree[0]}(${tree.slice(1).map(prefixForm)})`);

/** With only the brackets that are needed. `parts` collects each node's text, operands first. */
function print(tree, random, parts, least = 0, atRightEnd = true) {
  const pick = (choices) => choices[random.below(choices.length)];
  const spell = (meaning) => pick(SPELLINGS[meaning]?.split(' ') ?? [meaning]);
  const [kind, ...operands] = typeof tree === 'string' ? [tree] : tree;
  const level = LEVELS.indexOf(kind);
  const inWords = kind === 'ite' && pick([true, false]);
  const bracketed = inWords ? !atRightEnd : level >= 0 && level < least;
  const part = (index, atLeast = 0, last = true) => print(operands[index], random, parts, atLeast, last);
  const endsFree = bracketed || atRightEnd;

  let text = spell(kind);
  if (inWords) text = `if ${part(0)} then ${part(1)} else ${part(2)}`;
  else if (kind === 'ite') text = `ite(${part(0)}, ${part(1)}, ${part(2)})`;
  else if (kind === 'not') text = `${text} ${part(0, level, endsFree)}`;
  else if (level >= 0) {
    const [left, right] = kind === 'implies' ? [level + 1, level] : [level, level + 1];
    text = `${part(0, left, false)}${pick([' ', '\t', '\u00a0'])}${text} ${part(1, right, endsFree)}`;
  }
  parts.push(text);
  return bracketed ? `(${text})` : text;
}

test('a formula in any spellings reads back as the same tree, and each span is the text of its node', () => {
  const property = fc.property(trees, fc.integer(), (tree, seed) => {
    const parts = [];
    const text = print(tree, new Random(seed), parts);
    const problem = problemIn(text);
    expect(treeOf(problem)).toBe(prefixForm(tree));
    const { kinds, starts, ends } = problem.formula;
    expect(kinds.map((_, node) => text.slice(starts[node], ends[node]))).toEqual(parts);
  });
  check(property, 2000);
});

test('DIMACS in any layout reads back as the same clauses, and each span is the text of its part', () => {
  const clauseLists = fc.array(fc.array(fc.integer({ min: -40, max: 40 }).filter(Boolean), { maxLength: 5 }));
  const gaps = [' ', '\t', '\n', '\r\n', '\r', '\u00a0', '\n\n', '\nc 1 2 0\n', ' c note\n'];
  const property = fc.property(clauseLists, fc.integer(), (clauses, seed) => {
    const random = new Random(seed);
    const gap = () => gaps[random.below(gaps.length)];
    const literals = clauses.map((clause) =>
      clause.map((number) => String(number).replace('-', '-−–'[random.below(3)])),
    );
    const written = literals.map((clause) => `${clause.map((literal) => literal + gap()).join('')}0`);
    const text = `\ufeffp cnf 40 ${clauses.length}\n${written.map((clause) => gap() + clause).join('')}`;
    const { problem, warnings } = readProblem(text);
    const slices = (spans) =>
      Array.from({ length: spans.length / 2 }, (_, i) => text.slice(spans[2 * i], spans[2 * i + 1]));
    expect(writtenClauses(problem)).toEqual(clauses);
    expect(slices(problem.clauseSpans)).toEqual(written);
    expect(slices(problem.literalSpans)).toEqual(literals.flat());
    expect(warnings).toEqual([]);
  });
  check(property, 500);
});

function expectSound(reading, text) {
  for (const { start, end, line, column, message } of reading.ok ? reading.warnings : [reading.error]) {
    const linesBefore = text.slice(0, start).split(/\r\n|\r|\n/);
    // Node's assertions cost a fraction of expect's, and there are tens of thousands.
    assert.equal(`${line}:${column}`, `${linesBefore.length}:${linesBefore.at(-1).length + 1}`);
    assert.ok(0 <= start && start <= end && end <= text.length);
    assert.doesNotMatch(message, /could not be read|undefined|NaN/);
  }
}

test('token soup is read or refused with a true position', () => {
  const words = 'a v c p h x 0 1 -1 2 -3 ( ) ( ) { } [ ] , ! - & | ^ -> <- <-> if then else ite % # $ \\ . □ \ud800';
  const pieces = fc.constantFrom(...words.split(' '), 'p cnf 2 2', '\n', '\r\n', '\r');
  const property = fc.property(fc.array(pieces, { maxLength: 12 }), fc.constantFrom('', ' '), (soup, glue) => {
    expectSound(readProblem(soup.join(glue)), soup.join(glue));
  });
  check(property, 20_000);
});

test('arbitrary bytes, also behind a known signature, are read or refused', async () => {
  const openings = fc.constantFrom(
    '',
    '\xff\xfe',
    '\xef\xbb\xbf',
    '\x1f\x8b\x08\0',
    '\xfd7zXZ\0',
    'BZh91AY&SY',
    'p cnf ',
  );
  const property = fc.asyncProperty(openings, fc.uint8Array({ maxLength: 200 }), async (opening, rest) => {
    const reading = await readBytes(Buffer.concat([Buffer.from(opening, 'latin1'), rest]));
    expectSound(reading, reading.text ?? '');
  });
  await check(property, 2000);
});
