import { before, first, nth } from '../anchors.ts';
import { clause, count, elsewhere, formula, models, name, schema, size, told, variables } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';

const SMALL = setupOf('a <-> (b & a)', { algorithm: 'convert', settings: { preset: 'distribute' } });
const pairs = (n: number) => ({
  ...SMALL,
  input: Array.from({ length: n }, (_, i) => `a${i + 1} & b${i + 1}`).join(' | '),
});
const CIRCUITS = setupOf('b | a & c <-> (a | b) & (b | c)', { algorithm: 'convert', goal: 'valid' });
const VIEWS = ['conversion', 'law', 'working'];

export const CNF: Lesson = {
  id: 'cnf',
  title: 'Formulas and CNF',
  summary: 'Why solvers want clauses, and two ways to get them: one exact, one small.',
  sources: [
    ['biere', 'normal forms and Tseitin’s encoding'],
    ['harder', 'sections 2.1 and 2.2'],
  ],
  pages: [
    {
      title: 'The question',
      setup: SMALL,
      at: 'start',
      views: ['conversion', 'law'],
      text: [
        t`A formula joins variables by connectives. Give every variable a value and the formula has a value too; an [assignment] that makes it true is a [model]. The satisfiability problem, SAT, asks whether there is any.`,
        t`The tree shows ${formula('a ⇔ (b ∧ a)')}. With ${variables(2)} variables you could try every assignment, and would find ${models(3)} models. But each further variable doubles that work, and real problems have millions of them.`,
      ],
    },
    {
      title: 'One shape for all formulas',
      setup: SMALL,
      at: first('connective removed'),
      views: VIEWS,
      text: [
        t`Most solvers accept a single shape, [CNF]: a conjunction of [clauses], each a disjunction of [literals]. It is easy to work with, because one true literal settles a clause, and one false clause settles the whole.`,
        t`To get there, we first remove every connective but “and”, “or” and “not”. An equivalence is an implication in each direction, so our formula has become ${formula('(¬a ∨ (b ∧ a)) ∧ (a ∨ ¬(b ∧ a))')}.`,
      ],
    },
    {
      title: 'Negations move inwards',
      setup: SMALL,
      at: before(first('De Morgan')),
      views: VIEWS,
      text: [
        t`In a clause, a negation may stand only on a variable. One negation here still covers a whole conjunction.`,
      ],
      predict: {
        question: t`What replaces ${told('¬(b ∧ a)', '∨ %)')}?`,
        answers: answers(
          told('¬b ∨ ¬a', 'becomes %.'),
          [
            told('¬b ∧ ¬a', 'becomes %.'),
            t`That says both are false. One false part is enough to spoil a conjunction.`,
          ],
          [told('b ∨ a', 'becomes %.'), t`The negation cannot just vanish: try making both variables true.`],
        ),
        reveal: first('De Morgan'),
        text: [
          t`This is De Morgan’s law: a negation passes through a connective by turning it into its dual. When all negations have reached variables, the formula is in [NNF].`,
        ],
      },
    },
    {
      title: 'Multiplying out',
      setup: SMALL,
      at: before(first('distribution')),
      views: VIEWS,
      text: [
        t`What remains wrong is an “and” below an “or”. Distribution mends that: ${schema('P ∨ (Q ∧ R)')} becomes ${schema('(P ∨ Q) ∧ (P ∨ R)')}. A clause that holds a literal and its negation is a [tautology], and can be dropped.`,
      ],
      predict: {
        question: t`Multiply out, and drop the tautologies. What is left of the whole formula?`,
        answers: answers(
          clause('¬a ∨ b'),
          [
            clause('a ∨ ¬b'),
            t`Look at the right half: it holds ${name('a')} and ${name('¬a')}, so all of it is a tautology.`,
          ],
          [clause('a ∨ b'), t`With both variables false the formula is true, but this clause is false.`],
        ),
        reveal: 'end',
        views: ['conversion', 'constraints', 'working'],
        text: [t`Just ${size(1)} clause. Every step kept the meaning, so this CNF is [equivalent] to the formula.`],
      },
    },
    {
      title: 'The price of equivalence',
      setup: pairs(3),
      at: 'start',
      views: ['conversion', 'law'],
      text: [
        t`Now take ${formula('(a1 ∧ b1) ∨ (a2 ∧ b2) ∨ (a3 ∧ b3)')}. To distribute “or” over two conjunctions, every clause on one side must be joined with every clause on the other.`,
      ],
      predict: {
        question: t`How many clauses will there be?`,
        answers: answers(
          size(8),
          [size(3), t`The pairs are conjunctions. Each clause of the result takes one variable from every pair.`],
          [size(6), t`The choices multiply; they do not add.`],
        ),
        reveal: 'end',
        views: ['conversion', 'constraints', 'working'],
        text: [
          t`Each pair doubles the count. With ${elsewhere(variables(16), 'end', pairs(8))} variables there are ${elsewhere(size(256), 'end', pairs(8))} clauses, and no equivalent CNF over the same variables is shorter.`,
        ],
      },
    },
    {
      title: 'Validity is a SAT question too',
      setup: CIRCUITS,
      at: first('root asserted'),
      views: VIEWS,
      text: [
        t`Do the circuits ${schema('P')} and ${schema('Q')} compute the same? That asks whether ${schema('P ⇔ Q')} is [valid]. A solver looks for models, so we hand it the negation: a model would be an input on which they differ.`,
        t`Here that is ${formula('(b ∨ (a ∧ c)) ⇔ ((a ∨ b) ∧ (b ∨ c))')}. This time we multiply nothing out. Each connective gets a fresh variable, and the clause ${clause('¬n1')} demands that the one at the root be false.`,
      ],
    },
    {
      title: 'Naming a gate',
      setup: CIRCUITS,
      at: before(nth(3, 'gate')),
      views: VIEWS,
      text: [
        t`The [Tseitin encoding] adds clauses that force each fresh variable to equal its gate. Next is ${name('n3')}, the conjunction of ${name('a')} and ${name('c')}. Two clauses will say that when it is true, so is each input.`,
      ],
      predict: {
        question: t`Which clause says the converse: if both inputs are true, so is the gate?`,
        answers: answers(
          clause('n3 ∨ ¬a ∨ ¬c'),
          [
            clause('¬n3 ∨ a ∨ c'),
            t`This is about a true gate again. An implication’s premises appear negated in its clause.`,
          ],
          [clause('n3 ∨ a ∨ c'), t`This would make the gate true when both inputs are false.`],
        ),
        reveal: nth(3, 'gate'),
        text: [
          t`With ${clause('¬n3 ∨ a')} and ${clause('¬n3 ∨ c')}, this leaves the fresh variable no freedom. A gate costs a few clauses, however large the formulas below it.`,
        ],
      },
    },
    {
      title: 'Small, and good enough',
      setup: CIRCUITS,
      at: 'end',
      views: ['conversion', 'constraints', 'sizes'],
      text: [
        t`${count(6, 'gate')} gates gave ${size(20)} clauses. On so small a formula that is no bargain, but the size now grows in step with the formula, and never doubles.`,
        t`We gave up equivalence: the CNF speaks of variables that the formula does not have. But it is [equisatisfiable] with what we encoded, and any model of it, with the fresh names left out, is a model of that. A solver needs no more.`,
      ],
    },
  ],
};
