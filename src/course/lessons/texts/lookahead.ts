import { before, first, nth } from '../anchors.ts';
import { clause, count, elsewhere, holds, name, taken, told, total, variables } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';
import { PIGEONS } from '../problems.ts';

const SMALL = setupOf('(a b c)(-a b d)(a -b e)\n(-a -b -e)(b -d -e)(-b d e)\n(-c d)(-c e)(-c -d -e)\n', {
  algorithm: 'lookahead',
});
const HOLES = setupOf(PIGEONS, { algorithm: 'lookahead' });
const FOREST = setupOf('(-a -c -d)(-a b -d)(-a -c d)\n(b -c)(a -b d)(c -d)(a c d)\n', { algorithm: 'knuth-l' });
const VIEWS = ['probes', 'constraints'];

export const LOOKAHEAD: Lesson = {
  id: 'lookahead',
  title: 'Lookahead',
  summary: 'Try every decision before making one, and profit from those that fail.',
  sources: [
    ['harder', 'section 2.4'],
    ['donovan', 'Knuth’s Algorithms L and X'],
    ['biere', 'look-ahead heuristics'],
  ],
  practice: 'propagate',
  pages: [
    {
      title: 'Think first',
      setup: SMALL,
      at: first('candidates'),
      views: VIEWS,
      text: [
        t`[CDCL] decides in an instant, and learns from its mistakes. A [lookahead] solver takes the opposite view: a [decision] may double the work, so it is worth a great deal to make it well.`,
        t`It is [DPLL] with one addition. Before each decision it [probes] both values of each candidate: it assumes the value, runs [unit propagation], measures what happened, and takes it all back. Here all ${variables(5)} variables are candidates.`,
      ],
    },
    {
      title: 'Measuring a probe',
      setup: SMALL,
      at: first('probe'),
      views: VIEWS,
      text: [
        t`The first probe assumes ${taken('a')}, which forces nothing. Its measure is the number of clauses that lose a literal without being satisfied. Those are the ones that bring later conflicts nearer.`,
      ],
      predict: {
        question: t`What does this probe measure?`,
        answers: answers(
          told(2, 'It measures %,'),
          [told(4, 'It measures %,'), t`The clauses with ${name('a')} itself are satisfied, and do not count.`],
          [told(0, 'It measures %,'), t`No value is forced, but the clauses with ${name('¬a')} are shorter now.`],
        ),
        reveal: first('measurement'),
        text: [
          t`They are ${clause('¬a ∨ b ∨ d')} and ${clause('¬a ∨ ¬b ∨ ¬e')}. Unlike a count of occurrences, a probe also sees the effect of every value that it forces.`,
        ],
      },
    },
    {
      title: 'From two measures to a score',
      setup: SMALL,
      at: nth(2, 'score'),
      views: VIEWS,
      text: [
        t`Each variable gets two measures, and the search may have to visit both sides. A variable that does wonders on one side and nothing on the other leaves us with nearly the same problem.`,
        t`So the measures are multiplied, each raised by one so that an empty side does not erase the other. ${name('a')} scored ${elsewhere(told(9, '= %.'), first('score'))}, and ${name('b')} scores ${told(16, '= %.')}.`,
      ],
    },
    {
      title: 'A probe with a surprise',
      setup: SMALL,
      at: nth(5, 'probe'),
      views: VIEWS,
      text: [t`Now the solver assumes ${taken('c')}. Propagate it yourself, in the last clauses of the list.`],
      predict: {
        question: t`What will the solver take away from this probe?`,
        answers: answers(
          holds('¬c'),
          [holds('d'), t`The probe does force it, but only under an assumption that is then taken back.`],
          [holds('c'), t`Follow the propagation to its end, and look at ${clause('¬c ∨ ¬d ∨ ¬e')}.`],
        ),
        reveal: first('failed-probe'),
        text: [
          t`The probe ran into a [conflict]. It is a [failed literal], so its negation holds, with no branch in the tree. Looking ahead is deduction as well as advice.`,
        ],
      },
    },
    {
      title: 'Your turn to score',
      setup: SMALL,
      at: before(nth(3, 'score')),
      views: VIEWS,
      text: [
        t`The probing goes on, on a formula that is already simpler. Both sides of ${name('d')} have been measured.`,
      ],
      predict: {
        question: t`What does it score?`,
        answers: answers(
          told(6, '= %.'),
          [told(2, '= %.'), t`Each measure is raised by one before they are multiplied.`],
          [told(3, '= %.'), t`That is the sum, which would not care about balance.`],
        ),
        reveal: nth(3, 'score'),
        text: [t`Little happens on either side, so this would be a poor variable to branch on.`],
      },
    },
    {
      title: 'The choice',
      setup: SMALL,
      at: first('decide'),
      views: VIEWS,
      text: [
        t`The table is full, and ${taken('b')} has the best score. All this took ${count(9, 'probe')} probes, for one decision.`,
        t`A second [heuristic] picks the value. It takes the side with the smaller measure, which is less constrained and so likelier to hold a [model]. Here the two are equal. If there is no model the order does not matter, since both sides must be searched.`,
      ],
    },
    {
      title: 'A small tree, at a price',
      setup: HOLES,
      at: 'end',
      views: ['tree', 'constraints'],
      text: [
        t`Four pigeons, three holes. Plain DPLL needs ${total(5, 'decide', { ...HOLES, algorithm: 'dpll' })} decisions. With lookahead ${count(1, 'decide')} is enough, since ${count(6, 'failed-probe')} failed literals do the rest. But it made ${count(36, 'probe')} probes.`,
        t`The trade pays on small, hard problems with little structure, such as random ones. On huge industrial problems, probing at every node costs too much. The two can be combined: lookahead cuts a problem into pieces, and CDCL solves each.`,
      ],
    },
    {
      title: 'Sharing the work',
      setup: FOREST,
      at: first('forest'),
      views: ['forest', 'constraints'],
      text: [
        t`Knuth’s Algorithm L shows how to make probes cheap. It keeps clauses of two literals as lists of implications. The clause ${clause('b ∨ ¬c')} says that ${name('c')} implies ${name('b')}, so a probe of the first will repeat all that a probe of the second found.`,
        t`His Algorithm X therefore arranges the candidates in a forest, here of ${told(4, 'in % trees')} trees, in which each child implies its parent. A child’s probe starts from its parent’s result.`,
      ],
    },
    {
      title: 'Degrees of truth',
      setup: FOREST,
      at: nth(7, 'look'),
      views: ['forest', 'constraints', 'degrees'],
      text: [
        t`Nor does it take a probe back. Each value is stamped with a number, its degree of truth, and a probe sees only the stamps that are at least as high as its own.`,
        t`${name('b')} was stamped at degree ${elsewhere(told(16, 'b at degree %.'), nth(6, 'look'))}. The probe of ${name('c')} runs at degree ${told(14, 'c at degree %.')}, so it inherits that work, while the lower stamps of earlier trees are invisible to it. Raising one number has erased them all.`,
      ],
    },
  ],
};
