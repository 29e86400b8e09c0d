import { before, first, nth } from '../anchors.ts';
import { allowed, clause, depth, elsewhere, formula, holds, models, name, size, told, variables } from '../claims.ts';
import { answers, type Lesson, setupOf, t, varied } from '../lesson.ts';
import { RIVEST } from '../problems.ts';

const VALUES = setupOf('(a -b)(-a b)\n(b c d)(-b -c -d)\n(a -c -d)(-a c d)\n', { settings: { domain: 'assignments' } });
const CLASSES = varied(VALUES, { domain: 'equivalences' });
const PAIR = setupOf('a & b | !a & !b <-> (a <-> b)', { goal: 'valid' });
const ORDER = setupOf('(a & b) & c <-> a & (b & c)', { goal: 'valid', settings: { domain: 'implications' } });
const PARITY = setupOf('(x -a)(x a -y z)(x a y -z)\n(-x -b)(-x b y z)(-x b -y -z)\n(y p q)(-z -p -q)\n', {
  settings: { domain: 'affine' },
});
const XOR = setupOf('(a xor b) xor c <-> a xor (b xor c)', { goal: 'valid' });
const DIAGRAMS = setupOf(RIVEST, { settings: { domain: 'bdd' } });
const VIEWS = ['abstraction', 'constraints'];

