import { counted, listed, type Prose, say } from '../../../explain/text.ts';
import { positive, type Variable } from '../../../logic/literal.ts';
import type { Partition } from '../../../logic/partition.ts';
import type { Random } from '../../../logic/random.ts';
import { readVariables } from '../answers/facts.ts';
import { classesRow, dilemmaFigure, givenClasses } from '../dilemma-figures.ts';
import type { Exercise, Figure, Grade } from '../exercise.ts';
import { someOf } from '../invent-clauses.ts';
import { validFormula } from '../invent-formulas.ts';
import { type Kind, outside } from '../kind.ts';
import { closeGoal, type Dilemma, sharedFacts, splitOn } from '../simple-rules.ts';
import type { Subject } from '../subject.ts';

/** By level: the connectives of the formula that is rewritten, and how often. */
const SHAPES = [
  [2, 1],
  [3, 2],
  [4, 2],
] as const;
const MOST_TRIPLETS = [8, 11, 13];
/** The search for a shortest refutation stops after so many dilemmas. The target is then the best one found greedily. */
const MOST_TRIED = 6000;

interface Puzzle {
  readonly subject: Subject;
  readonly start: Partition;
  readonly best: readonly Dilemma[];
  readonly isShortest: boolean;
}

export const refute: Kind = {
  needs:
    'It needs a valid formula or an unsatisfiable problem of hardness 1: the simple rules alone must not refute it, and dilemmas one after another, without nesting, must.',
  invent: (random, level) => ({
    text: validFormula(random, SHAPES[level - 1][0], SHAPES[level - 1][1], MOST_TRIPLETS[level - 1]),
  }),
  pose(source, random, level) {
    const subject = source.in('and-iff');
    const { known: start, fails } = closeGoal(subject.encoding);
    const greedy = fails ? undefined : greedyRefutation(subject, start);
    if (!greedy) return undefined;
    const solve = (): Puzzle => ({ subject, start, ...shortestRefutation(subject, start, greedy) });
    // The search for the shortest is the costly part, and is not needed where the greedy one is too short already.
    const puzzle = greedy.length < level ? undefined : solve();
    const firsts = splitsFrom(subject, start);
    const isTooEasy = 2 * firsts.filter((dilemma) => dilemma.fails).length > firsts.length;
    const misfit = outside((puzzle?.best ?? greedy).length, level) + Number(isTooEasy);
    return { misfit, build: () => exerciseOn(puzzle ?? solve(), random) };
  },
};

const splitsFrom = ({ variables, encoding }: Subject, known: Partition): Dilemma[] =>
  variables.filter((variable) => known.isOpen(variable)).map((variable) => splitOn(encoding, known, variable));

/** Knowing more never harms a later dilemma, so if any order of splits refutes, this one does. */
function greedyRefutation(subject: Subject, known: Partition): Dilemma[] | undefined {
  const splits = splitsFrom(subject, known);
  const next = splits.find(({ fails }) => fails) ?? splits.toSorted((a, b) => b.gained.length - a.gained.length).at(0);
  if (next?.fails) return [next];
  const rest = next && next.gained.length > 0 ? greedyRefutation(subject, next.known) : undefined;
  return next && rest && [next, ...rest];
}

/** Breadth first, over what is known after each sequence of splits. */
function shortestRefutation(
  subject: Subject,
  start: Partition,
  greedy: Dilemma[],
): Pick<Puzzle, 'best' | 'isShortest'> {
  const seen = new Set<string>();
  const paths: Dilemma[][] = [[]];
  let tried = 0;
  for (const path of paths) {
    if (path.length + 1 >= greedy.length) break;
    if (tried > MOST_TRIED) return { best: greedy, isShortest: false };
    for (const dilemma of splitsFrom(subject, path.at(-1)?.known ?? start)) {
      tried++;
      if (dilemma.fails) return { best: [...path, dilemma], isShortest: true };
      const key = sharedFacts([dilemma.known], subject.variables).join();
      if (dilemma.gained.length > 0 && !seen.has(key)) paths.push([...path, dilemma]);
      seen.add(key);
    }
  }
  return { best: greedy, isShortest: true };
}

function figuresOf({ subject, start }: Puzzle, dilemmas: readonly Dilemma[]): Figure[] {
  const last = dilemmas.at(-1);
  const known = classesRow(subject, 'known', ['known'], last?.fails ? undefined : (last?.known ?? start));
  return [dilemmaFigure(subject, dilemmas), { kind: 'classes', rows: [known] }];
}

