import { glossOf } from '../../../explain/saturation/rule-text.ts';
import { listed, math, say } from '../../../explain/text.ts';
import { clauseAt } from '../../../logic/clauses.ts';
import { tseitin } from '../../../logic/encode/tseitin.ts';
import { FALSE, isConstant, negate, positive, TRUE, type Variable } from '../../../logic/literal.ts';
import { Partition } from '../../../logic/partition.ts';
import { type Fact, RULES } from '../../../logic/rules.ts';
import { readFacts } from '../answers/facts.ts';
import { variablesIn } from '../answers/formulas.ts';
import { type Exercise, type Grade, right, wrong } from '../exercise.ts';
import { someOf } from '../invent-clauses.ts';
import { randomFormula } from '../invent-formulas.ts';
import { type Kind, outside, pick } from '../kind.ts';
import { actual, close, closeGoal, extended, type Firing, firingsOn, holdsIn, sharedFacts } from '../simple-rules.ts';
import type { Subject } from '../subject.ts';
import { type Clause, counterexample, findModel } from '../units.ts';

/** A moment of a saturation, just before a rule fires. */
interface Position {
  readonly subject: Subject;
  readonly shown: readonly number[];
  readonly facts: readonly Fact[];
  readonly known: Partition;
  /** The shown triplets and the facts. */
  readonly clauses: readonly Clause[];
  readonly firing: Firing;
  /** The split whose branch it is in. */
  readonly split?: Variable;
}

const asClauses = ([a, b]: Fact): Clause[] => [
  [a, negate(b)],
  [negate(a), b],
];

export const rule: Kind = {
  needs: 'It needs a problem in which a simple rule adds a fact without a contradiction.',
  invent: (random, level) => ({ text: randomFormula(random, level + 3, 3, ['&', '|', '->', '<->']) }),
  pose(source, random, level) {
    const plain = source.in('and-iff');
    // As implications there may be three times as many triplets.
    const subject =
      level > 1 && random.below(3) === 0 && plain.constraints.length <= 10 ? source.in('implication') : plain;
    const { triplets, variableCount } = subject.encoding;
    const root = closeGoal(subject.encoding);
    const open = root.fails ? [] : subject.variables.filter((variable) => root.known.isOpen(variable));
    const split = open.length > 0 ? pick(random, open) : undefined;
    const closures = split
      ? [root, close(triplets, root.known, [positive(split), pick(random, [TRUE, FALSE])])]
      : [root];
    const events = closures.flatMap(({ assumption, firings }): (Firing | { conclusions: Fact[] })[] => [
      { conclusions: [assumption] },
      ...firings,
    ]);
    const at = random.below(events.length);
    const firing = events[at];
    if (!('rule' in firing)) return undefined;

    const history = events.slice(0, at).flatMap(({ conclusions }) => conclusions);
    const own = variablesIn(subject.constraints[firing.triplet]);
    const facts = level === 1 ? sharedFacts([extended(new Partition(variableCount), history)], own) : history;
    const others = [...subject.constraints.keys()].filter((triplet) => triplet !== firing.triplet);
    const shown = [firing.triplet, ...someOf(random, others, level === 3 ? 4 : 0)].sort((a, b) => a - b);
    const clauses = [...clausesOf(subject, shown), ...facts.flatMap(asClauses)];
    // Otherwise every fact would follow.
    if (!findModel(clauses)) return undefined;

    const known = extended(new Partition(variableCount), facts);
    const isFromValue = actual(triplets, firing.triplet, RULES[firing.rule].premise).some((each) =>
      isConstant(known.find(each)),
    );
    const choices = shown.filter((triplet) => firingsOn(triplets, triplet, known).length > 0).length;
    const misfits = [
      Number(!isFromValue),
      Number(isFromValue) + outside(facts.length, 2, 6),
      outside(facts.length, 4, 8) + choices - 1,
    ];
    const position = {
      subject,
      shown,
      facts,
      known,
      clauses,
      firing,
      split: at > root.firings.length ? split : undefined,
    };
    return { misfit: misfits[level - 1], build: () => exerciseOn(position) };
  },
};

function clausesOf({ encoding }: Subject, shown: readonly number[]): Clause[] {
  const { clauses, clauseTriplets } = tseitin(encoding);
  return [...clauseTriplets].flatMap((triplet, i) =>
    shown.includes(triplet) ? [[...new Set(clauseAt(clauses, i))]] : [],
  );
}

