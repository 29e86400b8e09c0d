import { expect } from 'vitest';
import { makeExercise } from '../../../src/course/practice/make.ts';
import { plainMath, plainProse, plainTerm } from '../../../src/explain/text.ts';
import { Random } from '../../../src/logic/random.ts';

// The judges see only what the student sees. Literals are strings such as "a", "¬n2" and "1", and a formula is its
// whole truth table, a bit a row.

export const not = (literal) =>
  ({ 0: '1', 1: '0' })[literal] ?? (literal[0] === '¬' ? literal.slice(1) : `¬${literal}`);
export const nameOf = (literal) => literal.replace('¬', '');
export const literalsIn = (text) => plainMath(text).match(/¬?[A-Za-z]\d*|\b[01]\b/g) ?? [];
export const rowsOf = ({ question }, title) => question.givens.find((given) => given.title.startsWith(title)).rows;
export const clausesOf = (exercise) => rowsOf(exercise, 'Clause').map(({ text }) => literalsIn(text));
export const namesIn = (literals) => [...new Set(literals.flat(2).map(nameOf))].filter((name) => !/^[01]$/.test(name));
export const promptLiterals = ({ question }) =>
  question.prompt.flatMap((phrase) => (phrase.math ? literalsIn(phrase.math) : []));
export const pieceText = (piece) => (typeof piece === 'string' ? piece : plainTerm(piece));

export function truthTables(names) {
  const tables = new Map();
  let [all, rows] = [1n, 1n];
  for (const name of names) {
    for (const [other, table] of tables) tables.set(other, table | (table << rows));
    tables.set(name, all << rows);
    all |= all << rows;
    rows *= 2n;
  }
  tables.set('1', all).set('0', 0n);
  const of = (literal) => (literal[0] === '¬' ? all ^ tables.get(literal.slice(1)) : tables.get(literal));
  const gates = {
    '∧': (a, b) => a & b,
    '∨': (a, b) => a | b,
    '→': (a, b) => (all ^ a) | b,
    '⇔': (a, b) => all ^ a ^ b,
    '⊕': (a, b) => a ^ b,
  };
  const every = (parts) => parts.reduce((a, b) => a & b, all);
  const fact = ([a, b]) => gates['⇔'](of(a), of(b));
  const clause = (literals) => literals.reduce((sum, literal) => sum | of(literal), 0n);
  return {
    of,
    every,
    fact,
    clause,
    facts: (facts) => every(facts.map(fact)),
    clauses: (clauses) => every(clauses.map(clause)),
    triplet: ([p, q, r], sign) => gates['⇔'](of(p), gates[sign](of(q), of(r))),
    entails: (a, b) => (a & b) === a,
  };
}

/** Every fact over these variables, once. */
export const factsOver = (names) =>
  names.flatMap((name, i) =>
    ['1', ...names.slice(0, i)].flatMap((other) => [
      [name, other],
      [name, not(other)],
    ]),
  );

export const subsetsOf = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

const random = new Random(1);
export const oneOf = (items) => items[random.below(items.length)];
export const shuffled = (items) =>
  items
    .map((item) => [random.next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

export const spell = (literal) =>
  literal
    .replace('¬', oneOf(['¬', '!', '~', '-', 'not ', '\\neg ']))
    .replace(/n(\d+)/, oneOf(['n$1', 'n_$1', 'n_{$1}']));
export const spellClause = (clause) =>
  shuffled(clause)
    .map(spell)
    .join(oneOf([' | ', ' ∨ ', ' or ', ' \\/ ', ' v '])) || '⊥';

export function spellFacts(facts) {
  const spellFact = (fact) => {
    const [a, b] = shuffled(fact);
    return oneOf([
      `${spell(a)} = ${spell(b)}`,
      `${spell(not(a))} ≡ ${spell(not(b))}`,
      `${spell(a)} != ${spell(not(b))}`,
    ]);
  };
  return (
    shuffled(facts)
      .map(spellFact)
      .join(oneOf([', ', '\n', '; ', ' and '])) || 'nothing'
  );
}

/** Calls a judge with seeded exercises of each level. It must have had both right and wrong answers graded. */
export async function forSeeded(kind, seedsByLevel, judge) {
  for (const [i, seeds] of seedsByLevel.entries()) {
    for (let seed = 1; seed <= seeds; seed++) {
      const exercise = await makeExercise({ kind, level: i + 1, seed });
      const verdicts = new Set();
      const expectGrade = (answer, isRight) => {
        const { result, reason } = exercise.grade(answer);
        verdicts.add(isRight);
        if (result === (isRight ? 'right' : 'wrong') && !/undefined|NaN/.test(plainProse(reason))) return;
        expect.fail(`${kind} ${i + 1} ${seed}: ${JSON.stringify(answer)} is ${result}: ${plainProse(reason)}`);
      };
      await judge(exercise, expectGrade, i + 1);
      expect(verdicts.size).toBe(2);
      expectGrade(exercise.solution.answer, true);
    }
  }
}
