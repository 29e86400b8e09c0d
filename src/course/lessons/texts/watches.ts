import { before, first, nth } from '../anchors.ts';
import { clause, count, elsewhere, name, taken, told, total, used, visit, watches } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';
import { PIGEONS } from '../problems.ts';

const SMALL = setupOf('(a b c d)\n(-a e)\n(b -e f)\n(-d -f c)\n(a -d f)\n', {
  algorithm: 'cdcl',
  detail: 'fine',
  choose: '-c,-a,-b',
});
const visitsBy = (propagation: string) =>
  setupOf(PIGEONS, { algorithm: 'dpll', detail: 'fine', settings: { propagation } });
const KNUTH = setupOf('(1 -2)\n(2 3)\n(-1 -3)\n(-1 -2 3)\n', { algorithm: 'knuth-b' });
const VIEWS = ['constraints', 'pseudocode', 'trail'];
const VISITS = ['constraints', 'watches', 'trail'];
const LONG = 'a ∨ b ∨ c ∨ d';

export const WATCHES: Lesson = {
  id: 'watches',
  title: 'Watched literals',
  summary: 'How to find every unit clause while looking at almost none.',
  sources: [
    ['harder', 'section 2.5, on Chaff'],
    ['donovan', 'Knuth’s Algorithms B and D'],
    ['smith', 'counting open literals'],
  ],
  practice: 'propagate',
  pages: [
    {
      title: 'Two are enough',
      setup: SMALL,
      at: 'start',
      views: VIEWS,
      text: [
        t`[Unit propagation] must notice every [clause] that becomes unit. Reading all clauses after each value is far too slow. But a clause with two literals that are not false can be neither unit nor false, whatever its other literals do.`,
        t`So each clause names two such [watched literals], boxed in the picture, and each literal keeps a list of the clauses that watch it. ${clause(LONG)} begins with ${watches('a, b', LONG)}.`,
      ],
    },
    {
      title: 'A literal turns false',
      setup: SMALL,
      at: first('decide'),
      views: VIEWS,
      text: [
        t`The solver decides ${taken('¬c')}. That takes a literal from both ${clause(LONG)} and ${clause('¬d ∨ ¬f ∨ c')}.`,
      ],
      predict: {
        question: t`How many clauses does it look at before its next decision?`,
        answers: answers(
          count(0, 'visit'),
          [count(2, 'visit'), t`Both hold the false literal. But does either watch it?`],
          [count(5, 'visit'), t`That is what watches are there to avoid.`],
        ),
        reveal: nth(2, 'decide'),
        text: [
          t`Nobody watches ${name('c')}, so its list is empty, and the solver goes straight on to decide ${taken('¬a')}. Both clauses are shorter now, and neither needs to know.`,
        ],
      },
    },
    {
      title: 'A watch is hit',
      setup: SMALL,
      at: before(first('visit')),
      views: VIEWS,
      text: [
        t`This time the false literal is watched, by ${clause(LONG)} among others. The solver visits that clause, and tries to repair it.`,
      ],
      predict: {
        question: t`Which literals does it watch afterwards?`,
        answers: answers(
          watches('b, d', LONG),
          [watches('b, c', LONG), t`${name('c')} is false, so it is no use as a watch.`],
          [
            watches('a, b', LONG),
            t`A false watch may stay only if the clause is true already, or nothing can replace it.`,
          ],
        ),
        reveal: first('visit'),
        views: VISITS,
        text: [
          t`The watch moves to an open literal, and the clause changes lists. Only during such a visit does the solver read the rest of a clause.`,
        ],
      },
    },
    {
      title: 'Nowhere to go',
      setup: SMALL,
      at: nth(3, 'decide'),
      views: VIEWS,
      text: [t`The next decision is ${taken('¬b')}, and it hits the same clause again.`],
      predict: {
        question: t`What does this visit find?`,
        answers: answers(
          visit('unit', 'The clause is unit'),
          [
            visit('moved', 'A literal to move to'),
            t`The two unwatched literals are both false, and the two watches must differ.`,
          ],
          [visit('falsified', 'The clause is false'), t`Look at the other watch: it is still open.`],
        ),
        reveal: nth(3, 'visit'),
        views: VISITS,
        text: [
          t`The search for a new watch fails exactly when every literal but the other watch is false. So a [unit clause] announces itself, and the literal to force, ${elsewhere(taken('d'), first('propagate'))}, is already at hand.`,
        ],
      },
    },
    {
      title: 'Conflicts come the same way',
      setup: SMALL,
      at: nth(6, 'visit'),
      views: VISITS,
      text: [
        t`Forced values turn more watches false, and their lists are worked off in turn. In ${used('a ∨ ¬d ∨ f')} the watch cannot move, and the other watch is false too. That is a [conflict].`,
        t`A visit has one more outcome, the cheapest: if the other watch is true, the clause is satisfied, and nothing needs to move.`,
      ],
    },
    {
      title: 'Going back',
      setup: SMALL,
      at: first('learn'),
      views: VIEWS,
      text: [
        t`The solver has learned a clause, and is about to take values back. ${clause(LONG)} watches ${watches('b, d', LONG)}, and at the start it watched ${elsewhere(watches('a, b', LONG), 'start')}.`,
      ],
      predict: {
        question: t`What does it watch after the jump?`,
        answers: answers(
          watches('b, d', LONG),
          [
            watches('a, b', LONG),
            t`Restoring the old watches would be work. Is anything wrong with the present ones, once they lose their values?`,
          ],
          [watches('c, d', LONG), t`${name('c')} stays false, and nothing visits the clause.`],
        ),
        reveal: first('jump'),
        text: [
          t`Nothing changes. Taking values back makes no literal false, and the watches were the last to turn false, so they are the first to be freed. Going back touches no clause at all.`,
        ],
      },
    },
    {
      title: 'What it saves',
      setup: visitsBy('watched'),
      at: 'end',
      views: ['tree', 'constraints'],
      text: [
        t`Here [DPLL] shows that four pigeons do not fit into three holes. Scanning the clauses for units takes ${total(448, 'visit', visitsBy('scan'))} visits. Keeping a count of open literals in each clause takes ${total(200, 'visit', visitsBy('counters'))}, and the counts must be restored on the way back. Watches take ${count(73, 'visit')}.`,
        t`The tree is the same each time, with ${count(6, 'conflict')} conflicts. The gap widens with longer clauses, and [learned clauses] are often very long.`,
      ],
    },
    {
      title: 'Down to one watch',
      setup: KNUTH,
      at: first('watch moves'),
      views: ['lists', 'constraints', 'codes'],
      text: [
        t`If we only want to notice false clauses, one watch will do. Knuth’s Algorithm B is plain [backtracking] on that idea. The picture shows the lists themselves: ${name('x1')} has turned false, and ${clause('x1 ∨ ¬x2')} has moved to the list of ${told('¬x2', 'list of %,')}.`,
        t`His Algorithm D also finds units with one watch, but has to search the lists for them. The second watch, which came with the solver Chaff, is what makes that search unnecessary.`,
      ],
    },
  ],
};
