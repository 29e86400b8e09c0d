/** The steps of Algorithms X and Y. */
import { negate } from '../../logic/literal.ts';
import { KnuthTopic } from '../../trace/lookahead-notes.ts';
import { emphasised, formatAmount, spoken, spokenList } from '../lookahead/wording.ts';
import type { Scene } from '../scene.ts';
import { counted, type Narration, type Prose, say, stressed } from '../text.ts';
import { type Note, topicAt } from './notes.ts';

/** What a propagation brought along, to follow a sentence's verb. */
function consequences(scene: Scene, { stamped, clash }: Note): Prose {
  if (clash > 0) return say`, which leads to both ${spoken(scene, clash)} and ${spoken(scene, negate(clash))}`;
  return stamped.length > 1 ? say`, and with it ${spokenList(scene, stamped.subarray(1))}` : [];
}

export function narrateLook(scene: Scene, note: Note): Narration {
  const { topic, literal, other, degree } = note;
  const [name, opposite] = [emphasised(scene, literal), spoken(scene, negate(literal))];
  const along = consequences(scene, note);
  switch (topic) {
    case KnuthTopic.cycle:
      return {
        title: 'A contradictory cycle',
        prose: say`Through BIMP, ${name} implies ${opposite}, and ${opposite} implies ${spoken(scene, literal)}. Neither can be true.`,
      };
    case KnuthTopic.look:
      return look(scene, note);
    case KnuthTopic.skip:
      return {
        title: 'Nothing to look at',
        prose: say`At degree ${degree}, ${name} is true already, by the stamps of its ancestors. It takes over its parent’s H, ${formatAmount(note.score)}.`,
      };
    case KnuthTopic.failed:
      return {
        title: 'The look fails',
        prose:
          note.stamped.length === 0
            ? say`${name} implies its ancestors, and their stamps make it false. So it fails without a look.`
            : say`We stamp ${name} at degree ${degree}${along}. So it is a failed literal.`,
      };
    case KnuthTopic.refutation: {
      const isDouble = topicAt(scene.history.log, scene.step - 1) !== KnuthTopic.failed;
      const cause = isDouble ? say`The double lookahead has refuted ${opposite}` : say`${opposite} has failed`;
      return {
        title: 'Force the opposite',
        prose: say`${cause}. So ${name} is forced, and becomes proto-true${along}.`,
      };
    }
    case KnuthTopic.autarky:
      return {
        title: 'An autarky',
        prose: say`The look at ${spoken(scene, literal)} satisfied every clause that it touched, so it is a safe choice, though no consequence. ${name} becomes proto-true${along}.`,
      };
    case KnuthTopic.conditionalAutarky:
      return {
        title: 'An autarky, given the parent',
        prose: say`Once ${spoken(scene, other)} is true, ${spoken(scene, literal)} can do no harm. We add ${stressed(scene.notation.clause(note.added))}, which may lose models but never the last one.`,
      };
    case KnuthTopic.necessary:
      return {
        title: 'A necessary literal',
        prose: say`${spoken(scene, other)} implies ${spoken(scene, literal)}, and by BIMP so does ${spoken(scene, negate(other))}. So ${name} is forced, and becomes proto-true${along}.`,
      };
    default:
      return doubleLook(scene, note);
  }
}

function look(scene: Scene, note: Note): Narration {
  const { literal, degree, score, weight, added } = note;
  const inherited = score - weight > 1e-6 * score;
  const found =
    weight === 0
      ? say`No new binary clause arises, so H ${inherited ? 'stays at its parent’s' : 'is'} ${formatAmount(score)}`
      : say`The new binary clauses weigh ${formatAmount(weight)}, ${inherited ? say`which brings H to ${formatAmount(score)}` : 'which is H'}`;
  const windfalls = added.length > 0 ? `; BIMP gains ${counted(added.length / 2, 'windfall')}` : '';
  return {
    title: 'Look',
    prose: say`We stamp ${emphasised(scene, literal)} at degree ${degree}${consequences(scene, note)}. ${found}${windfalls}.`,
  };
}

function doubleLook(scene: Scene, note: Note): Narration {
  const { topic, literal, other, degree } = note;
  const [name, along] = [emphasised(scene, literal), consequences(scene, note)];
  if (topic === KnuthTopic.double) {
    return {
      title: 'Double lookahead',
      prose: say`H is ${formatAmount(note.score)}, above the trigger τ, so a second round of looks may refute ${spoken(scene, literal)}. For that we hold ${name} at degree ${degree}${along}.`,
    };
  }
  const under = say`Under ${spoken(scene, other)},`;
  if (topic === KnuthTopic.secondLook)
    return { title: 'Second look', prose: say`${under} we stamp ${name} at degree ${degree}${along}.` };
  const clause = stressed(scene.notation.clause([negate(other), negate(literal)]));
  return {
    title: 'A second look fails',
    prose: say`${under} ${spoken(scene, literal)} fails, which gives ${clause}. So ${spoken(scene, negate(literal))} is held too${along}.`,
  };
}