function outcomeOf(subject: Subject, { variable, branches, gained, fails }: Dilemma): Prose {
  const split = say`The split on ${subject.variable(variable)}`;
  const facts = listed(gained.slice(0, 6).map(subject.fact), gained.length);
  const failed = branches.find((branch) => branch.fails);
  if (fails) return say`${split} ends in a contradiction in both branches.`;
  if (failed) return say`${split} fails for ${subject.fact(failed.assumption)}, which leaves ${facts}.`;
  return gained.length > 0
    ? say`${split} gives ${facts}.`
    : say`${split} gives nothing: its branches agree on no new fact.`;
}

function exerciseOn(puzzle: Puzzle, random: Random): Exercise {
  const { subject, start, best, isShortest } = puzzle;
  const { goal, names } = subject.instance;
  const firsts = splitsFrom(subject, start);
  const others = firsts.filter(({ variable }) => variable !== best[0].variable);
  const idle = others.filter(({ gained, fails }) => !fails && gained.length === 0);
  const decoys = someOf(
    random,
    others.filter((dilemma) => !idle.includes(dilemma)),
    2,
  );
  const shortlist = [best[0], ...decoys].map(({ variable }) => positive(variable));
  const aim =
    goal === 'valid'
      ? 'The formula is valid, so assuming it false'
      : 'The formula is unsatisfiable, so assuming it true';
  return {
    question: {
      prompt: say`${aim} must fail. Reach the contradiction in ${isShortest ? '' : 'at most '}${counted(best.length, 'dilemma')}. You choose each split; the simple rules and the merge follow.`,
      givens: [
        { title: 'Formula', rows: [{ label: '', text: subject.formulaText() }] },
        subject.givenConstraints(),
        givenClasses('Known from the simple rules', classesRow(subject, 'known', [], start)),
      ],
      figures: figuresOf(puzzle, []),
      fields: [
        {
          label: 'Splits',
          help: 'The variables to split on, in order. Names count too.',
          lines: 1,
          keys: subject.keys(
            [],
            firsts.map(({ variable }) => variable),
            ' ',
          ),
        },
      ],
      isPlayed: true,
    },
    hints: [
      say`A good split sets off rules under both of its values. Look for a variable that stands in several triplets, or in the class of one that does.`,
      ...(idle.length > 0
        ? [
            say`At the start, nothing comes of splitting on ${listed(idle.map(({ variable }) => subject.variable(variable)))}.`,
          ]
        : []),
      ...(decoys.length > 0
        ? [say`A good first split is among ${listed(subject.sorted(shortlist).map(subject.literal))}.`]
        : []),
    ],
    solution: {
      answer: [best.map(({ variable }) => subject.typed(positive(variable))).join(' ')],
      lines: best.map((dilemma) => outcomeOf(subject, dilemma)),
      figures: figuresOf(puzzle, best),
    },
    replay: {
      input: subject.text,
      method: {
        goal,
        settings: { form: 'and-iff' },
        choose: best.map(({ variable }) => names.key(positive(variable))).join(),
      },
      opensAt: ({ kind }) => kind === 'finish',
    },
    grade: ([text]) => grade(puzzle, readVariables(text, subject)),
  };
}

const MOST_SPLITS = 40;

function grade(puzzle: Puzzle, splits: readonly Variable[]): Grade {
  const { subject, start, best, isShortest } = puzzle;
  const played: Dilemma[] = [];
  const graded = (result: Grade['result'], reason: Prose): Grade => ({
    result,
    reason,
    field: 0,
    figures: figuresOf(puzzle, played),
  });
  if (splits.length > MOST_SPLITS) return graded('unread', say`Give at most ${MOST_SPLITS} splits.`);
  for (const variable of splits) {
    const known = played.at(-1)?.known ?? start;
    if (!known.isOpen(variable))
      return graded('unread', say`${subject.variable(variable)} has a value by then, so there is nothing to split.`);
    played.push(splitOn(subject.encoding, known, variable));
    if (!played.at(-1)?.fails) continue;
    const took = `Refuted in ${counted(played.length, 'dilemma')}`;
    if (played.length <= best.length)
      return graded('right', say`${took}.${isShortest ? ' It cannot be done in fewer.' : ''}`);
    return graded('wrong', say`${took}, but it can be done in ${best.length}.`);
  }
  const last = played.at(-1);
  const outcome = last ? say`${outcomeOf(subject, last)} ` : [];
  if (played.length < best.length) return graded('unfinished', say`${outcome}Choose the next split.`);
  return graded(
    'wrong',
    say`${outcome}After ${counted(played.length, 'dilemma')} there is no contradiction yet. Take a split back, or go on to see where this leads.`,
  );
}
