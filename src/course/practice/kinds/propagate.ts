import { counted, listed, type Prose, say } from '../../../explain/text.ts';
import { FALSE, type Literal, negate, positive } from '../../../logic/literal.ts';
import { readLiterals } from '../answers/facts.ts';
import { type Exercise, type Grade, right, wrong } from '../exercise.ts';
import { causesOf, graphFigure } from '../graph-figure.ts';
import { plantedClauses, someOf } from '../invent-clauses.ts';
import { type Kind, outside } from '../kind.ts';
import type { Subject } from '../subject.ts';
import { type Assigned, isSatisfied, notFalse, propagateFrom, type Trail, type Values, valuesOf } from '../units.ts';

const FORCED = [[3], [1, 4], [1, 2, 5]];

export const propagate: Kind = {
  needs: 'It needs clauses in which a few decisions force a literal.',
  invent: (random, level) =>
    plantedClauses(random, {
      forced: FORCED[level - 1],
      endsInConflict: level > 1 && random.below(2) === 0,
      decoys: level + 2,
    }),
  pose(source, random, level) {
    const subject = source.in('clauses');
    const wanted =
      source.decisions?.map((name) => subject.instance.names.find(name) as Literal) ??
      someOf(random, subject.variables, level).map((variable) => positive(variable) + random.below(2));
    // As in a solver, a variable is decided only while it has no value and there is no conflict.
    const decisions: Literal[] = [];
    let trail = propagateFrom(subject.constraints, []);
    for (const literal of wanted) {
      const values = valuesOf(trail);
      if (trail.conflict !== undefined || values.has(literal) || values.has(negate(literal))) continue;
      decisions.push(literal);
      trail = propagateFrom(subject.constraints, decisions);
    }
    const forced = trail.entries.length - decisions.length;
    if (forced === 0) return undefined;
    const planned = FORCED[level - 1].reduce((sum, count) => sum + count);
    const misfit =
      outside(forced, planned - Number(level > 1), planned + 1) + Number(level === 1 && trail.conflict !== undefined);
    return { misfit, build: () => exerciseOn(subject, decisions, trail) };
  },
};

function whyForced(subject: Subject, entry: Assigned): Prose {
  const causes = causesOf(subject, entry).map(subject.literal);
  const name = subject.name(entry.reason as number);
  if (causes.length === 0) return say`${name} is the unit clause ${subject.literal(entry.literal)}.`;
  return say`With ${listed(causes)}, ${name} forces ${subject.literal(entry.literal)}.`;
}

function exerciseOn(subject: Subject, decisions: readonly Literal[], trail: Trail): Exercise {
  const { conflict } = trail;
  const forced = trail.entries.filter(({ reason }) => reason !== undefined);
  const reasons = forced.map(({ reason }) => reason as number);
  const start =
    decisions.length > 0 ? say`Suppose ${listed(decisions.map(subject.literal))}.` : say`Nothing is decided yet.`;
  return {
    question: {
      prompt: say`${start} Write every literal that unit propagation forces. If a clause becomes false, stop there and add ⊥.`,
      givens: [subject.givenConstraints()],
      figures: [graphFigure(subject, { entries: trail.entries.slice(0, decisions.length) })],
      fields: [
        {
          label: 'Forced literals',
          help: 'In any order, such as x, !y. For ⊥ you may write "conflict".',
          lines: 2,
          keys: [...subject.keys(['¬'], []), ...subject.keys(['⊥'], subject.variables, ' ')],
        },
      ],
    },
    hints: [
      say`A clause is unit when all of its literals but one are false, and that one has no value yet. After each new value, go through the clauses again.`,
      say`Start with ${subject.name(reasons[0])}.`,
      say`These clauses become unit, in this order: ${listed(reasons.map(subject.name))}.`,
    ],
    solution: {
      answer: [
        [...forced.map(({ literal }) => subject.typed(literal)), ...(conflict === undefined ? [] : ['⊥'])].join(', '),
      ],
      lines: [
        ...forced.map((entry) => whyForced(subject, entry)),
        conflict === undefined
          ? say`No other clause is unit, and none is false.`
          : say`Now ${subject.name(conflict)} is false: a conflict.`,
      ],
      figures: [graphFigure(subject, trail)],
    },
    replay: {
      input: subject.text,
      method: {
        goal: subject.instance.goal,
        algorithm: 'cdcl',
        choose: decisions.map((each) => subject.instance.names.key(each)).join(),
      },
      opensAt: ({ kind }) => kind === 'assume',
    },
    grade: ([text]) => grade(subject, decisions, readLiterals(text, subject)),
  };
}