export const DOMAINS: Lesson = {
  id: 'domains',
  title: 'Abstract domains',
  summary: 'What a solver knows is a set of assignments, described in a language of our choice.',
  sources: [['harder', 'chapters 3 to 5, which build on the work of Thakur and Reps']],
  practice: 'refute',
  pages: [
    {
      title: 'Knowledge is a set',
      setup: VALUES,
      at: 'start',
      views: VIEWS,
      text: [
        t`Each cell of this map is an [assignment]. At the start all ${allowed(16)} are possible, and ${models(4)} of them are [models]. To reason is to rule cells out, without ever ruling out a model.`,
        t`No solver can store such a set, since it doubles with each variable. It stores a description in some small language, an [abstract domain]. [Concretisation] leads from a description to the cells that fit it. We begin with the poorest language, which can only give variables values.`,
      ],
    },
    {
      title: 'Assuming is a meet',
      setup: VALUES,
      at: first('first-branch'),
      views: VIEWS,
      text: [
        t`The [dilemma rule] assumes ${holds('a ≡ 0')}. Adding a fact intersects two sets, which is called their [meet], and ${allowed(8)} cells remain. A [simple rule] then removes cells that violate one clause, as far as the language can say so.`,
      ],
      predict: {
        question: t`How many cells remain when the rules have run?`,
        answers: answers(
          allowed(4),
          [allowed(8), t`${clause('a ∨ ¬b')} has become unit.`],
          [
            allowed(2),
            t`That is how many models there are on this side. But no value for ${name('c')} or ${name('d')} is forced.`,
          ],
        ),
        reveal: before(first('second-branch')),
        text: [
          t`We have ${holds('b ≡ 0')}. Some of the remaining cells are not models: a description may cover too much, but never too little.`,
        ],
      },
    },
    {
      title: 'Merging is a join',
      setup: VALUES,
      at: before(first('merge')),
      views: VIEWS,
      text: [
        t`The other branch has ${holds('a ≡ 1')} and ${holds('b ≡ 1')}. The [merge] must cover both branches. [Abstraction] finds the most exact description of a set, and applied to their union it gives the [join].`,
      ],
      predict: {
        question: t`With values as the only language, how many cells does the join cover?`,
        answers: answers(
          allowed(16),
          [allowed(8), t`That is the union. But which variable has the same value in all of its cells?`],
          [allowed(0), t`The branches share no cell, but we intersect their facts, and so unite their sets.`],
        ),
        reveal: first('merge'),
        text: [
          t`Cells that both branches had ruled out come back. The work was right, but the language cannot express its result.`,
        ],
      },
    },
    {
      title: 'A richer language',
      setup: CLASSES,
      at: before(first('merge')),
      views: VIEWS,
      text: [
        t`Here is the same dilemma, with [equivalence classes] as the domain. The branches are exactly as before.`,
      ],
      predict: {
        question: t`What does the join keep now?`,
        answers: answers(
          holds('b ≡ a'),
          [holds('b ≡ 1'), t`True, but only in the right branch.`],
          [holds('b ≡ ¬a'), t`In each branch the two have the same value.`],
        ),
        reveal: first('merge'),
        text: [
          t`It covers ${allowed(8)} cells, just the union. This is Thakur and Reps’s insight: Stålmarck’s method is one procedure of meets and joins, and any domain that can at least give values may be plugged into it.`,
        ],
      },
    },
    {
      title: 'All descriptions at once',
      setup: PAIR,
      at: first('merge'),
      views: ['lattice', 'constraints'],
      text: [
        t`For ${variables(2)} variables we can draw all that the classes can say. The descriptions form a [lattice], with “anything is possible” at the top and the contradiction at the bottom.`,
        t`Assumptions and rules lead down. A merge goes to the lowest point above both branches, and a dilemma makes progress when that is lower than where it began. Here both cases of ${name('a')} have reached the bottom, and so has their join: that is a [refutation].`,
      ],
    },
    {
      title: 'Implications',
      setup: ORDER,
      at: nth(8, 'infer'),
      views: ['order', 'constraints'],
      text: [
        t`Classes cannot say that a conjunction implies its parts. A domain of implications can, and it orders the literals. We use it on ${formula('((a ∧ b) ∧ c) ⇔ (a ∧ (b ∧ c))')}.`,
        t`It has found ${elsewhere(told('n2 → c', 'has %.'), first('infer'))}, and also ${elsewhere(told('¬n2 → n5', 'has %.'), nth(6, 'infer'))} and ${told('n5 → c', 'has %.')}.`,
      ],
      predict: {
        question: t`What follows from these three?`,
        answers: answers(
          holds('c ≡ 1'),
          [holds('n2 ≡ 1'), t`Nothing is contradicted if it is false: follow the arrows from there.`],
          [holds('c ≡ 0'), t`Then ${name('n2')} could be neither true nor false.`],
        ),
        reveal: nth(9, 'infer'),
        text: [
          t`That was a case split in all but name. The formula’s [hardness] falls from ${elsewhere(depth(1), 'end', varied(ORDER, { domain: 'equivalences' }))} with classes to ${elsewhere(depth(0), 'end')}.`,
        ],
      },
    },
    {
      title: 'Parity',
      setup: PARITY,
      at: before(first('merge')),
      views: ['dilemmas', 'constraints', 'equations'],
      text: [
        t`The two cases of ${name('x')} have found opposite things: ${elsewhere(holds('z ≡ y'), before(first('second-branch')))} on the left, and ${holds('z ≡ ¬y')} on the right. Classes would keep nothing of that. This domain also has [affine relations].`,
      ],
      predict: {
        question: t`Which equation holds in both branches?`,
        answers: answers(
          told('x ⊕ y ⊕ z ≡ 0', 'we get %,'),
          [told('x ⊕ y ⊕ z ≡ 1', 'we get %,'), t`On the left, ${name('x')} is false and the other two cancel.`],
          [told('y ⊕ z ≡ 0', 'we get %,'), t`True, but only in the left branch.`],
        ),
        reveal: first('merge'),
        text: [
          t`With such equations, that exclusive or associates needs depth ${elsewhere(depth(1), 'end', varied(XOR, { domain: 'affine' }))} instead of ${elsewhere(depth(2), 'end', XOR)}.`,
        ],
      },
    },
    {
      title: 'The price of precision',
      setup: DIAGRAMS,
      at: first('conflict'),
      views: ['dendrogram', 'constraints'],
      text: [
        t`Why not a language that can say everything? Harder tried sets of [BDDs], made by conjoining clauses that share variables. Rivest’s ${size(8)} clauses collapse into a contradiction at depth ${depth(0)}, where classes need depth ${elsewhere(depth(2), 'end', setupOf(RIVEST))}.`,
        t`But on real problems every step became too slow, and his working solver went back to values and equivalences. A richer domain needs fewer splits and makes each one dearer. Choosing a domain is choosing where to pay.`,
      ],
    },
  ],
};
