import { before, first, nth } from '../anchors.ts';
import { clause, count, holds, learned, name, taken, total, used } from '../claims.ts';
import { answers, type Lesson, setupOf, t, varied } from '../lesson.ts';

const CLAUSES = '(a b)(c d)\n(e f)(e -f)(-e f)(-e -f)\n(-a -b)(-c -d)\n';
const BLIND = setupOf(CLAUSES, { algorithm: 'dpll', settings: { preset: 'backtracking' } });
const UNITS = setupOf(CLAUSES, { algorithm: 'dpll', settings: { pure: 'false' } });
const PURE = setupOf('(p q)(p -r)(q r)(-q -r)\n', { algorithm: 'dpll' });
const JUMPS = varied(UNITS, { backjump: 'true' });
const LEARNS = setupOf(CLAUSES, { algorithm: 'cdcl' });
const counted = (propagation: string) => ({ ...varied(UNITS, { propagation }), detail: 'fine' as const });
const VIEWS = ['tree', 'constraints'];

export const REFINEMENT: Lesson = {
  id: 'refinement',
  title: 'From search to solver',
  summary: 'Derive a modern solver from its specification, one justified refinement at a time.',
  sources: [['smith', 'global search, and the derivation of pruning, propagation and learning']],
  pages: [
    {
      title: 'Start from what is wanted',
      setup: BLIND,
      at: nth(2, 'decide'),
      views: VIEWS,
      text: [
        t`A solver can look like a bag of tricks. Smith and Westfold instead derive one from its specification: return a [model], or report that there is none. Each [refinement] keeps that promise, so the result is correct by construction.`,
        t`The first step is a general scheme, global search. A partial [assignment] stands for the set of all full assignments that extend it. A [decision] splits the set in two, and loses no member.`,
      ],
    },
    {
      title: 'The ideal test, weakened',
      setup: BLIND,
      at: before(first('conflict')),
      views: VIEWS,
      text: [
        t`Ideally we would drop a set exactly when it holds no model. But that test is SAT itself. So we weaken it to something cheap: a set can hold a model only if no [clause] is false yet. More values never revive a false clause.`,
      ],
      predict: {
        question: t`With ${holds('a')} and ${holds('b')}, which clause lets us drop the whole set?`,
        answers: answers(
          used('¬a ∨ ¬b'),
          [used('a ∨ b'), t`That clause is true.`],
          [used('¬e ∨ ¬f'), t`Its variables are open, so the cheap test sees nothing wrong with it.`],
        ),
        reveal: first('conflict'),
        text: [
          t`This is [pruning], and we have derived plain [backtracking]. It refutes these clauses with ${total(22, 'conflict')} [conflicts]. The pattern will recur: state the ideal, then approximate it safely.`,
        ],
      },
    },
    {
      title: 'Shrink before splitting',
      setup: UNITS,
      at: first('decide'),
      views: VIEWS,
      text: [
        t`Next ideal: add every value that all models in the set share. Safe approximation: add a value if its opposite would be pruned at once. We start again, and decide ${taken('a')}.`,
      ],
      predict: {
        question: t`Which value does this rule add?`,
        answers: answers(
          taken('¬b'),
          [taken('b'), t`That is the value that was pruned on the last page.`],
          [taken('c'), t`Its opposite falsifies no clause at once.`],
        ),
        reveal: first('propagate'),
        text: [
          t`We have derived the rule for [unit clauses], and running it to a [fixpoint] is [unit propagation]. Now ${total(8, 'conflict')} conflicts are enough.`,
        ],
      },
    },
    {
      title: 'A weaker promise',
      setup: PURE,
      at: 'start',
      views: ['simplified', 'constraints'],
      text: [
        t`Propagation keeps all models. But the specification asks for only one, so a step may lose models, as long as it does not lose the last. If a formula can only become truer when a variable turns true, we may make it true.`,
      ],
      predict: {
        question: t`In this other problem, which [literal] may be set on those grounds?`,
        answers: answers(
          taken('p'),
          [taken('q'), t`It could hurt ${clause('¬q ∨ ¬r')}.`],
          [taken('¬r'), t`It could hurt ${clause('q ∨ r')}.`],
        ),
        reveal: first('pure'),
        text: [
          t`This is the [pure literal] rule. The derivation also tells us its limit: a program that must count all models may propagate units, but may not do this.`,
        ],
      },
    },
    {
      title: 'The same failure, again and again',
      setup: UNITS,
      at: 'end',
      views: VIEWS,
      text: [
        t`Back to the first problem, with propagation. Look at the tree: the same small subtree hangs under every branch. The clauses over ${name('e')} and ${name('f')} are contradictory by themselves, and the decisions above them have nothing to do with it.`,
        t`Pruning told us that a set has no model, but not why. The next ideal is the weakest condition that explains a failure. We approximate it by the decisions on which the false clause rests.`,
      ],
    },
    {
      title: 'Blame',
      setup: JUMPS,
      at: first('flip'),
      views: VIEWS,
      text: [
        t`The first conflict rested on ${name('e')} alone. Now the solver tries ${taken('¬e')}, with ${holds('a')} and ${holds('c')} still in force. It will go back only to a decision that is to blame.`,
      ],
      predict: {
        question: t`How many conflicts will the whole run have?`,
        answers: answers(
          count(2, 'conflict'),
          [
            count(4, 'conflict'),
            t`That would mean trying the other value of ${name('c')}. Does either conflict depend on it?`,
          ],
          [count(8, 'conflict'), t`That is the count without blame.`],
        ),
        reveal: 'end',
        text: [
          t`Both values fail, and no earlier decision is to blame. So [backjumping] passes over them all, and the run ends.`,
        ],
      },
    },
    {
      title: 'Keep the explanation',
      setup: LEARNS,
      at: first('learn'),
      views: ['graph', 'constraints', 'trail'],
      text: [
        t`An explanation of a failure is a condition that no model meets. Its negation is therefore true of every model, and can join the tests that prune and propagate.`,
        t`In SAT this is unusually easy: the condition is a conjunction of literals, so its negation is a clause, like the input. Here the [learned clause] is ${learned('¬e')}. We have arrived at [CDCL].`,
      ],
    },
    {
      title: 'Last, the data structures',
      setup: counted('counters'),
      at: nth(2, 'visit'),
      views: ['constraints', 'watches', 'trail'],
      text: [
        t`The derived program asks, again and again, which clauses are unit. Finite differencing replaces such a question by a stored answer that is kept up to date: here, a count of the open literals in each clause.`,
        t`Over the run, asking afresh takes ${total(136, 'visit', counted('scan'))} looks at a clause, counters take ${total(84, 'visit')}, and [watched literals] ${total(28, 'visit', counted('watched'))}. The search is the same in all three. What to compute was settled first, and how to compute it only afterwards.`,
      ],
    },
  ],
};
