/** The rule cards for the steps of a lookahead at which no common rule fires. */
import { type Literal, negate, TRUE } from '../../logic/literal.ts';
import { amountIn, ProbeTopic, probeScore, Topic } from '../../trace/lookahead-notes.ts';
import type { Inference, RuleCard } from '../saturation/rule-card.ts';
import type { Scene } from '../scene.ts';
import type { MathText } from '../text.ts';
import { openProbe } from './pass.ts';
import { formatAmount } from './wording.ts';

const figure = (premises: MathText[], text: MathText, now = false): Inference => ({
  premises: [premises],
  conclusions: [{ text, now }],
});

export function probeCard(scene: Scene): RuleCard | null {
  const { event } = scene;
  if (event.kind === 'note' && (event.topic === ProbeTopic.score || event.topic === Topic.choice))
    return scoreCard(scene, event.literal, event.words);
  if (event.kind === 'note' && event.topic === ProbeTopic.measure && event.words.length > 3)
    return shortenedCard(scene, event.words[3]);
  const probing = event.kind === 'jump' ? scene.earlier(scene.step - 1) : scene;
  const opening = openProbe(probing);
  if (opening === undefined) return null;
  const literal = scene.history.log.subject(opening);
  const failed = probing.state.tally.conflictStep > 0;
  const { notation } = scene;
  const conclusion = failed ? notation.fact([negate(literal), TRUE]) : [event.kind === 'assume' ? '?' : 'nothing'];
  const end = failed ? '⊥' : event.kind === 'assume' ? '⋯' : 'no conflict';
  return {
    name: 'Failed literal',
    general: figure([['l ≡ 1'], ['⊥']], ['l ≡ 0']),
    actual: figure([notation.factAsGiven([literal, TRUE]), [end]], conclusion),
  };
}

function scoreCard({ notation }: Scene, literal: Literal, words: Int32Array): RuleCard {
  const [a, b] = Array.from(words, amountIn);
  const measured = (side: Literal, amount: number): MathText => [notation.piece(side), `: ${formatAmount(amount)}`];
  return {
    name: 'Score',
    general: figure([['l: a'], ['¬l: b']], ['(a + 1)(b + 1)']),
    actual: figure([measured(literal, a), measured(negate(literal), b)], [formatAmount(probeScore(a, b))], true),
  };
}

function shortenedCard(scene: Scene, clause: number): RuleCard {
  const { notation } = scene;
  const literals = scene.literalsOf(clause);
  const open = literals.filter((literal) => scene.valueOf(literal) === undefined);
  const lost = literals.filter((literal) => scene.valueOf(literal) === false);
  return {
    name: 'Shortened clause',
    general: figure([['C ∨ D'], ['D ≡ 0']], ['C']),
    actual: figure(
      [scene.constraintText(clause, 4), [...notation.clause(lost, 3), ' ≡ 0']],
      notation.clause(open, 4),
      true,
    ),
  };
}
