import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exerciseAt } from '../../../src/course/practice/address.ts';
import { KINDS } from '../../../src/course/practice/catalogue.ts';
import { makeExercise } from '../../../src/course/practice/make.ts';
import {
  cleared,
  countOf,
  marked,
  merged,
  NO_PROGRESS,
  nextAfter,
  readProgress,
} from '../../../src/course/practice/progress.ts';
import { replayLink } from '../../../src/course/practice/replay.ts';
import { Unsuitable } from '../../../src/course/practice/source.ts';
import { plainMath, plainProse } from '../../../src/explain/text.ts';
import { parseLink, parseRoute } from '../../../src/run/link.ts';
import { OPENING } from '../../support/runs.ts';
import { FIXTURES } from '../../support/shared.ts';
import { promptLiterals } from './judge.ts';

const FOLDER = join(FIXTURES, 'practice');
const HANDBOOK = '(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)';
const own = (kind, input, seed = 1, level = 1) => makeExercise({ kind, level, seed, input });

async function ownWith(kind, input, isWanted, level = 1) {
  for (let seed = 1; seed < 200; seed++) {
    const exercise = await own(kind, input, seed, level);
    if (isWanted(exercise)) return exercise;
  }
  throw new Error('no seed gives the exercise');
}

function results(exercise, ...answers) {
  return answers.map((answer) => exercise.grade([answer].flat()).result);
}

const reasonFor = (exercise, ...answer) => plainProse(exercise.grade(answer).reason);

// The wording may change. What is given and what is asked may not, so this file may grow but never change.
test('a link gives the exercise that it gave in the first release', async () => {
  const lines = [];
  for (const link of readFileSync(join(FOLDER, 'links.txt'), 'utf8').trim().split('\n')) {
    const exercise = await makeExercise(exerciseAt(parseRoute(link).params));
    const givens = exercise.question.givens.map(({ rows }) => rows.map(({ text }) => plainMath(text)).join('; '));
    const digest = createHash('sha256').update(givens.join('\n').replace(/\s/g, '')).digest('hex').slice(0, 12);
    const { input } = exercise.replay;
    lines.push(
      [link, input, `givens ${digest}`, exercise.solution.answer.join(' / ')]
        .map((line) => line.replaceAll('\n', ' '))
        .join('\n  '),
    );
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(join(FOLDER, 'golden.txt'));
});

test('a question marks no UIP, cut, merge or forced literal', async () => {
  const figureOf = async (kind) => (await makeExercise({ kind, level: 2, seed: 1 })).question.figures[0];
  const { graph } = await figureOf('learn');
  expect([graph.hasCut, graph.nodes.some(({ uip, onConflictSide }) => uip || onConflictSide)]).toEqual([false, false]);
  expect((await figureOf('intersect')).items.map(({ merge }) => merge)).toEqual([undefined]);
  expect((await figureOf('propagate')).graph.edges).toEqual([]);
  expect((await figureOf('refute')).items).toEqual([]);
});

test('the opening example’s merge, in many spellings, with a reason for each miss', async () => {
  const exercise = await ownWith('intersect', OPENING, (each) => promptLiterals(each)[0] === 's');
  const rights = [
    'n3 = p',
    'p ≡ n₃',
    '{p, n_3}',
    '{{¬p, ¬n3}, {1, ¬n1}}',
    'N3 <-> P.',
    '$n_{3} \\equiv p$',
    'p ≢ −n3',
    'n3 = p, !n1',
  ];
  expect(results(exercise, ...rights)).toEqual(rights.map(() => 'right'));
  expect(reasonFor(exercise, 'n5 = p')).toBe(
    'n5 ≡ p is true, but only in the left branch. The right one leaves it open.',
  );
  expect(reasonFor(exercise, 'n3 = !p')).toMatch(/neither branch. Check its sign/);
  expect(reasonFor(exercise, 'n1 = 0')).toMatch(/known before/);
  expect(results(exercise, '', 'n3 = z', 'n3 =', 'n3 + p')).toEqual(['unread', 'unread', 'unread', 'unread']);
  expect(await replayLink(exercise.replay)).toMatch(/goal=valid.*choose=s&step=12$/);
});

test('the Handbook’s conflict, by number and by name', async () => {
  const exercise = await ownWith('learn', HANDBOOK, ({ solution }) => solution.answer[1] === '¬x4 ∨ x21', 2);
  const [, , jump] = exercise.solution.answer;
  const clauses = ['21 -4 0', '(-4 21)', '{x21, ¬x4}', 'x21, !x4', 'x4 -> x21', '¬(x4 ∧ ¬x21)'];
  expect(results(exercise, ...clauses.map((clause) => ['4', clause, `level ${jump}`]))).toEqual(
    clauses.map(() => 'right'),
  );
  expect(reasonFor(exercise, 'x5', '21 -4', jump)).toMatch(/no UIP: the path .* goes round it/);
  expect(reasonFor(exercise, 'x4', '-4', jump)).toMatch(
    /misses a cause.*every given clause is true and yours is false/,
  );
  expect(exercise.grade(['x4', 'x21 & !x4', jump])).toMatchObject({ result: 'unread', field: 1 });
});

test('resolvents may be written in any notation for clauses', async () => {
  const input = '(A B -C)(A -B C)(-A -D)(-A E)(B C D -E)';
  const exercise = await ownWith('eliminate', input, (each) => promptLiterals(each)[0] === 'A', 2);
  const rights = [
    '(B -C -D)(-B C -D)(B -C E)(-B C E)',
    '{{B, ¬C, ¬D}, {¬B, C, ¬D}, {B, ¬C, E}, {¬B, C, E}}',
    '(B | !C | !D) & (!B | C | !D) & ((B | !C) | E) & (!B | (C | E))',
    'B -C -D 0 -B C -D 0 B -C E 0 -B C E 0',
    'C & D -> B\nB & D -> C\nC -> B | E\nB -> C | E',
    'B | !C | !D | 0; !B | C | !D; B | !C | E; !B | C | E; B | true',
  ];
  expect(results(exercise, ...rights)).toEqual(rights.map(() => 'right'));
  expect(reasonFor(exercise, '(B -C -D)(-B C -D)(B -C E)')).toMatch(
    /c2 needs A to be true and c4 needs it to be false/,
  );
});

test.each([
  ['learn', 'a &', /line 1, column/],
  ['learn', '(a b)', /meets a conflict/],
  ['refute', 'a | b', /hardness 1/],
  ['triplets', 'if a then b else c', /if-then-else/],
  ['rule', 'abcdefghijklm'.split('').join(' | '), /13 variables/],
  ['propagate', '(a b)'.repeat(61), /61 clauses/],
])('a problem that gives no %s exercise is refused with its reason (%#)', async (kind, input, reason) => {
  await expect(own(kind, input)).rejects.toThrow(reason);
});

test('any small problem gives an exercise whose solution is right, or a refusal, and any answer gets a grade', async () => {
  const literal = fc.constantFrom(1, -1, 2, -2, 3, -3, 4, -4, 7, -7);
  const cnf = fc
    .array(fc.array(literal, { maxLength: 3, minLength: 1 }), { maxLength: 9 })
    .map((clauses) => `p cnf 7 ${clauses.length}\n${clauses.map((clause) => `${clause.join(' ')} 0`).join('\n')}`);
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', '!a', 'v', 'T', 'n1', 'p[1,2]', 'true', 'false'),
      ...[1, 2].map(() =>
        fc
          .tuple(tie('formula'), fc.constantFrom('&', '|', '->', '<->', 'xor'), tie('formula'))
          .map((parts) => `(${parts.join(' ')})`),
      ),
    ),
  }));
  const noise = fc
    .array(fc.constantFrom(...'a v x1 1 0 7 n1 ( ) { } , = | & -> ! ⊥ \n ;'.split(' ')), { maxLength: 6 })
    .map((parts) => parts.join(' '));
  const posed = new Set();
  const property = fc.asyncProperty(
    fc.oneof(cnf, formula),
    fc.integer({ min: 1, max: 3 }),
    fc.array(noise, { minLength: 8 }),
    async (input, level, answers) => {
      for (const { id } of KINDS) {
        const exercise = await own(id, input, 1, level).catch(
          (error) => expect(error).toBeInstanceOf(Unsuitable) && undefined,
        );
        if (!exercise) continue;
        posed.add(id);
        expect([id, ...results(exercise, exercise.solution.answer)]).toEqual([id, 'right']);
        expect((await parseLink(await replayLink(exercise.replay))).input).toBe(input);
        const reasons = answers.map((answer) => exercise.grade([answer, answer, '0']).reason);
        expect([...reasons, ...exercise.hints, ...exercise.solution.lines].map(plainProse).join()).not.toMatch(
          /undefined|NaN/,
        );
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 12, examples: [[OPENING, 1, []]] });
  expect(posed.size).toBe(KINDS.length);
});

