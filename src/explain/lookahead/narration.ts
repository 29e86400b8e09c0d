import { isNegative, negate } from '../../logic/literal.ts';
import { Opening } from '../../trace/events.ts';
import { amountIn, ProbeTopic, probeScore, Topic } from '../../trace/lookahead-notes.ts';
import type { EventOf } from '../../trace/read.ts';
import type { Scene } from '../scene.ts';
import { narrateSearch } from '../search/narration.ts';
import { counted, listed, type Narration, say } from '../text.ts';
import { emphasised, formatAmount, narrateDecision, spoken } from './wording.ts';

export function narrateLookahead(scene: Scene): Narration {
  const { event } = scene;
  if (event.kind === 'note') return note(scene, event);
  if (event.kind === 'assume' && event.opening === Opening.decision) return narrateDecision(scene, event, 'measure');
  if (event.kind === 'assume' && event.opening === Opening.probe) {
    const supposed = emphasised(scene, event.literal);
    return {
      title: 'Probe a literal',
      prose: isNegative(event.literal)
        ? say`Now the other side: suppose ${supposed}, and propagate.`
        : say`The next candidate is ${spoken(scene, event.literal)}. Suppose ${supposed} for a moment, only to see what propagation makes of it.`,
    };
  }
  return narrateSearch(scene);
}

function note(scene: Scene, event: EventOf<'note'>): Narration {
  const { topic, literal, words } = event;
  if (topic === Topic.candidates) return candidates(words);
  if (topic === ProbeTopic.measure) return measurement(scene, event);
  const [first, second] = Array.from(words, amountIn);
  const score = formatAmount(probeScore(first, second));
  const variable = emphasised(scene, literal & ~1);
  if (topic === Topic.choice) {
    return {
      title: 'Take the best candidate',
      prose: say`No open candidate scores more than ${variable}, with ${score}. The product favours a variable that simplifies the formula on both sides.`,
    };
  }
  const [a, b] = [formatAmount(first), formatAmount(second)];
  return {
    title: 'Score the candidate',
    prose: say`${spoken(scene, literal)} measured ${a}, and ${spoken(scene, negate(literal))} measured ${b}. So ${variable} scores (${a} + 1) · (${b} + 1) = ${score}.`,
  };
}

function candidates(words: Int32Array): Narration {
  const [open, count] = [words[0], words.length - 1];
  const which =
    count === open
      ? say`The open clauses hold ${counted(open, 'variable')}, and each is a candidate.`
      : say`Of ${open} open variables, we take the ${count === 1 ? 'one that occurs' : say`${count} that occur`} most with both signs.`;
  return { title: 'Look ahead', prose: say`Nothing more propagates, so we look ahead before we branch. ${which}` };
}

function measurement(scene: Scene, { literal, words }: EventOf<'note'>): Narration {
  const [amount, implied, shortened] = words;
  const names = listed(
    Array.from(words.subarray(3, 6), (clause) => scene.notation.name(clause)),
    shortened,
  );
  const clauses = shortened === 0 ? say`leaves no clause shorter` : say`shortens ${names}`;
  const counting = {
    shortened: 'the number of clauses shortened and not satisfied',
    weighted: 'counting 1 for a clause with two literals left, and a fifth as much for each one more',
    values: 'the number of values implied',
  }[scene.recording.settings.measure] as string;
  return {
    title: 'Measure the probe',
    prose: say`${emphasised(scene, literal)} implies ${implied === 0 ? 'no value' : counted(implied, 'value')} and ${clauses}. It measures ${formatAmount(amountIn(amount))}, ${counting}.`,
  };
}
