import { before, first, nth } from '../anchors.ts';
import { clause, count, elsewhere, formula, holds, name, size, total, used, verdict } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';

const LECTURE = setupOf('(x & y | !y) & (z <-> y)');
const PEIRCE = setupOf('((p -> q) -> p) -> p', { goal: 'valid', settings: { preset: 'implication' } });
const VIEWS = ['formula', 'constraints', 'classes'];
const RULE = ['rule', 'constraints', 'classes'];

export const TRIPLETS: Lesson = {
  id: 'triplets',
  title: 'Triplets and simple rules',
  summary: 'Stålmarck’s method cuts a formula into tiny equations, and reasons about what is equal.',
  sources: [
    ['sinz', 'triplets and 0-saturation'],
    ['harder', 'section 2.6'],
  ],
  practice: 'rule',
  pages: [
    {
      title: 'A name for every connective',
      setup: LECTURE,
      at: 'start',
      views: ['formula', 'variables'],
      text: [
        t`Stålmarck’s method needs no [CNF]. It works on the formula’s own structure, here that of ${formula('((x ∧ y) ∨ ¬y) ∧ (z ⇔ y)')}.`,
        t`Each binary connective gets a fresh name, and a [triplet] says what the name stands for, as in ${clause('n3 = x ∧ y')}. There are ${size(4)}, one for each inner node of the tree. Point at a name to find it everywhere.`,
      ],
    },
    {
      title: 'Only two kinds',
      setup: LECTURE,
      at: 'start',
      views: ['formula', 'variables'],
      text: [
        t`Negation needs no triplet, since any of the three places may hold a negated variable. With De Morgan’s law that lets us do without “or”, so that we need rules only for “and” and “if and only if”.`,
      ],
      predict: {
        question: t`${name('n2')} stands for the disjunction of ${name('n3')} and ${name('¬y')}. Which triplet says so?`,
        answers: answers(
          clause('¬n2 = ¬n3 ∧ y'),
          [clause('n2 = ¬n3 ∧ y'), t`The right side says that both parts are false. Is the disjunction true then?`],
          [clause('¬n2 = ¬n3 ∧ ¬y'), t`The second part is ${name('¬y')}, and it must be negated too.`],
        ),
        reveal: 'start',
        views: ['formula', 'constraints'],
        text: [t`A disjunction is false exactly when both its parts are.`],
      },
    },
    {
      title: 'What is known',
      setup: LECTURE,
      at: first('goal'),
      views: VIEWS,
      text: [
        t`The method’s knowledge is a set of [equivalence classes]: literals that must have the same value. The constants are members like any other, so “the formula is true” is written ${holds('n1 ≡ 1')}. That is where we start.`,
        t`A [simple rule] looks at one triplet and at what is known of its three literals, and concludes a new equivalence. Classes only ever merge, so this cannot go on for long.`,
      ],
    },
    {
      title: 'A first rule',
      setup: LECTURE,
      at: before(first('rule')),
      views: VIEWS,
      text: [t`Look for a triplet of which something is known. There is just one: ${clause('n1 = n2 ∧ n4')}.`],
      predict: {
        question: t`Which of these follows?`,
        answers: answers(
          holds('n2 ≡ 1'),
          [holds('n2 ≡ ¬n4'), t`Then one part would be false, and so would the conjunction.`],
          [holds('n3 ≡ 1'), t`That name is not in this triplet, and a simple rule sees no further.`],
        ),
        reveal: nth(2, 'rule'),
        views: RULE,
        text: [
          t`And likewise ${holds('n4 ≡ 1')}. So far this is just what [unit propagation] would do with the clauses of a [Tseitin encoding].`,
        ],
      },
    },
    {
      title: 'More than values',
      setup: LECTURE,
      at: before(nth(3, 'rule')),
      views: VIEWS,
      text: [
        t`Now ${clause('n4 = z ⇔ y')} has a true left side. Unit propagation would be stuck here, because neither variable has a value.`,
      ],
      predict: {
        question: t`What can a simple rule conclude?`,
        answers: answers(
          holds('z ≡ y'),
          [holds('z ≡ 1'), t`The equivalence is also true when both sides are false.`],
          [holds('z ≡ ¬y'), t`That would follow if the equivalence were false.`],
        ),
        reveal: nth(3, 'rule'),
        views: RULE,
        text: [
          t`We do not know their value, but we know that it is the same. From now on, whatever is found for one holds for the other. This is the method’s first advantage over [DPLL].`,
        ],
      },
    },
    {
      title: 'Saturation',
      setup: LECTURE,
      at: first('deepen'),
      views: ['dilemmas', 'rules', 'classes'],
      text: [
        t`Applying rules until none gives anything new is called [0-saturation]. The order makes no difference to where it ends, and it is fast. On the right you see all the rules; each can be checked with a truth table of a few lines.`,
        t`Here it ends after ${count(3, 'rule')} steps, with neither a contradiction nor a [model]. The simple rules alone are not [complete]. What to do then is the subject of the next lesson.`,
      ],
    },
    {
      title: 'Proving a law',
      setup: PEIRCE,
      at: nth(2, 'rule'),
      views: VIEWS,
      text: [
        t`The method was made to prove formulas [valid]: suppose that the formula is false, and look for a contradiction. Take Peirce’s law, ${formula('((p → q) → p) → p')}, with triplets of implications, the other common form.`,
        t`From ${holds('n1 ≡ 0')} we have ${holds('n2 ≡ 1')} and ${holds('p ≡ 0')}, since an implication is false only from true to false.`,
      ],
      predict: {
        question: t`What does ${clause('n2 ↔ (n3 → p)')} give now?`,
        answers: answers(
          holds('n3 ≡ 0'),
          [holds('n3 ≡ 1'), t`Then the implication would lead from true to false, but it is known to be true.`],
          [holds('q ≡ 0'), t`That variable is not in this triplet.`],
        ),
        reveal: nth(3, 'rule'),
        views: RULE,
        text: [t`A true implication with a false conclusion must have a false premise.`],
      },
    },
    {
      title: 'Contradiction',
      setup: PEIRCE,
      at: first('conflict'),
      views: ['derivation', 'constraints', 'classes'],
      text: [
        t`The last triplet is ${used('n3 ↔ (p → q)')}. It is false, so its premise must be true; but we have ${holds('p ≡ 0')}. A literal would share a class with its own negation, and that is a contradiction.`,
        t`So nothing makes Peirce’s law false: it is ${elsewhere(verdict('UNSAT', 'valid'), 'end')}. The proof needed ${total(0, 'first-branch')} case splits, and never asked what ${name('q')} is.`,
      ],
    },
  ],
};
