import { before, first, nth } from '../anchors.ts';
import { clause, count, elsewhere, happens, learned, name, schema, size, told, verdict } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';
import { PIGEONS } from '../problems.ts';

const FIVE = setupOf('(a b)(a -b)(-a b)\n(-a -b c)(-a -b -c)\n', {
  algorithm: 'dp',
  settings: { preset: 'resolution' },
});
const OPEN = setupOf('(A B -C)(A -B C)\n(-A -D)(-A E)\n(B C D -E)\n', { algorithm: 'dp' });
const GROWING = setupOf(PIGEONS, { algorithm: 'dp' });
const VIEWS = ['rewriting', 'constraints'];

export const RESOLUTION: Lesson = {
  id: 'resolution',
  title: 'Resolution',
  summary: 'One rule that decides every CNF, and why it runs out of memory.',
  sources: [
    ['biere', 'resolution and variable elimination'],
    ['harder', 'section 2.3'],
  ],
  practice: 'eliminate',
  pages: [
    {
      title: 'One rule',
      setup: FIVE,
      at: first('elimination'),
      views: VIEWS,
      text: [
        t`Suppose that ${schema('C ∨ x')} and ${schema('D ∨ ¬x')} both hold. If ${schema('x')} is false, the first needs ${schema('C')}; if it is true, the second needs ${schema('D')}. Either way ${schema('C ∨ D')} holds. This is [resolution], and the new [clause] is the [resolvent].`,
        t`Davis and Putnam made it a procedure: pick a variable, and resolve on it in every possible way. The grid pairs each clause that holds ${name('a')} with each that holds ${name('¬a')}.`,
      ],
    },
    {
      title: 'The first resolvent',
      setup: FIVE,
      at: before(first('learn')),
      views: VIEWS,
      text: [
        t`A clause is a set of [literals]: their order does not matter, and one that appears twice is written once.`,
      ],
      predict: {
        question: t`Resolve ${clause('a ∨ b')} with ${clause('¬a ∨ b')}. What do you get?`,
        answers: answers(
          learned('b'),
          [learned('⊥'), t`Only the clashing pair goes. What the two clauses share stays.`],
          [learned('a ∨ ¬a'), t`That keeps the clashing pair and drops the rest. It is the other way round.`],
        ),
        reveal: first('learn'),
        text: [
          t`The resolvent says what both clauses say about the other variables, whichever value ${name('a')} has. It follows from them, so adding it loses no [model].`,
        ],
      },
    },
    {
      title: 'Two clashes',
      setup: FIVE,
      at: before(first('tautology')),
      views: VIEWS,
      text: [
        t`The next pair is ${clause('a ∨ ¬b')} and ${clause('¬a ∨ b')}. They clash on both variables, and here lies the commonest mistake.`,
      ],
      predict: {
        question: t`What comes of resolving them?`,
        answers: answers(
          happens('tautology', 'A clause that is always true'),
          [
            happens('conflict', 'The empty clause'),
            t`Both clauses hold when both variables are true, so they cannot be contradictory. Resolve on one variable only.`,
          ],
          [happens('learn', 'A useful new clause'), t`Remove just the pair on ${name('a')}, and look at what is left.`],
        ),
        reveal: first('tautology'),
        text: [
          t`One step removes one pair. What remains, ${told('¬b ∨ b', 'gives %.')}, is a [tautology]: it excludes nothing, so we strike it out.`,
        ],
      },
    },
    {
      title: 'The variable goes',
      setup: FIVE,
      at: first('removal'),
      views: [...VIEWS, 'count'],
      text: [
        t`Once all resolvents on ${name('a')} are there, every clause that mentions it can go. That leaves ${clause('b')}, ${clause('¬b ∨ c')} and ${clause('¬b ∨ ¬c')}.`,
        t`Why is that safe? Take a model of what is left. It could fail to extend only if one removed clause needed ${name('a')} true while another needed it false. But then their resolvent would be false, and it is not. So the old and the new clauses are [equisatisfiable].`,
      ],
    },
    {
      title: 'To the end',
      setup: FIVE,
      at: nth(2, 'removal'),
      views: VIEWS,
      text: [t`Eliminating ${name('b')} in the same way has left ${clause('c')} and ${clause('¬c')}.`],
      predict: {
        question: t`What does the last elimination show about the input?`,
        answers: answers(verdict('UNSAT', 'It has no model'), [
          verdict('SAT', 'It has a model'),
          t`No clause left would mean that. But resolving these two does give a clause: one with nothing in it.`,
        ]),
        reveal: 'end',
        views: ['derivation', 'constraints'],
        text: [
          t`Their resolvent is the [empty clause], which nothing satisfies. The picture traces it back to the input. Such a [refutation] can be checked step by step by someone who does not trust the solver, and every [unsatisfiable] CNF has one.`,
        ],
      },
    },
    {
      title: 'When there is a model',
      setup: OPEN,
      at: 'start',
      views: VIEWS,
      text: [
        t`Here is another problem, and we eliminate ${name('A')}. Look at the clauses that hold it, with either sign.`,
      ],
      predict: {
        question: t`How many resolvents will be added?`,
        answers: answers(
          count(4, 'learn'),
          [count(2, 'learn'), t`Each clause is paired with every clause of the other sign, not with just one.`],
          [count(5, 'learn'), t`A clause without the variable takes no part.`],
        ),
        reveal: first('removal'),
        text: [
          t`One for each cell. In general ${schema('m')} clauses of one sign and ${schema('n')} of the other go, and up to ${schema('m · n')} come. Here that breaks even.`,
        ],
      },
    },
    {
      title: 'The way back',
      setup: OPEN,
      at: first('model rebuilding'),
      views: VIEWS,
      text: [
        t`Every resolvent on ${name('B')} was a tautology, so no clause is left, and the problem is [satisfiable]. But we have no model yet: we threw the variables away.`,
        t`So we walk back through the eliminations, the last one first, and give each variable a value that suits the clauses removed with it. The argument that made removal safe promises that there is one. Step forward to finish the model.`,
      ],
    },
    {
      title: 'Why solvers search instead',
      setup: GROWING,
      at: nth(6, 'removal'),
      views: ['count', 'constraints'],
      text: [
        t`Four pigeons do not fit into three holes. Saying so takes ${elsewhere(size(22), 'start')} clauses. After ${count(6, 'removal')} eliminations there are ${told(59, 'leaves % clauses')}, and they are longer. On real problems the product in each grid soon exhausts any memory.`,
        t`Modern solvers still eliminate a variable when that does not add clauses, before they search. And resolution returns in another form, as the way in which they learn from mistakes.`,
      ],
    },
  ],
};