/** Puts the student's literals in an order in which each is forced by those before it, as far as there is one. */
function justified({ constraints }: Subject, decisions: readonly Literal[], claims: readonly Literal[]): Assigned[] {
  const entries: Assigned[] = decisions.map((literal) => ({ literal, level: 1 }));
  const values = new Set(decisions);
  for (let before = -1; before < entries.length; ) {
    before = entries.length;
    for (const literal of claims) {
      const reason = constraints.findIndex(
        (clause) => clause.includes(literal) && notFalse(clause, values).every((each) => each === literal),
      );
      if (reason < 0 || values.has(literal)) continue;
      values.add(literal);
      entries.push({ literal, level: 1, reason });
    }
  }
  return entries;
}

function whyNotForced(subject: Subject, literal: Literal, values: Values): Prose {
  const obstacles = (constraint: number): Literal[] =>
    notFalse(subject.constraints[constraint], values).filter((each) => each !== literal);
  const [nearest] = [...subject.constraints.keys()]
    .filter((constraint) => subject.constraints[constraint].includes(literal))
    .sort((a, b) => obstacles(a).length - obstacles(b).length);
  const claim = subject.literal(literal);
  if (nearest === undefined) return say`${claim} stands in no clause, so nothing can force it. Check its sign.`;
  const [obstacle] = obstacles(nearest);
  const state = values.has(obstacle) ? 'is true' : 'has no value';
  return say`The values that you list do not force ${claim}. The nearest clause is ${subject.name(nearest)}, but there ${subject.literal(obstacle)} ${state}.`;
}

/** Which clause turns out false depends on the order of propagation, so every order's conflict is accepted. */
function grade(subject: Subject, decisions: readonly Literal[], answer: readonly Literal[]): Grade {
  const { constraints } = subject;
  const claims = answer.filter((literal) => literal !== FALSE);
  const entries = justified(subject, decisions, claims);
  const values = valuesOf({ entries });
  const falsified = constraints.findIndex((clause) => notFalse(clause, values).length === 0);
  const saysConflict =
    answer.includes(FALSE) || claims.some((literal) => values.has(literal) && values.has(negate(literal)));
  const conflict = saysConflict && falsified >= 0 ? falsified : undefined;
  const figures = [graphFigure(subject, { entries, conflict })];
  const unit = constraints.findIndex((clause) => !isSatisfied(clause, values) && notFalse(clause, values).length === 1);
  const stray = claims.find((literal) => !values.has(literal));
  const verdict = (): Grade => {
    if (stray !== undefined) return wrong(whyNotForced(subject, stray, values));
    if (conflict !== undefined) return right(say`Each literal is forced, and then ${subject.name(conflict)} is false.`);
    if (falsified >= 0)
      return wrong(say`Each literal is forced, but look at what they make of ${subject.name(falsified)}.`);
    if (saysConflict)
      return wrong(say`The values that you list make no clause false. A conflict needs the literals that lead to it.`);
    if (unit >= 0) return wrong(say`Propagation does not stop there: ${subject.name(unit)} has just one literal left.`);
    return right(
      say`After ${counted(entries.length - decisions.length, 'forced literal')}, no clause is unit or false.`,
    );
  };
  return { ...verdict(), figures };
}
