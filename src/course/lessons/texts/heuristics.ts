import { first, nth } from '../anchors.ts';
import { count, holds, name, taken, total, variables } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';
import { waerden } from '../problems.ts';

const CLAUSES = '(a b)(a -c)(-b c)\n(d e f)(d -e g)(d f -g)(d -f g)\n(-d e -g)(b d -e)(-c -f -g)(c e g)\n';
const by = (order: string, input = CLAUSES) =>
  setupOf(input, { algorithm: 'dpll', settings: { order, pure: 'false' } });
const nine = (order: string) => setupOf(waerden(9), { algorithm: 'dpll', settings: { order } });
const ACTIVE = setupOf('(p q)(-p -q r)\n(-a b)(-a c)(-b -c)\n(a d)(b -d e)\n', {
  algorithm: 'cdcl',
  settings: { order: 'evsids' },
  choose: 'a',
});
const VIEWS = ['scores', 'constraints'];
const COUNTING = ['simplified', 'constraints'];

export const HEURISTICS: Lesson = {
  id: 'heuristics',
  title: 'Decision heuristics',
  summary: 'Which variable next? From counting occurrences to following conflicts.',
  sources: [
    ['biere', 'static and dynamic heuristics, DLIS and VSIDS'],
    ['smith', 'MOMS and the product rule'],
  ],
  pages: [
    {
      title: 'Any choice is right',
      setup: nine('static'),
      at: 'end',
      views: ['tree', 'constraints'],
      text: [
        t`[DPLL] is correct whichever variable it decides, but the size of its tree depends on the choice. Finding the best one is no easier than solving the problem, so solvers use a [heuristic].`,
        t`These clauses ask for a colouring of ${variables(9)} numbers in red and blue, with no three equally spaced ones alike. There is none. A static heuristic fixes an order beforehand, and costs nothing later. Taking the numbers in turn gives this tree, with ${count(10, 'conflict')} [conflicts].`,
      ],
    },
    {
      title: 'Satisfy the most',
      setup: by('dlis'),
      at: 'start',
      views: COUNTING,
      text: [
        t`A dynamic heuristic looks at the clauses that are still open. We try three of them on one small problem. [DLIS] is the greedy one: it makes true the [literal] that satisfies the most clauses.`,
      ],
      predict: {
        question: t`Which literal does it decide?`,
        answers: answers(
          taken('d'),
          [taken('a'), t`It comes first, but occurs in few clauses.`],
          [taken('g'), t`Count each sign separately: this variable’s occurrences are split between the two.`],
        ),
        reveal: first('decide'),
        views: VIEWS,
        text: [
          t`That is a good bet if there is a [model] to find. If there is none, satisfied clauses bring us no nearer to a conflict, and both values must be tried anyway.`,
        ],
      },
    },
    {
      title: 'Aim at the short clauses',
      setup: by('moms'),
      at: 'start',
      views: COUNTING,
      text: [
        t`Short clauses are nearly unit, so touching them sets off [unit propagation]. [MOMS] counts occurrences only in the shortest open clauses, and favours a variable that has both signs there.`,
      ],
      predict: {
        question: t`Which of these does it decide?`,
        answers: answers(
          taken('a'),
          [taken('d'), t`It occurs in none of the shortest clauses.`],
          [taken('e'), t`It is frequent, but only in the longer clauses.`],
        ),
        reveal: first('decide'),
        views: VIEWS,
        text: [
          t`Only ${name('a')}, ${name('b')} and ${name('c')} score at all. The most frequent variable of the whole problem is not even a candidate.`,
        ],
      },
    },
    {
      title: 'Keep the tree balanced',
      setup: by('product'),
      at: 'start',
      views: COUNTING,
      text: [
        t`A subtree’s cost grows exponentially with what is left in it, so the sum of two subtrees is ruled by the worse one. We want both values to simplify the problem. Multiplying a variable’s positive and negative occurrences rewards just that.`,
      ],
      predict: {
        question: t`Which variable has the highest product?`,
        answers: answers(
          taken('g'),
          [taken('d'), t`It is frequent but lopsided: its negation is in just one clause.`],
          [taken('a'), t`Its negation never occurs, so its product is nothing.`],
        ),
        reveal: first('decide'),
        views: VIEWS,
        text: [
          t`Three heuristics have given three answers. Each approximates the same ideal, the smallest remaining tree, in a different way.`,
        ],
      },
    },
    {
      title: 'Does it pay?',
      setup: nine('dlis'),
      at: 'end',
      views: ['tree', 'constraints'],
      text: [
        t`Back to the colouring. The static order met ${total(10, 'conflict', nine('static'))} conflicts, MOMS meets ${total(8, 'conflict', nine('moms'))}, the product rule ${total(6, 'conflict', nine('product'))} and DLIS, shown here, ${count(6, 'conflict')}. On another problem the ranking may differ.`,
        t`But all three must count occurrences in the open clauses at every decision. With [watched literals] a solver does not even know which clauses are open. It needs a score that comes for free.`,
      ],
    },
    {
      title: 'Let conflicts vote',
      setup: ACTIVE,
      at: first('conflict'),
      views: ['graph', 'constraints'],
      text: [
        t`[VSIDS] gives each variable an [activity]. Whenever [CDCL] analyses a conflict, it raises the activity of the variables that it meets there. It always decides the most active open variable. Here is a first conflict, after the decision ${holds('a')}.`,
      ],
      predict: {
        question: t`The solver will learn that this decision was wrong. Which of these does it decide after that?`,
        answers: answers(
          taken('b'),
          [taken('p'), t`It is first in the input, but has had no part in any conflict.`],
          [taken('a'), t`It is active, but the learned clause will have given it a value.`],
        ),
        reveal: nth(2, 'decide'),
        views: VIEWS,
        text: [
          t`It took part in the conflict, and is open again. The search stays where the trouble is, and so its [learned clauses] tend to fit together.`,
        ],
      },
    },
    {
      title: 'Forgetting old news',
      setup: setupOf(waerden(9), { algorithm: 'cdcl', settings: { order: 'evsids' } }),
      at: nth(4, 'learn'),
      views: VIEWS,
      text: [
        t`The hard part of a problem moves as the search goes on, so old conflicts must count for less than new ones. Chaff halved all scores from time to time. The picture shows the newer way, after conflict number ${count(4, 'conflict')}: every score shrinks a little each time.`,
        t`MiniSat gets that effect without touching them all: it makes each new reward a little larger than the last. Only the order of the scores matters, and that is the same.`,
      ],
    },
    {
      title: 'Cheaper still',
      setup: setupOf(waerden(9), { algorithm: 'cdcl', settings: { order: 'vmtf' } }),
      at: first('decide', nth(2, 'learn')),
      views: VIEWS,
      text: [
        t`If recency is what counts, scores can go altogether. This run keeps its variables in a queue, and moves those of each conflict to the front. BerkMin, another relative, picks its variable from the newest learned clause that is not yet satisfied.`,
        t`All of these ignore what the formula looks like, and watch how the search is going. That they beat careful counting on industrial problems was found by experiment, and not by proof.`,
      ],
    },
  ],
};
