import { before, first, nth } from '../anchors.ts';
import {
  clause,
  count,
  elsewhere,
  holds,
  learned,
  level,
  name,
  size,
  taken,
  told,
  uip,
  used,
  variables,
  verdict,
} from '../claims.ts';
import { answers, type Lesson, setupOf, t, varied } from '../lesson.ts';

const HANDBOOK = setupOf('p cnf 31 6\n1 31 -2 0\n1 -3 0\n2 3 4 0\n-4 -5 0\n21 -4 -6 0\n5 6 0\n', {
  algorithm: 'cdcl',
  choose: '-21,-31,-1',
});
const EIGHT = setupOf('(-a -b -c)(-a -b c)\n(-a b -c)(-a b c)\n(a -b -c)(a -b c)\n(a b -c)(a b c)\n', {
  algorithm: 'cdcl',
  choose: 'a,b,-c',
});
const VIEWS = ['graph', 'constraints', 'trail'];

export const LEARNING: Lesson = {
  id: 'learning',
  title: 'Implication graphs and learning',
  summary: 'Trace a conflict to its cause, write that down as a clause, and jump.',
  sources: [
    ['harder', 'section 2.5'],
    ['biere', 'learning on the eight clauses'],
  ],
  practice: 'learn',
  pages: [
    {
      title: 'Remembering why',
      setup: HANDBOOK,
      at: nth(2, 'propagate'),
      views: VIEWS,
      text: [
        t`[DPLL] learns nothing from a [conflict], and may run into the same one again and again. [CDCL] asks what caused it. For that it notes, with each forced literal, the clause that forced it: its [reason].`,
        t`In this example from the Handbook of Satisfiability, the [decisions] are ${holds('¬x21')}, ${holds('¬x31')} and ${holds('¬x1')}. The [trail] lists the values in order. The [implication graph] shows the same, with an arrow to each forced literal from those that made its reason unit.`,
      ],
    },
    {
      title: 'Growing the graph',
      setup: HANDBOOK,
      at: before(nth(3, 'propagate')),
      views: VIEWS,
      text: [t`We have ${holds('¬x2')} and ${holds('¬x3')}, and [unit propagation] is not done.`],
      predict: {
        question: t`Which node comes next?`,
        answers: answers(
          taken('x4'),
          [taken('¬x4'), t`A clause forces its last open literal just as it is written.`],
          [taken('x5'), t`${clause('x5 ∨ x6')} still has two open literals.`],
        ),
        reveal: nth(3, 'propagate'),
        text: [
          t`Its reason is ${used('x2 ∨ x3 ∨ x4')}, so it gets one arrow for each of the other literals there. Decisions are the nodes with no arrow coming in.`,
        ],
      },
    },
    {
      title: 'A bottleneck',
      setup: HANDBOOK,
      at: before(first('conflict')),
      views: VIEWS,
      text: [
        t`Now ${clause('x5 ∨ x6')} is false, and the next step will say so. Follow the arrows from the latest decision to its two literals. A node that lies on every such path is a [UIP]: with the earlier levels, it alone is enough to cause the conflict.`,
      ],
      predict: {
        question: t`Which is the [first UIP], the one nearest to the conflict?`,
        answers: answers(
          elsewhere(uip('x4'), first('learn')),
          [
            elsewhere(uip('¬x1'), first('learn')),
            t`The decision is always a UIP, but here the paths meet again after it.`,
          ],
          [elsewhere(uip('¬x5'), first('learn')), t`The path through ${holds('¬x6')} avoids it.`],
          [elsewhere(uip('¬x2'), first('learn')), t`The path through ${holds('¬x3')} avoids it.`],
        ),
        reveal: first('conflict'),
        text: [t`All paths pass through it. How the solver came to it no longer matters.`],
      },
    },
    {
      title: 'Walking back by resolution',
      setup: HANDBOOK,
      at: first('resolve'),
      views: ['graph', 'resolution'],
      text: [
        t`A solver draws no picture. It takes the false clause, and applies [resolution] with the reason of its most recent literal. That gives ${told('x5 ∨ x21 ∨ ¬x4', 'gives %,')}, which is false too. In the graph, a [cut] has moved back past one node.`,
      ],
      predict: {
        question: t`It stops when just one literal of the current level is left. Which clause is learned?`,
        answers: answers(
          learned('¬x4 ∨ x21'),
          [
            learned('x4 ∨ ¬x21'),
            t`These are the causes themselves. The clause must forbid them, so it holds their negations.`,
          ],
          [learned('¬x4'), t`That claims too much. The conflict also needed a value from an earlier level.`],
        ),
        reveal: first('learn'),
        text: [
          t`The [learned clause] negates the literals whose arrows cross the cut. It came by resolution, so it follows from the input.`,
        ],
      },
    },
    {
      title: 'How far back?',
      setup: HANDBOOK,
      at: first('conflict'),
      views: VIEWS,
      text: [
        t`We are on level ${level(3)}, and will learn ${elsewhere(learned('¬x4 ∨ x21'), first('learn'))}. Had the solver known that clause from the start, it would have been unit long ago. So it goes back to the lowest level on which it is.`,
      ],
      predict: {
        question: t`Which level is that?`,
        answers: answers(
          level(1),
          [level(2), t`The clause is unit there, but it does not mention that level’s decision. We can go further.`],
          [level(0), t`There ${name('x21')} has no value, so the clause has two open literals.`],
        ),
        reveal: first('propagate', first('jump')),
        text: [
          t`This is [backjumping]. The decision on ${name('x31')} is undone without its other value being tried, and the new clause at once forces ${taken('¬x4')}.`,
        ],
      },
    },
    {
      title: 'Other cuts',
      setup: varied(HANDBOOK, { cut: 'decisions' }),
      at: first('learn'),
      views: ['graph', 'resolution'],
      text: [
        t`Any cut between the decisions and the conflict gives a clause that follows from the input. Here the solver has resolved all the way back, and learns ${learned('x1 ∨ x31 ∨ x21')}.`,
        t`That forbids only this one combination of decisions, and allows a jump only to level ${elsewhere(level(2), first('jump'))}. The first UIP’s clause applies however ${name('x4')} becomes true. It is also the cheapest to find, and so nearly all solvers use it.`,
      ],
    },
    {
      title: 'Learning builds on learning',
      setup: EIGHT,
      at: nth(2, 'conflict'),
      views: VIEWS,
      text: [
        t`Here are all ${size(8)} clauses over ${variables(3)} variables. The first conflict taught ${clause('¬b ∨ ¬a')}. After the jump that clause forced ${holds('¬b')}, and now there is a second conflict.`,
      ],
      predict: {
        question: t`What is learned this time?`,
        answers: answers(
          learned('¬a'),
          [
            learned('¬a ∨ b'),
            t`Both its literals are on the current level, so the analysis goes on, with the learned clause as a reason.`,
          ],
          [learned('b'), t`${holds('¬b')} is not a UIP: arrows from the decision pass it by.`],
        ),
        reveal: nth(2, 'learn'),
        text: [
          t`A clause of one literal holds with no decision at all, so the solver jumps to level ${elsewhere(level(0), nth(2, 'jump'))} and keeps it for good.`,
        ],
      },
    },
    {
      title: 'A conflict with no one to blame',
      setup: EIGHT,
      at: 'end',
      views: ['proof', 'constraints'],
      text: [
        t`After ${count(3, 'learn')} learned clauses, a conflict arises with no decision in force. So the input is ${verdict('UNSAT', 'unsatisfiable')}.`,
        t`CDCL never tried a second value: learned clauses did all the steering. And since each came by resolution, together they are the [refutation] in the picture. The search has picked out which resolvents are worth having.`,
      ],
    },
  ],
};
