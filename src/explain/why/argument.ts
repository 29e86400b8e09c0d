import { type Fact, RULES } from '../../logic/rules.ts';
import { Because, Opening } from '../../trace/events.ts';
import { assumedAt, type Event, factsAt } from '../../trace/read.ts';
import { isContradiction, splitText } from '../saturation/dilemma.ts';
import { relationsOfStep, relationText, statementsAt } from '../saturation/statements.ts';
import type { Scene } from '../scene.ts';
import { type ConstraintName, listed, type MathText, math, type Prose, say } from '../text.ts';
import { type Claim, claimAt, Derivation, keyOf, type Premises } from './derivation.ts';

/** What "why?" is asked of: what a step established, or with `fact`, something that is known after it. */
export interface Question {
  readonly step: number;
  readonly index?: number;
  readonly fact?: Fact;
}

export interface ArgumentLine {
  readonly number: number;
  readonly claim: Claim;
  readonly statement: MathText;
  readonly role: 'assumption' | 'given' | 'fact' | 'contradiction';
  /** In a word or two, for the graph. */
  readonly caption: string;
  readonly because: Prose;
  /** How many cases it stands inside. */
  readonly depth: number;
  /** The numbers of the lines that it follows from, and the input that it uses. */
  readonly from: readonly number[];
  readonly constraints: readonly ConstraintName[];
  /** Its own premises did not fit: they are the answer to another "why?". */
  readonly isCutOff: boolean;
}

/** Premises first; the last line is what was asked about. */
export interface Argument {
  readonly lines: readonly ArgumentLine[];
}

const MOST_LINES = 18;
const MOST_CITED = 6;
const CONCLUSION = -1;

const firstUsed = ({ recording }: Scene, step: number): number =>
  Math.min(...(recording.only?.mergedFacts.get(step) ?? [0]));

export function claimOf(scene: Scene, { step, index = firstUsed(scene, step) }: Question): Claim | undefined {
  const event = scene.eventAt(step);
  if (event.kind === 'finish' || event.kind === 'resolve' || event.kind === 'minimize' || event.kind === 'blame') {
    const { conflictStep } = scene.earlier(step).state.tally;
    return conflictStep > 0 ? claimAt(conflictStep) : undefined;
  }
  const states =
    event.kind === 'learn' || isContradiction(scene, step) || statementsAt(scene.recording, step, 0).total > 0;
  return states ? claimAt(step, index) : undefined;
}

/** The nearest part of what a claim depends on, as numbered lines. Null where the step states nothing. */
export function argumentFor(scene: Scene, question: Question, mostLines = MOST_LINES): Argument | null {
  const derivation = new Derivation(scene.recording);
  const links = question.fact && derivation.linking(question.fact, question.step);
  const root = links?.length === 1 ? links[0] : links ? claimAt(question.step, CONCLUSION) : claimOf(scene, question);
  if (!root) return null;

  const found = new Map<string, { claim: Claim; premises?: Premises }>([[keyOf(root), { claim: root }]]);
  for (const entry of found.values()) {
    const premises =
      entry.claim.index === CONCLUSION
        ? { claims: links ?? [], constraints: [], cases: [], setting: [] }
        : derivation.premisesOf(entry.claim);
    const fresh = [...premises.cases, ...premises.claims].filter((claim) => !found.has(keyOf(claim)));
    if (entry.claim !== root && fresh.length > 0 && found.size + fresh.length > mostLines) continue;
    entry.premises = premises;
    for (const claim of fresh.slice(0, mostLines - 1)) found.set(keyOf(claim), { claim });
  }

  const position = ({ index }: Claim): number => (index === CONCLUSION ? Number.MAX_SAFE_INTEGER : index);
  const entries = [...found.values()].sort(
    (a, b) => a.claim.step - b.claim.step || position(a.claim) - position(b.claim),
  );
  const numbers = new Map(entries.map(({ claim }, i) => [keyOf(claim), i + 1]));
  const cases = entries.flatMap(({ claim, premises }) => casesOf(claim, premises));
  const lines = entries.map(({ claim, premises }, i): ArgumentLine => {
    const from = (premises?.claims ?? []).flatMap((each) => numbers.get(keyOf(each)) ?? []).sort((a, b) => a - b);
    const constraints = (premises?.constraints ?? [])
      .toSorted((a, b) => a - b)
      .map((constraint) => scene.notation.name(constraint));
    const cited = listed(
      from.slice(0, MOST_CITED).map((number) => `(${number})`),
      premises?.claims.length,
    );
    const isCase = cases.some(({ opening }) => opening === claim.step);
    const said =
      claim.index === CONCLUSION
        ? {
            statement: scene.notation.fact(question.fact as Fact),
            role: 'fact' as const,
            caption: 'together',
            because: say`by ${cited} together`,
          }
        : describe(scene, claim, { cited, constraints, isCase });
    return {
      ...said,
      because: premises ? said.because : say`shown at step ${claim.step}`,
      number: i + 1,
      claim,
      depth: cases.filter(({ opening, end }) => opening <= claim.step && claim.step < end).length,
      from,
      constraints,
      isCutOff: !premises,
    };
  });
  return { lines };
}

