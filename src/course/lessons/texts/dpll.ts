import { before, first, nth } from '../anchors.ts';
import { clause, count, holds, level, name, size, taken, total, used, verdict } from '../claims.ts';
import { answers, type Lesson, setupOf, t, varied } from '../lesson.ts';
import { RIVEST } from '../problems.ts';

const SMALL = setupOf('(x y z)\n(-x y)\n(-y z)\n(-x -y -z)\n', { algorithm: 'dpll' });
const HARD = setupOf(RIVEST, { algorithm: 'dpll' });
const VIEWS = ['tree', 'constraints', 'simplified'];

export const DPLL: Lesson = {
  id: 'dpll',
  title: 'DPLL',
  summary: 'Decide, propagate, and go back on a conflict: the search under nearly every solver.',
  sources: [
    ['smith', 'the worked example'],
    ['harder', 'section 2.3'],
    ['biere', 'the DPLL procedure'],
  ],
  practice: 'propagate',
  pages: [
    {
      title: 'Time in place of space',
      setup: SMALL,
      at: 'start',
      views: VIEWS,
      text: [
        t`[Resolution] deals with both values of a variable at once, and pays in memory. [DPLL] deals with them one after the other. It keeps a partial [assignment], extends it while it can, and takes values back when it must.`,
        t`We have ${size(4)} [clauses]. The lower pane shows what is left of them under the current values: a satisfied clause is gone, and so is every false [literal].`,
      ],
    },
    {
      title: 'A decision, and what it forces',
      setup: SMALL,
      at: first('decide'),
      views: VIEWS,
      text: [
        t`Nothing is forced yet, so the solver makes a [decision]: ${taken('x')} is true. It is a guess, and it opens [decision level] ${level(1)}.`,
      ],
      predict: {
        question: t`One clause now leaves no choice. Which literal must be true?`,
        answers: answers(
          taken('y'),
          [taken('¬y'), t`${clause('¬x ∨ ¬y ∨ ¬z')} has lost a literal, but it still has two ways to be true.`],
          [taken('z'), t`Not yet: ${clause('¬y ∨ z')} has two open literals.`],
        ),
        reveal: first('propagate'),
        text: [
          t`${used('¬x ∨ y')} has become a [unit clause]. Making its last literal true is no guess, so it stays on the same level, and needs no second try.`,
        ],
      },
    },
    {
      title: 'Propagation runs on',
      setup: SMALL,
      at: nth(2, 'propagate'),
      views: VIEWS,
      text: [
        t`A forced value can make further clauses unit. Repeating the rule is [unit propagation], and solvers spend most of their time on it. Here it has just given ${taken('z')}.`,
      ],
      predict: {
        question: t`Which clause is in trouble?`,
        answers: answers(
          used('¬x ∨ ¬y ∨ ¬z'),
          [used('x ∨ y ∨ z'), t`All its literals are true.`],
          [used('¬y ∨ z'), t`This clause has just been satisfied by the value that it forced.`],
        ),
        reveal: first('conflict'),
        text: [t`All its literals are false: a [conflict]. No way of going on from these values can be a [model].`],
      },
    },
    {
      title: 'Going back',
      setup: SMALL,
      at: first('flip'),
      views: VIEWS,
      text: [
        t`[Backtracking] takes back the latest decision with all that it forced, and tries the other value: ${taken('¬x')}. The tree keeps the dead branch for us to see, but the solver has forgotten it. It needs memory only for the current path.`,
        t`No clause is unit now. Before it guesses again, DPLL has one more rule to try.`,
      ],
    },
    {
      title: 'A value that cannot hurt',
      setup: SMALL,
      at: before(first('pure')),
      views: VIEWS,
      text: [
        t`A [pure literal] is one whose negation appears in no clause that is still open. Making it true satisfies clauses and shortens none.`,
      ],
      predict: {
        question: t`Look at the simplified formula. Which literal is pure?`,
        answers: answers(
          taken('z'),
          [taken('y'), t`Its negation is in ${clause('¬y ∨ z')}, which is still open.`],
          [taken('¬z'), t`Its only clause is satisfied already, and its negation is still needed.`],
        ),
        reveal: first('pure'),
        text: [
          t`That satisfies everything, and ${name('y')} can have either value. Note the difference from a unit: a pure literal need not be true in every model. We only know that if there is a model, there is one with it.`,
        ],
      },
    },
    {
      title: 'A problem that resists',
      setup: HARD,
      at: first('conflict'),
      views: VIEWS,
      text: [
        t`These ${size(8)} clauses are Rivest’s. The solver decided ${holds('x1')} and then ${holds('x2')}. Those forced ${holds('x3')} and ${holds('x4')}, and now ${used('¬x3 ∨ ¬x4 ∨ ¬x1')} is false.`,
      ],
      predict: {
        question: t`Which literal is tried next?`,
        answers: answers(
          taken('¬x2'),
          [taken('¬x4'), t`That value was forced. Its opposite would falsify the clause that forced it.`],
          [taken('¬x1'), t`Too far: a later decision still has a value to try.`],
        ),
        reveal: first('flip'),
        text: [
          t`Always the latest decision that has not had its second try. Forced values never get one, which is why propagation saves so much.`,
        ],
      },
    },
    {
      title: 'Both values fail',
      setup: HARD,
      at: nth(2, 'conflict'),
      views: VIEWS,
      text: [
        t`The second try has failed as well. So whatever ${name('x2')} is, there is no model with ${holds('x1')}.`,
      ],
      predict: {
        question: t`On which level does the search try its next value?`,
        answers: answers(
          level(1),
          [level(2), t`The decision on this level has had both its values.`],
          [level(3), t`A false clause stays false however many values are added.`],
        ),
        reveal: nth(2, 'flip'),
        text: [
          t`It tries ${taken('¬x1')}, and knows nothing of what it saw in the left half. Step forward, and watch the right half go the same way.`,
        ],
      },
    },
    {
      title: 'The tree is a proof',
      setup: HARD,
      at: 'end',
      views: ['tree', 'constraints'],
      text: [
        t`Every branch has ended in a conflict, so the clauses are ${verdict('UNSAT', 'unsatisfiable')}. The tree covers all assignments, which makes DPLL [complete]. Yet it has only ${count(4, 'conflict')} leaves; without the two rules the search meets ${total(14, 'conflict', varied(HARD, { preset: 'backtracking' }))} conflicts.`,
        t`Two things are left open: which variable to decide, and whether a failure could teach us something. The next lessons take them up.`,
      ],
    },
  ],
};
