import { counted, listed, type Prose, say } from '../../../explain/text.ts';
import { isConstant, positive } from '../../../logic/literal.ts';
import type { Partition } from '../../../logic/partition.ts';
import { type Fact, isDone } from '../../../logic/rules.ts';
import { readFacts } from '../answers/facts.ts';
import { variablesIn } from '../answers/formulas.ts';
import type { Level } from '../catalogue.ts';
import { classesRow, dilemmaFigure, factRows, givenClasses } from '../dilemma-figures.ts';
import { type Exercise, type Given, type Grade, right, wrong } from '../exercise.ts';
import { randomFormula } from '../invent-formulas.ts';
import { type Kind, outside, pick } from '../kind.ts';
import { type Closure, closeGoal, type Dilemma, extended, holdsIn, opposite, splitOn } from '../simple-rules.ts';
import type { Subject } from '../subject.ts';

const SIDES = ['left', 'right'];

export const intersect: Kind = {
  needs: 'It needs a problem that the simple rules alone leave open, with a split of which a branch stays open.',
  invent: (random, level) => ({
    text: randomFormula(random, [5, 7, 8][level - 1], level + 2, ['&', '|', '->', '<->']),
  }),
  pose(source, random, level) {
    const subject = source.in('and-iff');
    const root = closeGoal(subject.encoding);
    const open = subject.variables.filter((variable) => root.known.isOpen(variable));
    if (root.fails || open.length === 0) return undefined;
    const dilemma = splitOn(subject.encoding, root.known, pick(random, open));
    const { branches, gained } = dilemma;
    if (dilemma.fails) return undefined;
    // A branch that satisfies every triplet ends a real run before its merge.
    const isModel = ({ known }: Closure): boolean =>
      subject.constraints.every((_, i) => isDone(subject.encoding.triplets, i, known));
    const misfit =
      3 * branches.filter((branch) => branch.fails || isModel(branch)).length +
      (level === 1 ? outside(gained.length, 1) : outside(gained.length, 2, 4)) +
      Number(level > 1 && gained.every((fact) => fact.some(isConstant)));
    return { misfit, build: () => exerciseOn(subject, root.known, dilemma, level) };
  },
};

function exerciseOn(subject: Subject, before: Partition, dilemma: Dilemma, level: Level): Exercise {
  const { notation } = subject;
  const { variable, branches, gained } = dilemma;
  const known = classesRow(subject, 'known', ['before'], before);
  const sides = branches.map((branch, i) =>
    classesRow(
      subject,
      i === 0 ? 'first' : 'second',
      notation.fact(branch.assumption),
      branch.fails ? undefined : branch.known,
    ),
  );
  const givenBranch = (branch: Closure, i: number): Given => {
    const title = `In the ${SIDES[i]} branch`;
    if (level < 3) return givenClasses(title, sides[i]);
    const rows = factRows(subject, branch).map(({ fact, why }) => ({ label: '', text: fact, note: why }));
    return {
      title,
      rows: [{ label: '', text: notation.fact(branch.assumption), note: 'assumed' }, ...rows],
      isDrawn: true,
    };
  };
  const failed = branches.findIndex(({ fails }) => fails);
  const involved = variablesIn(gained.map(([member]) => member)).map(subject.variable);
  return {
    question: {
      prompt: say`Both branches of the split on ${subject.variable(variable)} are finished. Merge them: write all that now holds with no assumption and was not known before.`,
      givens: [subject.givenConstraints(), givenClasses('Known before the split', known), ...branches.map(givenBranch)],
      figures: [
        dilemmaFigure(subject, [dilemma], false),
        { kind: 'classes', rows: level < 3 ? [known, ...sides] : [known] },
      ],
      fields: [
        {
          label: 'New facts',
          help: 'Such as x = 0, y = !z, or a class {x, !y, z}, or "nothing".',
          lines: 2,
          keys: subject.keys(['¬', ' ≡ ', '0', '1', ', ']),
        },
      ],
    },
    hints: [
      failed < 0
        ? say`Two literals stay equal if they share a class in each branch. That includes two that are both 0 in one branch and both 1 in the other.`
        : say`A branch that ends in a contradiction cannot happen, so it agrees with everything.`,
      ...(gained.length > 0
        ? [
            say`It takes ${counted(gained.length, 'fact')} to say all that is new.`,
            say`Follow ${listed(involved)} through both branches.`,
          ]
        : []),
    ],
    solution: {
      answer: [subject.typedFacts(gained) || 'nothing'],
      lines:
        failed >= 0
          ? [say`The ${SIDES[failed]} branch fails, so all of the other holds: ${listed(gained.map(subject.fact))}.`]
          : [
              ...gained.map((fact) => whyShared(subject, dilemma, fact)),
              say`The branches agree on nothing ${gained.length > 0 ? 'else ' : ''}that is new.`,
            ],
      figures: [
        dilemmaFigure(subject, [dilemma]),
        { kind: 'classes', rows: [...sides, classesRow(subject, 'both', ['in both'], dilemma.known)] },
      ],
    },
    replay: {
      input: subject.text,
      method: {
        goal: subject.instance.goal,
        settings: { form: 'and-iff' },
        choose: subject.instance.names.key(positive(variable)),
      },
      opensAt: ({ kind }) => kind === 'merge',
    },
    grade: ([text]) => grade(subject, before, dilemma, readFacts(text, subject)),
  };
}

function whyShared(subject: Subject, { branches }: Dilemma, fact: Fact): Prose {
  if (fact.some(isConstant)) return say`${subject.fact(fact)} holds in both branches.`;
  const [left, right] = branches.map(({ known }) => {
    const value = known.find(fact[0]);
    return isConstant(value) ? `are both ${subject.typed(value)}` : 'share a class';
  });
  const where = left === right ? `${left} in each branch` : `${left} on the left, and ${right} on the right`;
  return say`${subject.fact(fact)}, because ${listed(fact.map(subject.literal))} ${where}.`;
}

function grade(subject: Subject, before: Partition, dilemma: Dilemma, claims: readonly Fact[]): Grade {
  const { branches, known, gained } = dilemma;
  const stray = claims.find((claim) => !holdsIn(known, claim));
  if (stray) {
    const side = branches.findIndex((branch) => !branch.fails && holdsIn(branch.known, stray));
    if (side < 0) {
      const where = branches.some(({ fails }) => fails)
        ? 'does not hold in the branch that stays open'
        : 'holds in neither branch';
      return wrong(say`${subject.fact(stray)} ${where}.${holdsIn(known, opposite(stray)) ? ' Check its sign.' : ''}`);
    }
    const other = holdsIn(branches[1 - side].known, opposite(stray))
      ? say`has ${subject.fact(opposite(stray))}`
      : 'leaves it open';
    return wrong(
      say`${subject.fact(stray)} is true, but only in the ${SIDES[side]} branch. The ${SIDES[1 - side]} one ${other}.`,
    );
  }
  const missing = known.absorbed.length - extended(before, claims).absorbed.length;
  if (missing === 0)
    return right(gained.length > 0 ? say`That is exactly what the branches agree on.` : say`This split is fruitless.`);
  if (claims.length === 0) return wrong(say`The branches do agree on something new.`);
  if (missing === gained.length)
    return wrong(say`That is true, but it was known before the split. The branches agree on more.`);
  return wrong(say`All of that holds in both branches, but they agree on ${counted(missing, 'more fact')}.`);
}
