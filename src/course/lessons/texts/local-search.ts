import { randomKSat } from '../../../logic/generate/random-problems.ts';
import { before, first, nth } from '../anchors.ts';
import { clause, count, elsewhere, models, size, taken, told, variables, verdict } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';
import { RIVEST, waerden } from '../problems.ts';

const EIGHT = setupOf(waerden(8), { algorithm: 'walksat', seed: 4 });
const LARGE = setupOf(randomKSat(150, 3, 1), { algorithm: 'walksat' });
const HOPELESS = setupOf(RIVEST, { algorithm: 'walksat', settings: { flips: '3' } });
const VIEWS = ['flips', 'constraints'];

export const LOCAL_SEARCH: Lesson = {
  id: 'local-search',
  title: 'Local search',
  summary: 'WalkSAT guesses everything, then mends one false clause at a time.',
  sources: [
    ['donovan', 'incomplete solvers, and Knuth’s Algorithm W'],
    ['harder', 'chapter 1, on the families of solvers'],
  ],
  pages: [
    {
      title: 'Guess everything',
      setup: EIGHT,
      at: first('random start'),
      views: VIEWS,
      text: [
        t`The solvers so far kept a partial [assignment] with no false [clause], and tried to make it full. [Local search] does the reverse. It keeps a full assignment, and tries to get rid of the false clauses.`,
        t`We colour ${variables(8)} numbers red or blue, so that no three equally spaced ones are alike. A random colouring is not bad: only ${told(3, 'Now % clauses')} of the ${size(24)} clauses are false. There is no tree and no [trail]. The values are all that the solver knows.`,
      ],
    },
    {
      title: 'Mend one clause',
      setup: EIGHT,
      at: before(first('false clause')),
      views: VIEWS,
      text: [
        t`WalkSAT draws a false clause at random; it will be ${clause('x1 ∨ x2 ∨ x3')}. Any [model] differs from our assignment in one of its variables, so they are the ones worth flipping. But a flip breaks every clause in which that variable gave the only true literal. Their number is its [break count].`,
      ],
      predict: {
        question: t`Which flip would you make?`,
        answers: answers(
          taken('x1'),
          [taken('x2'), t`That mends this clause, but breaks another. One flip does better.`],
          [taken('x3'), t`Compare its break count with the others.`],
        ),
        reveal: first('free flip'),
        text: [t`A flip that breaks nothing is always taken. ${told(2, 'Now % clauses')} clauses are still false.`],
      },
    },
    {
      title: 'When every flip hurts',
      setup: EIGHT,
      at: first('greedy flip'),
      views: VIEWS,
      text: [
        t`Free flips soon run out. Then the greedy move is the flip with the least break count. It has just made ${taken('¬x8')} true, which mended one clause and broke another.`,
        t`So ${told(1, 'Now % clause')} clause is false, as before. We are on a plateau, where no single step is an improvement. A search that accepted only improvements would have to stop here.`,
      ],
    },
    {
      title: 'Greed goes in circles',
      setup: EIGHT,
      at: nth(4, 'false clause'),
      views: VIEWS,
      text: [
        t`This is the clause that the last flip broke. All its variables have the same break count, so a greedy move may take any.`,
      ],
      predict: {
        question: t`Which of these flips would put us exactly where we were before?`,
        answers: answers(
          taken('x8'),
          [taken('x4'), t`That leads to a colouring that we have not seen.`],
          [taken('x6'), t`Which variable was flipped last?`],
        ),
        reveal: nth(2, 'greedy flip'),
        text: [
          t`And that is the flip that the solver drew. It has no memory, so it cannot notice. Where the way back is the only cheapest flip, pure greed would go to and fro for ever.`,
        ],
      },
    },
    {
      title: 'Noise',
      setup: EIGHT,
      at: nth(2, 'noisy flip'),
      views: [...VIEWS, 'progress'],
      text: [
        t`The cure is a coin. Whenever no flip is free, WalkSAT tosses it, and on one side flips any variable of the clause, whatever that breaks. This time it made ${taken('x4')} true, and the next flip will be free.`,
        t`With too little noise the walk is trapped, and with too much it wanders aimlessly. The best mixture depends on the kind of problem, and is found by experiment.`,
      ],
    },
    {
      title: 'At scale',
      setup: LARGE,
      at: 'end',
      views: ['progress', 'answer'],
      text: [
        t`The colouring was solved after ${elsewhere(told(7, 'After % flips'), 'end', EIGHT)} flips. Here is a random problem with ${variables(150)} variables and ${size(639)} clauses, which the walk also finds ${verdict('SAT', 'satisfiable')}.`,
        t`The curve is typical. Most false clauses vanish at once, and nearly all the time goes on the last few. A flip is very cheap, since it touches only the clauses of one variable. On large random problems that have a model, local search is often far ahead of every other method.`,
      ],
    },
    {
      title: 'What a walk can say',
      setup: HOPELESS,
      at: first('random start'),
      views: VIEWS,
      text: [
        t`Rivest’s clauses have ${models(0)} models, as [DPLL] proved in an earlier lesson. We give WalkSAT a limit on its flips, and let it start afresh a few times.`,
      ],
      predict: {
        question: t`What does it answer?`,
        answers: answers(
          verdict('UNKNOWN', 'Unknown'),
          [
            verdict('UNSAT', 'Unsatisfiable'),
            t`That is true, but how could the walk know? It keeps no record of what it has tried.`,
          ],
          [verdict('SAT', 'Satisfiable'), t`It says that only when no clause is false.`],
        ),
        reveal: 'end',
        views: ['progress', 'answer'],
        text: [
          t`${count(48, 'false clause')} flips without a model prove nothing. Local search is not [complete]: it can find a model, but never a [refutation].`,
        ],
      },
    },
    {
      title: 'Choosing a tool',
      setup: setupOf(RIVEST, { algorithm: 'cdcl' }),
      at: 'end',
      views: ['tree', 'constraints'],
      text: [
        t`[CDCL] refutes the same clauses after ${count(4, 'conflict')} conflicts, and leaves a proof. To verify a circuit, that is the answer we hope for, and a walk is of no use. To find a timetable, any model will do.`,
        t`The two also work together. Some CDCL solvers take a short walk now and then, and use its best assignment as the values for their next [decisions].`,
      ],
    },
  ],
};