test('progress of version 1 is read whole, and other text is told apart', () => {
  const progress = readProgress(readFileSync(join(FOLDER, 'progress-v1.json'), 'utf8'));
  expect(['solved', 'unaided'].map((mark) => countOf(progress, 'learn', 2, mark))).toEqual([3, 2]);
  expect(nextAfter(progress, { kind: 'learn', level: 2, seed: 0 }).seed).toBe(4);
  expect(['{"version":2}', '{"version":1}', 'null', '{'].map(readProgress)).toEqual([
    'newer',
    'damaged',
    'damaged',
    'damaged',
  ]);
});

test('a hint or a miss costs "unaided", a shown solution costs "solved", and merging loses only what was cleared', () => {
  const id = { kind: 'rule', level: 1, seed: 1 };
  const after = (...marks) => marks.reduce((progress, mark) => marked(progress, id, mark), NO_PROGRESS);
  expect(
    [after('solved', 'missed'), after('hinted', 'solved'), after('shown', 'solved')].map(
      ({ exercises }) => exercises['rule 1 1'],
    ),
  ).toEqual([['solved', 'unaided'], ['hinted', 'solved'], ['shown']]);
  const [a, b] = [after('solved'), marked(NO_PROGRESS, { ...id, seed: 2 }, 'solved')];
  expect(JSON.stringify(merged(a, b))).toBe(JSON.stringify(merged(b, a)));
  expect(countOf(merged(a, b), 'rule', 1, 'solved')).toBe(2);
  expect(merged(a, cleared(b)).exercises).toEqual({});
});