/** The steps over which each discharged assumption stands. */
function casesOf({ step }: Claim, premises?: Premises): { opening: number; end: number }[] {
  const openings = premises?.cases.map((each) => each.step) ?? [];
  return openings.map((opening, i) => ({ opening, end: openings[i + 1] ?? step }));
}

export interface Support {
  readonly cited: Prose;
  readonly constraints: readonly ConstraintName[];
  readonly isCase: boolean;
}

export type Said = Pick<ArgumentLine, 'statement' | 'role' | 'caption' | 'because'>;

function describe(scene: Scene, { step, index }: Claim, support: Support): Said {
  const { notation, history, recording } = scene;
  const event = scene.eventAt(step);
  const own = recording.explainer.describe?.(scene, { step, index }, support);
  if (own) return own;
  const how = justify(scene, event, support);
  if (isContradiction(scene, step)) return { ...how, statement: ['⊥'], role: 'contradiction' };
  if (event.kind === 'learn') {
    const { label } = notation.name(history.learnedBy(step));
    return { ...how, caption: `learned ${label}`, statement: notation.clause(event.literals, 4), role: 'fact' };
  }
  const fact = factsAt(history.log, step)[index];
  const relation = relationsOfStep(recording, step).find((each) => each.index === index);
  if (relation) return { ...how, statement: relationText(recording, relation), role: 'fact' };
  const statement = recording.family === 'search' ? notation.literal(fact[0]) : notation.fact(fact);
  const isAssumed =
    event.kind === 'assume' ? event.opening !== Opening.flip : 'reason' in event && event.reason === Because.pure;
  const isGoal = 'reason' in event && event.reason === Because.goal;
  return { ...how, statement, role: isAssumed ? 'assumption' : isGoal ? 'given' : 'fact' };
}

function justify(
  scene: Scene,
  event: Event,
  { cited, constraints, isCase }: Support,
): Pick<Said, 'caption' | 'because'> {
  const from = cited.length > 0 ? say`, from ${cited}` : [];
  const plain = (caption: string, because: Prose = [caption]): Pick<Said, 'caption' | 'because'> => ({
    caption,
    because,
  });
  switch (event.kind) {
    case 'equate':
    case 'clash':
      return plain(
        `rule ${RULES[event.rule].name}`,
        say`rule ${RULES[event.rule].name} on ${scene.notation.name(event.reason)}${from}`,
      );
    case 'assume':
      if (event.opening === Opening.flip) return plain('second try', say`its opposite led to ${cited}`);
      return isCase
        ? plain('case', say`suppose this case`)
        : plain(event.opening === Opening.decision ? 'decision' : 'assumed');
    case 'merge': {
      const split = math(
        splitText(scene.notation, assumedAt(scene.history.log, scene.history.dilemmas.firsts.items[event.dilemma])),
      );
      const how = ['it holds in both cases', 'the first case fails', 'the second case fails', 'both cases fail'][
        event.failed
      ];
      return plain('dilemma', say`dilemma on ${split}: ${how}${from}`);
    }
    case 'learn': {
      if (scene.recording.settings.learn === 'true' && scene.recording.settings.search !== 'alternating') {
        return plain('learned', say`the assumptions led to ${cited}`);
      }
      const input =
        constraints.length > 0 ? say`, with ${listed(constraints.slice(0, MOST_CITED), constraints.length)}` : [];
      return plain('learned', say`learned by resolution${from}${input}`);
    }
    default: {
      const { reason } = event as { reason: number };
      if (reason === Because.goal) return plain('the goal');
      if (reason === Because.pure) return plain('pure', say`a pure literal: a safe choice, not a consequence`);
      if (reason === Because.failedProbe) return plain('failed probe', say`its opposite led to ${cited}`);
      const name = scene.notation.name(reason);
      return event.kind === 'conflict'
        ? plain('false clause', say`${name} is false${from}`)
        : plain('unit', say`unit rule on ${name}${from}`);
    }
  }
}
