import { before, first, nth } from '../anchors.ts';
import { clause, count, depth, elsewhere, formula, happens, holds, name, verdict } from '../claims.ts';
import { answers, type Lesson, setupOf, t } from '../lesson.ts';
import { MULTIPLEXER } from '../problems.ts';

const MUX = setupOf(MULTIPLEXER, { goal: 'valid' });
const XOR = setupOf('(a xor b) xor c <-> a xor (b xor c)', { goal: 'valid' });
const GATHER = setupOf('a & b | a & c -> a & (b | c)', { goal: 'valid' });
const SPREAD = setupOf('a & (b | c) -> a & b | a & c', { goal: 'valid' });
const VIEWS = ['dilemmas', 'constraints', 'classes'];

export const DILEMMA: Lesson = {
  id: 'dilemma',
  title: 'The dilemma rule and hardness',
  summary: 'Split, work out both cases, and join them again. Then count how deep that must go.',
  sources: [
    ['harder', 'section 2.6'],
    ['sinz', 'k-saturation'],
  ],
  practice: 'intersect',
  pages: [
    {
      title: 'The rules are stuck',
      setup: MUX,
      at: first('deepen'),
      views: ['formula', 'constraints', 'classes'],
      text: [
        t`Is ${formula('(((s ∧ p) ∨ (¬s ∧ p)) ∧ q) ⇔ (p ∧ q)')} [valid]? On the left, ${name('s')} selects between two copies of ${name('p')}, so it should make no difference.`,
        t`We suppose that the formula is false. The [simple rules] find that its sides must differ, ${holds('n2 ≡ ¬n6')}, and nothing more. It is time for a case split.`,
      ],
    },
    {
      title: 'One case',
      setup: MUX,
      at: before(first('second-branch')),
      views: VIEWS,
      text: [
        t`The [dilemma rule] assumes ${holds('s ≡ 0')}, and runs the simple rules again. They give ${holds('n4 ≡ 0')}, ${holds('n5 ≡ p')} and ${holds('n3 ≡ n5')}, but no contradiction.`,
        t`Here [DPLL] would split again, and go deeper. Stålmarck’s method does not. It sets these facts aside, and turns to the other case.`,
      ],
    },
    {
      title: 'What both cases share',
      setup: MUX,
      at: before(first('merge')),
      views: VIEWS,
      text: [
        t`The case ${holds('s ≡ 1')} ends without a contradiction too. But one of the two cases must be the true one. So whatever holds in both holds with no assumption.`,
      ],
      predict: {
        question: t`Which fact survives the [merge]?`,
        answers: answers(
          holds('n3 ≡ p'),
          [holds('n4 ≡ p'), t`True, but only in the right branch.`],
          [holds('n5 ≡ p'), t`True, but only in the left branch.`],
          [holds('n4 ≡ n5'), t`In each branch one of them is false and the other is not known to be.`],
        ),
        reveal: first('merge'),
        text: [
          t`Neither branch wrote it down: one reached it through ${name('n5')}, the other through ${name('n4')}. A merge intersects the [equivalence classes], not the lists of steps.`,
        ],
      },
    },
    {
      title: 'The branches have joined',
      setup: MUX,
      at: nth(2, 'first-branch'),
      views: VIEWS,
      text: [
        t`The picture is no tree: the two branches have come together, and we are back on a single line with one more fact. The next split, ${holds('p ≡ 0')}, comes after the first, and not inside it.`,
        t`That is the saving. Nested splits multiply the number of cases, while splits in a row only add to it. And the new fact is already at work: ${holds('n3 ≡ 0')} comes with the assumption.`,
      ],
    },
    {
      title: 'When a case fails',
      setup: MUX,
      at: nth(2, 'second-branch'),
      views: VIEWS,
      text: [
        t`That case was contradictory. A contradiction implies everything, so the merge will keep all that the other case finds. Now ${holds('p ≡ 1')} and ${holds('n3 ≡ 1')}. Look at ${clause('n2 = n3 ∧ q')} and ${clause('n6 = p ∧ q')}.`,
      ],
      predict: {
        question: t`How does this branch end?`,
        answers: answers(
          verdict('UNSAT', 'In a contradiction'),
          [
            verdict('SAT', 'With a counterexample'),
            t`Both names will equal ${name('q')}. What did we know about them before any split?`,
          ],
          [
            verdict('UNKNOWN', 'The rules get stuck'),
            t`A conjunction with a true part equals its other part, and that applies twice.`,
          ],
        ),
        reveal: 'end',
        text: [
          t`Both sides equal ${name('q')}, yet they must differ. With both cases impossible, the formula is valid. It took ${count(2, 'merge')} dilemmas, never nested: this is [1-saturation].`,
        ],
      },
    },
    {
      title: 'A round that finds nothing',
      setup: XOR,
      at: nth(7, 'merge'),
      views: ['dilemmas', 'constraints'],
      text: [
        t`Does exclusive or associate? We test ${formula('((a ⊕ b) ⊕ c) ⇔ (a ⊕ (b ⊕ c))')}. The solver has split on each of ${count(7, 'merge')} open variables and names in turn, and no merge kept anything.`,
      ],
      predict: {
        question: t`What does it do now?`,
        answers: answers(
          happens('deepen', 'Allows splits inside splits'),
          [
            happens('first-branch', 'Goes round once more'),
            t`Another round is worth it only if this one found something. It would repeat the same steps.`,
          ],
          [
            happens('sat', 'Reports a counterexample'),
            t`Failing to find a contradiction is not the same as finding a model.`,
          ],
        ),
        reveal: nth(2, 'deepen'),
        text: [
          t`In [2-saturation], each branch gets a full round of dilemmas of its own. The depth rises only when it must, so the search is breadth-first.`,
        ],
      },
    },
    {
      title: 'Hardness',
      setup: XOR,
      at: 'end',
      views: ['dilemmas', 'constraints'],
      text: [
        t`Depth ${depth(2)} refutes it. The least depth that does so is the formula’s [hardness]. A depth equal to the number of variables tries every assignment, so the method is [complete].`,
        t`At a fixed depth the work is polynomial in the size of the formula, and the exponent grows with the depth. So a huge easy formula is cheaper than a small hard one. The method succeeded in industry because many large verification problems turned out to be easy in this sense.`,
      ],
    },
    {
      title: 'Hardness is about form',
      setup: SPREAD,
      at: first('goal'),
      views: VIEWS,
      text: [
        t`One direction of distributivity, ${elsewhere(formula('((a ∧ b) ∨ (a ∧ c)) → (a ∧ (b ∨ c))'), 'start', GATHER)}, has hardness ${elsewhere(depth(1), 'end', GATHER)}: a true disjunction does not tell which part is true. Here is the other direction, ${formula('(a ∧ (b ∨ c)) → ((a ∧ b) ∨ (a ∧ c))')}.`,
      ],
      predict: {
        question: t`What is its hardness?`,
        answers: answers(
          depth(0),
          [depth(1), t`Suppose it false. A true conjunction and a false disjunction both give away all their parts.`],
          [depth(2), t`Try the simple rules first: they go a long way here.`],
        ),
        reveal: 'end',
        text: [
          t`The simple rules suffice. All valid formulas are [equivalent], so hardness cannot measure meaning. It measures how well a formula’s structure suits the rules.`,
        ],
      },
    },
  ],
};
