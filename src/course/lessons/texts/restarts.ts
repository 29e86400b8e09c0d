import { pigeonhole } from '../../../logic/generate/puzzles.ts';
import { before, first, nth } from '../anchors.ts';
import { clause, count, elsewhere, holds, intervals, kept, level, name, taken, told, total } from '../claims.ts';
import { answers, type Lesson, setupOf, t, varied } from '../lesson.ts';
import { waerden } from '../problems.ts';

const EAGER = {
  algorithm: 'cdcl',
  settings: { order: 'evsids', restarts: 'luby', 'restart-unit': '1', phase: 'saved' },
};
const NINE = setupOf(waerden(9), EAGER);
const LUBY = setupOf(pigeonhole(4), EAGER);
const GEOMETRIC = varied(LUBY, { restarts: 'geometric', 'restart-factor': '2' });
const NESTED = varied(LUBY, { restarts: 'inner-outer', 'restart-factor': '2' });
const VIEWS = ['tree', 'constraints', 'trail'];

export const RESTARTS: Lesson = {
  id: 'restarts',
  title: 'Restarts and phase saving',
  summary: 'Why giving up often is fast, when to do it, and how to lose nothing by it.',
  sources: [['sinz', 'restarts, their schedules, and phase saving']],
  pages: [
    {
      title: 'Stuck with a bad start',
      setup: NINE,
      at: first('conflict'),
      views: VIEWS,
      text: [
        t`A solver makes its first [decisions] when it knows least, and they stay in force longest. Here it began with ${holds('¬x1')} and ${holds('¬x2')} only because they come first.`,
        t`On a large problem an unlucky start can cost hours where a lucky one costs seconds. Running times have a [heavy tail]: a run that has already been long is likely to be much longer still. Then it is wiser to begin again than to hold on.`,
      ],
    },
    {
      title: 'Beginning again',
      setup: NINE,
      at: before(first('restart')),
      views: VIEWS,
      text: [
        t`This solver is set to be very impatient. After ${count(2, 'conflict')} [conflicts], a [restart] is due.`,
      ],
      predict: {
        question: t`How many of its [learned clauses] does it still have afterwards?`,
        answers: answers(
          kept(2),
          [
            kept(0),
            t`Learned clauses follow from the input alone. They do not depend on the decisions that led to them.`,
          ],
          [kept(1), t`A restart does not choose among clauses. Forgetting is a separate matter.`],
        ),
        reveal: first('restart'),
        text: [
          t`Only the [trail] goes: we are on level ${level(0)} again. ${clause('x2 ∨ x1')} stays, and so does every variable’s [activity]. So the next attempt begins with the variables that proved to matter.`,
        ],
      },
    },
    {
      title: 'Which value?',
      setup: NINE,
      at: before(nth(2, 'decide', first('restart'))),
      views: ['trails', 'constraints', 'trail'],
      text: [
        t`A restart also throws away good work: values that satisfied whole parts of the problem. [Phase saving] remembers the last value of each variable, and a decision takes that value again.`,
        t`The solver will now decide ${name('x4')}. At first it chose ${elsewhere(taken('¬x4'), nth(3, 'decide'))}; after the first conflict, a learned clause forced ${elsewhere(taken('x4'), first('propagate', first('jump')))}.`,
      ],
      predict: {
        question: t`Which literal does it decide?`,
        answers: answers(taken('x4'), [
          taken('¬x4'),
          t`That was its last decision, but not its last value. Forced values are saved too.`,
        ]),
        reveal: nth(2, 'decide', first('restart')),
        views: ['scores', 'constraints', 'trail'],
        text: [t`So a restart changes the order of the variables, while their values mostly come back.`],
      },
    },
    {
      title: 'Parts stay solved',
      setup: NINE,
      at: nth(3, 'restart'),
      views: ['trails', 'constraints'],
      text: [
        t`Compare the trails of successive attempts. Saving matters most when a problem falls into nearly independent parts. Suppose that two are satisfied, and the search is struggling with a third.`,
        t`Without saved values, each restart or long jump would undo the first two, and they would have to be solved again. With them, the solver walks back into the same solution without one conflict. Frequent restarts became practical only with this idea, which the solver RSat introduced.`,
      ],
    },
    {
      title: 'When to restart',
      setup: GEOMETRIC,
      at: nth(3, 'restart'),
      views: ['tree', 'pseudocode'],
      text: [
        t`Some problems need one long attempt. If every attempt is cut short, and learned clauses can be forgotten, the solver may never finish. Intervals that grow without bound keep it [complete].`,
        t`The simplest such schedule is geometric. Here five pigeons seek four holes, and each interval, counted in conflicts, is twice the one before: ${intervals('1, 2, 4, 8')}. The drawback is that restarts soon become rare.`,
      ],
    },
    {
      title: 'Luby’s schedule',
      setup: LUBY,
      at: nth(5, 'restart'),
      views: ['tree', 'pseudocode'],
      text: [
        t`We do not know whether short or long attempts suit a problem, so the [Luby sequence] gives each length about the same total time. It repeats all that it has done so far, and then makes one attempt twice as long as any before. So far it has set ${intervals('1, 1, 2, 1, 1, 2')}.`,
      ],
      predict: {
        question: t`How long is the next interval?`,
        answers: answers(
          told(4, 'after % more'),
          [told(1, 'after % more'), t`The opening block has now been run twice, so something longer is due.`],
          [told(3, 'after % more'), t`Lengths double.`],
        ),
        reveal: nth(6, 'restart'),
        text: [
          t`If attempts were independent, no schedule that knows nothing of the problem could promise more than a constant factor better.`,
        ],
      },
    },
    {
      title: 'And then?',
      setup: LUBY,
      at: nth(6, 'restart'),
      views: ['tree', 'pseudocode'],
      text: [
        t`The intervals are now ${intervals('1, 1, 2, 1, 1, 2, 4')}. Real solvers multiply them by a unit of some hundreds of conflicts.`,
      ],
      predict: {
        question: t`Which comes next?`,
        answers: answers(
          told(1, 'after % more'),
          [told(8, 'after % more'), t`Not before the whole sequence so far has been repeated.`],
          [told(4, 'after % more'), t`The repetition starts from the very beginning.`],
        ),
        reveal: nth(7, 'restart'),
        text: [
          t`Short attempts keep coming back, and yet the longest grows without bound. Knuth’s “reluctant doubling” computes the sequence with two counters and no recursion.`,
        ],
      },
    },
    {
      title: 'No free lunch',
      setup: LUBY,
      at: 'end',
      views: ['charts', 'constraints'],
      text: [
        t`The charts show the whole run, with its ${count(13, 'restart')} restarts. The inner and outer scheme is another way to the same sawtooth: intervals grow geometrically up to a limit, then start small again while the limit grows. Here it would begin ${elsewhere(intervals('1, 1, 2, 1, 2, 4'), nth(5, 'restart'), NESTED)}.`,
        t`This run took ${count(34, 'conflict')} conflicts, and with no restarts it takes ${total(28, 'conflict', varied(LUBY, { restarts: 'none' }))}. Restarts are insurance: they can cost a little on easy problems, and they rescue the runs that would not have ended.`,
      ],
    },
  ],
};
