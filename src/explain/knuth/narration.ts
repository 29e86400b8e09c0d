import { isNegative, type Literal, negate, positive, TRUE, type Variable } from '../../logic/literal.ts';
import { Opening, type Verdict } from '../../trace/events.ts';
import { KnuthTopic } from '../../trace/knuth-notes.ts';
import type { EventOf } from '../../trace/read.ts';
import { conclusionOf } from '../question.ts';
import type { Scene } from '../scene.ts';
import { narrateSearch } from '../search/narration.ts';
import { counted, listed, math, type Narration, type Phrase, type Prose, say, stressed } from '../text.ts';
import { joinersAt, moveCodeAt, moveCountAt, movesAt, structuresOf } from './structures.ts';

const MOST_SPOKEN = 3;

const spoken = ({ notation }: Scene, literal: Literal): Phrase => math(notation.literal(literal));
const codeOf = ({ history, step }: Scene): number => moveCodeAt(history, step);

const named = (scene: Scene, variables: readonly Variable[]): Prose =>
  listed(
    variables.slice(0, MOST_SPOKEN).map((variable) => spoken(scene, positive(variable))),
    variables.length,
  );

export function narrateKnuth(scene: Scene): Narration {
  const { event } = scene;
  switch (event.kind) {
    case 'assume':
      return event.opening === Opening.flip ? retry(scene, event.literal) : firstTry(scene, event);
    case 'derive':
      return force(scene, event);
    case 'visit':
    case 'note':
      return 'topic' in event && event.topic === KnuthTopic.scan ? scan(scene, event.literal) : move(scene);
    case 'conflict':
      return conflict(scene, event.reason);
    case 'jump':
      return goBack(scene, event.level);
    case 'finish':
      return finish(scene, event.verdict);
    default:
      return narrateSearch(scene);
  }
}

function whyThisValue(scene: Scene, literal: Literal): Prose {
  const { phase } = scene.recording.settings;
  if (phase !== 'watches') return say`The settings put ${phase} first.`;
  const [plain, negated] = [literal & ~1, literal | 1].map((each) => spoken(scene, each));
  if (!isNegative(literal)) return say`True comes first, since ${plain} is watched and ${negated} is not.`;
  return structuresOf(scene).watches.isWatched(literal)
    ? say`False comes first, since ${negated} is watched.`
    : say`False comes first, since nothing watches ${plain}.`;
}

function firstTry(scene: Scene, { literal, chosen }: EventOf<'assume'>): Narration {
  const tried = stressed(scene.notation.literal(literal));
  const which = structuresOf(scene).hasRing ? 'the head of the ring' : 'the next variable';
  const depth = scene.state.trail.length;
  return {
    title: `First try: move ${codeOf(scene)}`,
    prose: chosen
      ? say`Depth ${depth} tries ${tried}. It was chosen by hand.`
      : say`Depth ${depth} takes ${which} and tries ${tried}. ${whyThisValue(scene, literal)}`,
  };
}

function retry(scene: Scene, literal: Literal): Narration {
  const code = codeOf(scene);
  return {
    title: `Second try: move ${code}`,
    prose: say`With ${spoken(scene, negate(literal))} there was no model, so depth ${scene.state.trail.length} now tries ${stressed(scene.notation.literal(literal))}. Its move code goes from ${3 - code} to ${code}.`,
  };
}

function force(scene: Scene, { literal, reason }: EventOf<'derive'>): Narration {
  const isAlone = scene.literalsOf(reason).every((other) => other === literal);
  const rest = isAlone ? 'has no other literal' : 'its other literals are false';
  return {
    title: `Forced: move ${codeOf(scene)}`,
    prose: say`The scan finds a unit: ${scene.notation.name(reason)} watches ${spoken(scene, literal)}, and ${rest}. So ${stressed(scene.notation.literal(literal))} is forced, and leaves the ring.`,
  };
}

function scan(scene: Scene, literal: Literal): Narration {
  if (literal !== TRUE) {
    return {
      title: 'Look for a unit',
      prose: say`Each clause that watches ${spoken(scene, literal)} or ${spoken(scene, negate(literal))} has another literal that is not false. The scan goes on round the ring.`,
    };
  }
  const { ring } = structuresOf(scene);
  return {
    title: 'No unit in the ring',
    prose: say`A whole lap of the ring, ${counted(ring.size, 'variable')} from ${spoken(scene, positive(ring.head))} on, finds no unit. Nothing is forced, so we must branch.`,
  };
}

function move(scene: Scene): Narration {
  const { history, notation, step } = scene;
  const moves = movesAt(history, step, MOST_SPOKEN);
  const count = moveCountAt(history, step);
  const [{ clause, from, to }] = moves;
  const joiners = joinersAt(history, step);
  const ring = joiners.length > 0 ? say` That brings ${named(scene, joiners)} into the ring.` : [];
  if (count === 1) {
    return {
      title: `Move the watch of ${notation.name(clause).label}`,
      prose: say`${notation.name(clause)} watched ${spoken(scene, from)}, which is now false, so it moves to the list of ${stressed(notation.literal(to))}, which is not.${ring}`,
    };
  }
  const clauses = moves.map((each) => notation.name(each.clause));
  return {
    title: `Move ${counted(count, 'watch', 'watches')}`,
    prose: say`${listed(clauses, count)} watched ${spoken(scene, from)}, which is now false, so each moves to a literal of its own that is not.${ring}`,
  };
}

function conflict(scene: Scene, clause: number): Narration {
  const common = narrateSearch(scene);
  const last = scene.state.trail.view().at(-1);
  if (last === undefined) return common;
  const name = scene.notation.name(clause);
  const literal = scene.history.log.subject(last);
  const watch = spoken(scene, negate(literal));
  return {
    title: common.title,
    prose: structuresOf(scene).hasRing
      ? say`But ${watch} is a unit too: ${name} watches it and has nothing else left. Neither value of ${spoken(scene, literal & ~1)} will do.`
      : say`${name} watches ${watch}, which is false, and has no other literal to move to. So the try ${spoken(scene, literal)} fails.`,
  };
}

function goBack(scene: Scene, level: number): Narration {
  const { history, step, notation } = scene;
  const opening = history.stateAt(step - 1).openingOf(level + 1);
  const joiners = joinersAt(history, step);
  const ring = joiners.length > 0 ? say`, and the ring regains ${named(scene, joiners)}` : [];
  return {
    title: 'Go back',
    prose: say`The last move with a code below 2 is the first try ${stressed(notation.literal(history.log.subject(opening)))}. The values from there on are taken back${ring}; the watches stay where they are.`,
  };
}

function finish(scene: Scene, verdict: Verdict): Narration {
  const { title, sentence } = conclusionOf(scene.instance, verdict);
  if (scene.state.trail.length === 0) return narrateSearch(scene);
  if (verdict === 'UNSAT')
    return { title, prose: say`Every move code is 2 or more, so no variable has a value left to try. ${sentence}` };
  const why = structuresOf(scene).hasRing ? 'The ring is empty' : 'Every variable has a value';
  return { title, prose: say`${why}, so each clause watches a true literal. ${sentence}` };
}
