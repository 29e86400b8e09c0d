import { counted, listed, type MathText, type Prose, say } from '../../../explain/text.ts';
import { type Literal, negate, positive, type Variable, variableOf } from '../../../logic/literal.ts';

import { readClauses } from '../answers/clauses.ts';
import { type Exercise, type Figure, type Grade, right, wrong } from '../exercise.ts';
import { clausesToResolve, someOf } from '../invent-clauses.ts';
import { type Kind, outside, pick } from '../kind.ts';
import type { Subject } from '../subject.ts';
import { type Clause, counterexample, findModel, isTautology } from '../units.ts';

const SHAPES = [
  { variables: 4, sides: [2, 1], needed: 2, tautologies: 0 },
  { variables: 5, sides: [2, 2], needed: 3, tautologies: 1 },
  { variables: 6, sides: [3, 3], needed: 5, tautologies: 2 },
];
const MOST_PAIRS = 36;

interface Pair {
  /** The clause with the variable, and the one with its negation. */
  readonly parents: readonly [number, number];
  readonly resolvent: Clause;
}

interface Elimination {
  readonly subject: Subject;
  readonly variable: Variable;
  readonly sides: readonly [number[], number[]];
  readonly pairs: readonly Pair[];
  /** The clauses without the variable. */
  readonly rest: readonly Clause[];
}

export const eliminate: Kind = {
  needs: `It needs clauses in which some variable occurs with both signs, in at most ${MOST_PAIRS} pairs.`,
  invent: (random, level) =>
    clausesToResolve(random, SHAPES[level - 1].variables, someOf(random, SHAPES[level - 1].sides), level + 1),
  pose(source, random, level) {
    const subject = source.in('clauses');
    if (subject.variables.length === 0) return undefined;
    const planted = source.decisions && subject.variableNamed(source.decisions[0]);
    const elimination = eliminationOf(subject, planted ?? pick(random, subject.variables));
    const { pairs, rest } = elimination;
    if (pairs.length === 0 || pairs.length > MOST_PAIRS) return undefined;
    const resolvents = pairs.map(({ resolvent }) => resolvent);
    const needed = resolvents.filter((clause, i) => counterexample([...rest, ...resolvents.toSpliced(i, 1)], clause));
    const shape = SHAPES[level - 1];
    const misfit =
      outside(pairs.length, shape.sides[0] * shape.sides[1]) +
      outside(needed.length, shape.needed, MOST_PAIRS) +
      outside(resolvents.filter(isTautology).length, shape.tautologies, MOST_PAIRS) +
      Number(!findModel(subject.constraints));
    return { misfit, build: () => exerciseOn(elimination) };
  },
};

function eliminationOf(subject: Subject, variable: Variable): Elimination {
  const { constraints } = subject;
  const isOther = (literal: Literal): boolean => variableOf(literal) !== variable;
  // A clause with both signs is always true, and just goes.
  const holding = (literal: Literal): number[] =>
    [...constraints.keys()].filter(
      (i) => constraints[i].includes(literal) && !constraints[i].includes(negate(literal)),
    );
  const sides: Elimination['sides'] = [holding(positive(variable)), holding(negate(positive(variable)))];
  const pairs = sides[0].flatMap((a) =>
    sides[1].map(
      (b): Pair => ({
        parents: [a, b],
        resolvent: subject.sorted([...new Set([...constraints[a], ...constraints[b]])]).filter(isOther),
      }),
    ),
  );
  return { subject, variable, sides, pairs, rest: constraints.filter((clause) => clause.every(isOther)) };
}

function tableOf({ subject, sides, pairs }: Elimination): Figure {
  const cell = ({ resolvent }: Pair): MathText =>
    isTautology(resolvent) ? ['always true'] : subject.clauseText(resolvent);
  const rowOf = (a: number): MathText[] => [
    subject.constraintText(a),
    ...pairs.filter(({ parents }) => parents[0] === a).map(cell),
  ];
  return {
    kind: 'resolvents',
    cells: [[[], ...sides[1].map((b) => subject.constraintText(b))], ...sides[0].map(rowOf)],
  };
}

function exerciseOn(elimination: Elimination): Exercise {
  const { subject, variable, sides, pairs } = elimination;
  const x = subject.variable(variable);
  const notX = subject.literal(negate(positive(variable)));
  const kept = pairs.filter(({ resolvent }) => !isTautology(resolvent));
  const lineOf = ({ parents, resolvent }: Pair): Prose =>
    say`${listed(parents.map(subject.name))} give ${subject.clause(resolvent)}${isTautology(resolvent) ? ', which is always true and is dropped' : ''}.`;
  return {
    question: {
      prompt: say`Eliminate ${x} by resolution. Write the clauses that take the place of all those with ${x} or ${notX}.`,
      givens: [subject.givenConstraints()],
      figures: [],
      fields: [
        {
          label: 'New clauses',
          help: 'One a line, such as x | !y, or "none". The other clauses stay, and need not be written.',
          lines: Math.min(Math.max(pairs.length, 3), 7),
          keys: subject.keys(['¬', ' ∨ ', '⊥', '\n']),
        },
      ],
    },
    hints: [
      say`Resolve each clause that has ${x} with each clause that has ${notX}: join their other literals. A resolvent with a literal and its negation is always true, and can go.`,
      say`${x} stands in ${listed(sides[0].map(subject.name))}, and ${notX} in ${listed(sides[1].map(subject.name))}. That makes ${counted(pairs.length, 'pair')}.`,
      ...(kept.length > 1 ? [lineOf(kept[0])] : []),
    ],
    solution: {
      answer: [kept.map(({ resolvent }) => subject.typedClause(resolvent)).join('\n') || 'none'],
      lines: pairs.map(lineOf),
      figures: [tableOf(elimination)],
    },
    replay: {
      input: subject.text,
      method: {
        goal: subject.instance.goal,
        algorithm: 'dp',
        // The other rules would take clauses away first.
        settings: { unit: 'false', pure: 'false' },
        choose: subject.instance.names.key(positive(variable)),
      },
      opensAt: ({ kind }) => kind !== 'start',
    },
    grade: ([text]) => grade(elimination, readClauses(text, subject)),
  };
}

/** Right is whatever, with the clauses that stay, holds exactly where some value of the variable satisfies the problem. */
function grade({ subject, variable, pairs, rest }: Elimination, answer: readonly Clause[]): Grade {
  const x = subject.variable(variable);
  for (const clause of answer) {
    if (clause.some((literal) => variableOf(literal) === variable))
      return wrong(say`${subject.clause(clause)} still has ${x} in it.`);
    const values = counterexample(subject.constraints, clause);
    if (values)
      return wrong(
        say`${subject.clause(clause)} does not follow. With ${subject.values(values)}, every given clause is true and it is false.`,
      );
  }
  for (const { parents, resolvent } of pairs) {
    const values = counterexample([...rest, ...answer], resolvent);
    if (!values) continue;
    const example = subject.values(
      values,
      subject.variables.filter((other) => other !== variable),
    );
    const [a, b] = parents.map(subject.name);
    const when = example.length > 0 ? say`With ${example}, your clauses` : 'Your clauses';
    return wrong(
      say`A clause is missing. ${when} and those that stay are true, yet ${a} needs ${x} to be true and ${b} needs it to be false.`,
    );
  }
  return right(say`With the clauses that stay, these hold exactly when some value of ${x} satisfies the given ones.`);
}