const variablesOf = ({ subject, shown, facts }: Position): Variable[] =>
  variablesIn([...shown.flatMap((triplet) => subject.constraints[triplet]), ...facts.flat()]);

function exerciseOn(position: Position): Exercise {
  const { subject, shown, facts, firing, split } = position;
  const { triplets, form } = subject.encoding;
  const applied = RULES[firing.rule];
  const premise = math(subject.notation.factAsGiven(actual(triplets, firing.triplet, applied.premise)));
  const name = subject.name(firing.triplet);
  const figures = [
    { kind: 'rules', of: [...new Set(shown.map((triplet) => triplets.kinds[triplet]))].sort() } as const,
  ];
  return {
    question: {
      prompt:
        shown.length === 1
          ? say`A simple rule applies to ${name}, ${math(subject.constraintText(firing.triplet))}. Write all that it adds to what is known.`
          : say`Find a triplet to which a simple rule applies, and write all that the rule adds to what is known.`,
      givens: [
        subject.givenConstraints(shown),
        {
          title: 'Known',
          rows:
            facts.length > 0
              ? facts.map((fact) => ({ label: '', text: subject.notation.fact(fact) }))
              : [{ label: '', text: ['nothing'] }],
        },
      ],
      figures,
      fields: [
        {
          label: 'New facts',
          help: 'Such as x = 0, y = !z.',
          lines: 2,
          keys: subject.keys(['¬', ' ≡ ', '0', '1', ', '], variablesOf(position)),
        },
      ],
    },
    hints: [
      say`Look for a place in a triplet whose value is known, or for two places known to be equal or opposite. Mind the ¬ in a place, and facts that chain together.`,
      say`For ${name}, use that ${premise}.`,
      say`Rule ${applied.name} applies. ${glossOf(applied)}.`,
    ],
    solution: {
      answer: [subject.typedFacts(firing.conclusions)],
      lines: [
        say`It is known that ${premise}, so rule ${applied.name} applies to ${name}. ${glossOf(applied)}.`,
        say`That gives ${listed(firing.conclusions.map(subject.fact))}.`,
      ],
      figures,
    },
    replay: {
      input: subject.text,
      method: {
        goal: subject.instance.goal,
        settings: { form },
        choose: split ? subject.instance.names.key(positive(split)) : '',
      },
      opensAt: (event) => event.kind === 'equate' && event.reason === firing.triplet && event.rule === firing.rule,
    },
    grade: ([text]) => grade(position, readFacts(text, subject)),
  };
}

function grade(position: Position, claims: readonly Fact[]): Grade {
  const { subject, shown, known, clauses } = position;
  for (const claim of claims) {
    const values = asClauses(claim)
      .map((clause) => counterexample(clauses, clause))
      .find(Boolean);
    if (!values) continue;
    const example = subject.values(values, [...variablesOf(position), ...variablesIn(claim)]);
    const triplets = shown.length === 1 ? 'the triplet' : 'the triplets';
    return wrong(
      say`${subject.fact(claim)} does not follow. With ${example}, ${triplets} and all known facts hold, but it does not.`,
    );
  }
  const firings = shown.flatMap((triplet) => firingsOn(subject.encoding.triplets, triplet, known));
  const claimed = extended(known, claims);
  const complete = firings.find(({ conclusions }) => conclusions.every((fact) => holdsIn(claimed, fact)));
  if (complete) return right(say`That is rule ${RULES[complete.rule].name} on ${subject.name(complete.triplet)}.`);
  const fresh = claims.filter((claim) => !holdsIn(known, claim));
  if (claims.length === 0) return wrong(say`A rule does apply, and it adds something.`);
  if (fresh.length === 0) return wrong(say`That is true, but it is known already. The rule adds something new.`);
  const begun = firings.find(({ conclusions }) => fresh.some((claim) => holdsIn(extended(known, conclusions), claim)));
  if (begun) return wrong(say`That is true, but the rule that applies to ${subject.name(begun.triplet)} gives more.`);
  return wrong(
    say`${subject.fact(fresh[0])} is true, but no single rule gives it from the known facts. Take the step before it.`,
  );
}
