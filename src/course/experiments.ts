/**
 * The ready experiments, written as links are. Their limits are on work, so they show the same on every machine;
 * tests/course/experiments.test.ts holds each to its words.
 */
import { SetupError } from '../solvers/settings.ts';

type Fields = Readonly<Record<string, string>>;

export interface ReadyExperiment {
  readonly id: string;
  readonly title: string;
  readonly question: string;
  readonly lookFor: string;
  readonly fields: Fields;
  /** The plot that shows it. */
  readonly view: Fields;
}

const numbered = (letter: string, texts: readonly string[]): Fields =>
  Object.fromEntries(texts.map((text, i) => [`${letter}${i + 1}`, text]));

const setUp = (problems: readonly string[], configurations: readonly string[], work: number): Fields => ({
  ...numbered('p', problems),
  ...numbered('c', configurations),
  seconds: '60',
  work: String(work),
});

const GUESSING = 'dpll order=random phase=random pure=false';
const RESTARTING = `${GUESSING} restart-unit=8`;

export const READY_EXPERIMENTS: readonly ReadyExperiment[] = [
  {
    id: 'families',
    title: 'Stålmarck, CDCL and lookahead',
    question: 'Three methods on five families, in the manner of chapter 7 of Harder’s thesis. Is there one winner?',
    lookFor:
      'No method wins everywhere. Lookahead has the lowest median on random clauses, while on the adders CDCL needs under a tenth of either rival’s work. Stålmarck’s method trails CDCL, as in the thesis, by a factor that depends on the family.',
    fields: setUp(
      [
        'random-ksat size=175 seed=1..8',
        'adders size=4..7',
        'parity size=12 seed=1..8',
        'waerden size=35..42 extra=4',
        'colouring size=100 seed=1..8',
      ],
      [
        'Stålmarck (miplono): stalmarck preset=miplono',
        'CDCL (MiniSat): cdcl preset=minisat',
        'Lookahead (Knuth’s L): knuth-l',
      ],
      1e7,
    ),
    view: { chart: 'box', by: 'work' },
  },
  {
    id: 'tails',
    title: 'Heavy tails and restarts',
    question: 'One problem, and a solver that guesses. How unlucky can a run be, and what do restarts do about it?',
    lookFor:
      'Without restarts, the unluckiest runs need over fifty times the conflicts of the typical one. Every schedule cuts that tail off. Saved phases carry bad guesses across a restart, so here they lengthen the typical run.',
    fields: {
      ...setUp(
        ['latin size=16 extra=60 seed=1'],
        [
          `No restarts: ${GUESSING}`,
          `Geometric: ${RESTARTING} restarts=geometric`,
          `Inner/outer: ${RESTARTING} restarts=inner-outer`,
          `Luby: ${RESTARTING} restarts=luby`,
          `Luby, saved phases: ${RESTARTING} restarts=luby phase=saved`,
        ],
        5e6,
      ),
      repeats: '120',
    },
    view: { chart: 'tail', by: 'conflicts' },
  },
  {
    id: 'ladder',
    title: 'The ladder of refinements',
    question: 'From plain backtracking to CDCL, one refinement at a time. Which of them matter?',
    lookFor:
      'The big drops come from unit clauses, and then from cheaper ways to find them; pure literals and backjumping change little. The heuristic is the next big step on random clauses, and learning on the parity chains.',
    fields: setUp(
      ['random-ksat size=50 seed=1..9', 'parity size=10 seed=1..9'],
      [
        '1. Backtracking: dpll preset=backtracking propagation=scan',
        '2. + unit clauses: dpll pure=false propagation=scan',
        '3. + pure literals: dpll propagation=scan',
        '4. + counters: dpll propagation=counters',
        '5. + watched literals: dpll',
        '6. + backjumping: dpll backjump=true',
        '7. + a heuristic (MOMS): dpll backjump=true order=moms',
        '8. + learning (CDCL): cdcl order=moms',
      ],
      5e6,
    ),
    view: { chart: 'box', by: 'work' },
  },
  {
    id: 'heuristics',
    title: 'Decision heuristics',
    question: 'The same CDCL solver with nine ways to pick a variable. What does the choice cost?',
    lookFor:
      'A random pick costs several times the conflicts of the five heuristics that follow the conflicts, VSIDS to CMTF, on both families. DLIS is as good as those on random clauses but lost in the adders, whose own order is hard to beat.',
    fields: setUp(
      ['random-ksat size=100 seed=1..21', 'adders size=5..11'],
      Object.entries({
        random: 'Random',
        static: 'In order',
        cuts: 'Cuts',
        dlis: 'DLIS',
        vsids: 'VSIDS',
        evsids: 'EVSIDS',
        berkmin: 'BerkMin',
        vmtf: 'VMTF',
        cmtf: 'CMTF',
      }).map(([order, label]) => `${label}: cdcl order=${order}`),
      2e7,
    ),
    view: { chart: 'box', by: 'conflicts' },
  },
  {
    id: 'threshold',
    title: 'The phase transition',
    question: 'Random 3-SAT with more and more clauses. Where does the answer flip, and where is it hard to find?',
    lookFor:
      'Between 4 and 4.6 clauses per variable, the problems turn from nearly all satisfiable to nearly none. The effort peaks in the same place, and falls away on both sides.',
    fields: setUp(['density size=300..600/20 extra=120 seed=1..40'], ['CDCL: cdcl preset=minisat'], 2e7),
    view: { chart: 'threshold', by: 'conflicts' },
  },
  {
    id: 'depth',
    title: 'Saturation depth by domain',
    question: 'Stålmarck’s method with five kinds of facts. Does knowing more allow shallower dilemmas?',
    lookFor:
      'A richer domain saves depth only where its facts suit the problem. On parity, equivalences need less depth than assignments, and affine relations less again. On the pigeons neither helps, but implications and BDDs save a level.',
    fields: setUp(
      ['parity size=3..5 seed=1..3', 'pigeonhole size=2..4'],
      Object.entries({
        assignments: 'Assignments',
        equivalences: 'Equivalences',
        implications: 'Implications',
        affine: 'Affine',
        bdd: 'BDDs',
      }).map(([domain, label]) => `${label}: stalmarck domain=${domain}`),
      2e6,
    ),
    view: { chart: 'growth', by: 'depth' },
  },
  {
    id: 'pigeonhole',
    title: 'Resolution on pigeonhole',
    question: 'DPLL and CDCL both find resolution proofs. Can any refinement keep those short for the pigeons?',
    lookFor:
      'Each further hole multiplies the conflicts by about three or more, so on this log scale no line flattens. Learning makes the line less steep, but every one of these runs is a resolution proof, and those must grow exponentially.',
    fields: setUp(
      ['pigeonhole size=3..8'],
      [
        'DPLL: dpll pure=false',
        'CDCL, textbook: cdcl',
        'CDCL, MiniSat: cdcl preset=minisat',
        'CDCL, fast: cdcl preset=fast',
      ],
      2e8,
    ),
    view: { chart: 'growth', by: 'conflicts' },
  },
];

export function readyExperiment(id: string): ReadyExperiment {
  const found = READY_EXPERIMENTS.find((each) => each.id === id);
  if (found) return found;
  throw new SetupError(
    `there is no experiment "${id}"; there are ${READY_EXPERIMENTS.map((each) => each.id).join(', ')}`,
  );
}
