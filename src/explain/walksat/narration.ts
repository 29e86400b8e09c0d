import { isNegative, variableOf } from '../../logic/literal.ts';
import type { Verdict } from '../../trace/events.ts';
import { conclusionOf } from '../question.ts';
import type { Scene } from '../scene.ts';
import { narrateSearch } from '../search/narration.ts';
import { counted, formatCount, listed, math, type Narration, type Prose, say, stressed } from '../text.ts';
import { type Draw, drawOf } from './position.ts';
import { falseCountAt, flipCounts, kindAt } from './progress.ts';

const MOST_SPOKEN = 3;

function falseNow({ history, step }: Scene): string {
  const count = falseCountAt(history, step);
  return count === 0 ? 'no clause is false' : `${counted(count, 'clause is', 'clauses are')} false`;
}

export function narrateWalk(scene: Scene): Narration {
  const { event } = scene;
  if (event.kind === 'finish') return finish(scene, event.verdict);
  if (event.kind !== 'note') return narrateSearch(scene);
  const draw = drawOf(scene);
  if (!draw) return start(scene, event.words[1]);
  return draw.flipped === undefined ? pick(scene, draw) : flip(scene, draw, draw.flipped);
}

function start(scene: Scene, given: number): Narration {
  const { tries } = flipCounts(scene);
  const allowed = Number(scene.recording.settings.flips) * scene.instance.encoding.variableCount;
  let how = given > 0 ? 'Your choices are set, and any other variable gets' : 'Every variable gets';
  if (tries > 1) how = `${counted(allowed, 'flip')} found no model, so every variable again gets`;
  return {
    title: `Try ${formatCount(tries)}: a random start`,
    prose: say`${how} a random value. Now ${falseNow(scene)}.`,
  };
}

function pick(scene: Scene, { clause, literals, position, least }: Draw): Narration {
  const { notation } = scene;
  const name = notation.name(clause);
  const count = position.falseClauses.length;
  const which =
    count === 1 ? say`Only ${name} is false.` : say`Of the ${count} false clauses, ${name} is drawn at random.`;
  const cheapest = literals.filter((literal) => position.breaks[variableOf(literal)] === least);
  const names = listed(
    cheapest.slice(0, MOST_SPOKEN).map((literal) => stressed(notation.literal(literal & ~1))),
    cheapest.length,
  );
  const cost = least === 0 ? 'nothing' : counted(least, 'clause');
  const verb = cheapest.length === 1 ? 'is cheapest: it breaks' : 'are cheapest: each breaks';
  return {
    title: `Draw the false clause ${name.label}`,
    prose: say`${which} Flipping any of its variables mends it, and ${names} ${verb} ${cost}.`,
  };
}

function flip(scene: Scene, { position, least }: Draw, literal: number): Narration {
  const set = stressed([scene.notation.piece(literal & ~1), ` = ${Number(!isNegative(literal))}`]);
  const breaks = position.breaks[variableOf(literal)];
  const now = `Now ${falseNow(scene)}.`;
  const told = (title: string, prose: Prose): Narration => ({ title, prose: say`${prose} ${now}` });
  const kind = kindAt(scene.history, scene.step);
  if (kind === 'free') return told('A free flip', say`A flip that breaks nothing is always taken, so we set ${set}.`);
  const broken = counted(breaks, 'clause');
  if (kind === 'greedy') {
    const toss = Number(scene.recording.settings.noise) > 0 ? 'The coin says be greedy' : 'With no noise we are greedy';
    return told('A greedy flip', say`${toss}: ${set} breaks ${broken}, and no other flip breaks fewer.`);
  }
  const luck = breaks > least ? say`though another would break only ${least}` : 'which happens to be the least';
  return told('A noisy flip', say`The coin says flip at random: ${set} breaks ${broken}, ${luck}.`);
}

function finish(scene: Scene, verdict: Verdict): Narration {
  const { title, sentence } = conclusionOf(scene.instance, verdict);
  const { counts, tries } = flipCounts(scene);
  const flips = counted(counts.free + counts.greedy + counts.noisy, 'flip');
  if (verdict === 'SAT') return { title, prose: say`After ${flips}, no clause is false. ${sentence}` };
  if (tries === 0) {
    return {
      title,
      prose: say`One clause is empty, ${math(['⊥'])}, so it offers nothing to flip. WalkSAT builds no proofs, and leaves the verdict to a complete solver.`,
    };
  }
  return {
    title,
    prose: say`${counted(tries, 'try', 'tries')} with ${flips}${tries > 1 ? ' in all' : ''} found no model. That proves nothing: a walk keeps no record, so it cannot tell “there is none” from “not found yet”.`,
  };
}
